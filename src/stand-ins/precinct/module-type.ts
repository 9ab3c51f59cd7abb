// The type that precinct gives JavaScript: that of its first sign, in source order.

import { leaveIf } from './options.js';
import { type Script, standsAt } from './script.js';

const NONE = Number.POSITIVE_INFINITY;
const MAY_BE_EMPTY_EXPORT = /\bexport\s*[{/]/;
/** Only names, strings and lists, as in UMD, make no call of `define` a sign of AMD. */
const PLAIN_ARGUMENTS = /[\w$\s,.'"[\]/@-]*[\w$\]]\s*\)/y;

export function moduleTypeOf(script: Script): 'es6' | 'commonjs' {
  const { source, result, imports, typeImports, requires, defines } = script;
  const signs = [imports[0]?.importStart, typeImports[0]?.start, result.exports[0]?.exportStart];
  const moduleSign = Math.min(...signs.map((start) => start ?? NONE));
  const [call] = requires;
  const first = Math.min(moduleSign, call?.start ?? NONE);
  const callsWithList = first === call?.start && call.kind === 'computed' && source[first] === '[';
  const mayDefine = defines.some(
    ({ start }) => start < first && !standsAt(PLAIN_ARGUMENTS, source, start),
  );
  leaveIf(callsWithList || mayDefine, 'it may be AMD');

  // An assignment to the exports and `export {}` are signs too, but have no record.
  const head = source.slice(0, first);
  if (first === moduleSign) {
    const exports = head.search(/\bexports\b|\\u/);
    const mayAssign = exports >= 0 && /[=[]/.test(head.slice(exports));
    leaveIf(mayAssign && imports.length + requires.length > 0, 'it may assign to exports first');
    return 'es6';
  }
  leaveIf(result.hasModuleSyntax && MAY_BE_EMPTY_EXPORT.test(head), 'it may have export {} first');
  return 'commonjs';
}
