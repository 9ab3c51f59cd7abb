// `/// <reference path="a" />`, by TypeScript's rules.

import { type Text, unitsOf } from '../sources/text.js';
import type { Reference, ReferenceKind } from '../types/inspect.js';

const DIRECTIVE = /^\/\/\/\s*<reference\s.*?\/>/i;

function attributePattern(name: string): RegExp {
  return new RegExp(`(\\s${name}\\s*=\\s*)(?:'([^']*)'|"([^"]*)")`, 'i');
}

/** The first that is there decides. The two with no kind name no file. */
const ATTRIBUTES: [pattern: RegExp, kind?: ReferenceKind][] = [
  [/\sno-default-lib\s*=\s*['"]true['"]/i],
  [attributePattern('types'), 'reference-types'],
  [attributePattern('lib')],
  [attributePattern('path'), 'reference-path'],
];

export function readTripleSlash(
  text: Text,
  from: number,
  to: number,
  references: Reference[],
): void {
  const comment = unitsOf(text, from, to);
  if (!DIRECTIVE.test(comment)) return;
  for (const [pattern, kind] of ATTRIBUTES) {
    const match = pattern.exec(comment);
    if (!match) continue;
    if (!kind) return;
    const start = from + match.index + match[1].length + 1;
    const end = start + (match[2] ?? match[3]).length;
    references.push({ kind, specifier: text.slice(start, end), start, end });
    return;
  }
}
