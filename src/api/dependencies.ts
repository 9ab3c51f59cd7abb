// `dependencies`: all that a file depends on, in one list, from only as much text as that takes.

import { type Format, Mode } from '../../assembly/protocol.js';
import { type Instance, instanceFor } from '../engine/instance.js';
import { lexText } from '../engine/run.js';
import { type MarkupLists, readMarkup } from '../markup/read-markup.js';
import { dependencyOf, readDependencies } from '../results/dependency-list.js';
import { inSourceOrder } from '../results/lists.js';
import { type Text, textOf } from '../sources/text.js';
import type { Dependency } from '../types/dependencies.js';
import type { InspectOptions } from '../types/inspect.js';
import { publicError } from './errors.js';
import { ANY_JAVASCRIPT, languageOf } from './inspect-language.js';
import { applyOptions } from './inspect-options.js';
import { filenameOf } from './options.js';

const MODE = Mode.Dependencies | Mode.StopEarly;
const DECLARATIONS_NAME = /\.d\.[cm]?ts(?:$|\?)/i;

/**
 * Lists what a script, a page, a component or a stylesheet depends on, in source order. It reads
 * only as far as a dependency can stand, so a file that is broken after that still gives its list.
 *
 * @param source A string, or UTF-8. Offsets count its code units or its bytes.
 * @throws {ParseError} If it would have to read through a fault.
 * @example
 * dependencies(`import type { A } from 'a'`, { filename: 'index.ts' });
 * // [{ kind: 'import', specifier: 'a', start: 24, end: 25, typeOnly: true }]
 */
export function dependencies(
  source: string | Uint8Array,
  options: InspectOptions = {},
): Dependency[] {
  const name = filenameOf(options, 'dependencies');
  const language = languageOf(options.lang, name);
  const { format } = language;
  try {
    const text = textOf(source);
    const instance = instanceFor(text.length);
    const mode =
      MODE | applyOptions(instance, options) | (options.withGraphDetails ? Mode.GlobOptions : 0);
    if (format !== undefined) return dependenciesOfMarkup(instance, text, format, mode, options);
    const words = lexText(text, mode | language.mode, instance);
    const list: Dependency[] = [];
    if (!readDependencies(words, text, options, list)) inSourceOrder(list);
    if (language !== ANY_JAVASCRIPT && namesDeclarations(name))
      for (const dependency of list) dependency.typeOnly = true;
    return list;
  } catch (error) {
    throw publicError(error, source, name, format === undefined);
  }
}

function namesDeclarations(name: string): boolean {
  // This is far quicker than the pattern, and rules out most names.
  const hasTwoDots =
    name[name.length - '.d.ts'.length] === '.' || name[name.length - '.d.cts'.length] === '.';
  return (hasTwoDots || name.includes('?')) && DECLARATIONS_NAME.test(name);
}

function dependenciesOfMarkup(
  instance: Instance,
  text: Text,
  format: Format,
  mode: number,
  options: InspectOptions,
): Dependency[] {
  const list: Dependency[] = [];
  const outside: MarkupLists = { assets: [], references: [], scripts: [] };
  readMarkup(instance, text, format, mode, outside, (words) =>
    readDependencies(words, text, options, list),
  );
  for (const entry of [...outside.references, ...outside.assets])
    list.push(dependencyOf(entry, false));
  return inSourceOrder(list);
}
