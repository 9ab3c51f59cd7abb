// The type that precinct gives JavaScript: that of its first sign, in source order.

import { inspect } from '../../entries/inspect.js';
import { NeedsTree } from './options.js';
import { type Script, standsAt } from './script.js';

const NONE = Number.POSITIVE_INFINITY;

const STRING = String.raw`'[^'\n]*'|"[^"\n]*"`;
const NAME_OR_CALL = String.raw`(?!function\b|async\b)[\w$.]+(?:\([^()]*\))?`;
const ATOM = String.raw`\s*(?:${NAME_OR_CALL}|${STRING})\s*`;
const LIST = String.raw`\s*\[(?:${ATOM},)*(?:${ATOM}|\s*)\]\s*`;
/**
 * Arguments that make a call of `define` no sign of AMD: names, calls, strings and lists alone, as in UMD,
 * an object as the second, or a third after two that are no list. Any others are for precinct to judge.
 */
const OTHER_ARGUMENTS = new RegExp(
  String.raw`(?:(?:${ATOM}|${LIST}),)*(?:${ATOM}|${LIST})\)|${ATOM},(?:${ATOM},|\s*\{)`,
  'y',
);

/** It may also match in a comment, in a string or after a dot. */
const EXPORTS_ASSIGNMENT =
  /(?<![\w$#]|\b(?:var|let|const) )(?:module\s*\.\s*)?exports\s*(?:\.\s*[\w$]+\s*|\[[^\]\n]{1,200}\]\s*)?(?:[-+|&?]{1,2})?=(?![=>])/g;
const MARKER = 'import.meta.';

/** Whether the exports are assigned to before this offset. */
function assignsExportsBefore({ source }: Script, limit: number): boolean {
  // The lexer says which of the matches are code, once each is made a member of `import.meta`.
  const head = source.slice(0, limit);
  const marked = head.replace(EXPORTS_ASSIGNMENT, `${MARKER}$&`);
  if (marked.length === head.length) return false;
  return inspect(marked + source.slice(limit)).imports.some(
    (record) =>
      record.type === 'import-meta' &&
      record.start < marked.length &&
      (record.member === 'module' || record.member === 'exports'),
  );
}

function firstModuleSign({ source, inspected, imports }: Script): number {
  // `export {}` has no record.
  const emptyList = inspected.hasModuleSyntax ? source.search(/^export\s*\{\s*\}/m) : -1;
  return Math.min(
    imports[0]?.start ?? NONE,
    inspected.exports[0]?.exportStart ?? NONE,
    emptyList < 0 ? NONE : emptyList,
  );
}

function firstAmdSign({ source, requires, defines }: Script): number {
  const define = defines.find(({ kind, start }) => {
    const isAtQuote = kind === 'call' || /['"`]/.test(source[start - 1]);
    return !standsAt(OTHER_ARGUMENTS, source, isAtQuote ? start - 1 : start);
  });
  const driver = requires.find(({ start, end }) => start === end && source[start] === '[');
  return Math.min(define?.start ?? NONE, driver?.start ?? NONE);
}

export function moduleTypeOf(script: Script): 'es6' | 'commonjs' {
  const moduleSign = firstModuleSign(script);
  const amdSign = firstAmdSign(script);
  const first = Math.min(moduleSign, amdSign);
  const firstRequire = script.requires[0]?.start ?? NONE;
  if (first === NONE || firstRequire < first || assignsExportsBefore(script, first))
    return 'commonjs';
  if (first === amdSign) throw new NeedsTree('it may be AMD');
  return 'es6';
}
