// What precinct lists of a script, by its type and its options. The lexer's records decide each list.
// Where they cannot, a pattern may send the file to precinct, and never does more than that.

import type { Reference } from '../../types/inspect.js';
import type { Import, StaticImport } from '../../types/scan.js';
import { leaveIf, type TypeOptions } from './options.js';
import { type Script, standsAt } from './script.js';

type Entry = Pick<Reference | Import, 'start' | 'specifier'>;

const WHOLE_TEMPLATE = /[^`\\\r]*`\s*[,)]/y;
const AFTER_IMPORT = /(?<=\bimport\s*\(\s*['"`])/y;

function isTypeInJavaScript({ source }: Script): (record: StaticImport) => boolean {
  return ({ typeOnly, importStart }) => {
    if (!typeOnly || !source.startsWith('import', importStart)) return false;
    leaveIf(!source.startsWith('import type', importStart), 'it may have import typeof');
    return !source.startsWith('import typeof', importStart);
  };
}

function isTypeInTypeScript({ source, result }: Script): (record: StaticImport) => boolean {
  /** By the start of each statement, whether all names that it passes on are types. */
  const passesTypes = new Map<number, boolean>();
  for (const { exportStart, typeOnly } of result.exports)
    passesTypes.set(exportStart, typeOnly && passesTypes.get(exportStart) !== false);
  return ({ typeOnly, bindings, importStart }) => {
    const isRequire = bindings[0]?.importName === null && source[bindings[0].start] !== '*';
    const areTypes =
      bindings.length > 0 ? bindings.every((one) => one.typeOnly) : passesTypes.get(importStart);
    return !isRequire && (typeOnly || areTypes === true);
  };
}

function importsOf(script: Script, options: TypeOptions, isTypeScript: boolean): Entry[] {
  const { source, imports, typeImports } = script;
  const { skipTypeImports, skipAsyncImports } = options;
  const isType = (isTypeScript ? isTypeInTypeScript : isTypeInJavaScript)(script);
  const listed = imports.filter((record) => {
    if (record.type !== 'dynamic') return !(skipTypeImports && isType(record as StaticImport));
    const isSkipped = record.probablyTypeOnly ? skipTypeImports : skipAsyncImports;
    return !isSkipped && source[record.start] !== '`';
  });
  if (!skipTypeImports)
    return [...listed, ...typeImports.filter(({ start }) => source[start - 1] !== '`')];
  // The records do not say whether a declaration in `declare module` is marked as a type's.
  const areCalls = typeImports.every(({ start }) => standsAt(AFTER_IMPORT, source, start));
  leaveIf(!areCalls, 'it has imports in an ambient module');
  return listed;
}

/** Of a template, precinct takes the head as it is written, even if substitutions follow. */
function requiresOf({ source, requires }: Script): Entry[] {
  return requires.filter(({ kind, start }) => {
    const isTemplate = source[start - 1] === '`';
    leaveIf(isTemplate && !standsAt(WHOLE_TEMPLATE, source, start), 'it has an unusual template');
    return isTemplate || kind === 'call';
  });
}

function specifiersOf(entries: Entry[]): string[] {
  return entries
    .sort((first, second) => first.start - second.start)
    .flatMap(({ specifier }) => specifier || []);
}

export function listImports(script: Script, options: TypeOptions): string[] {
  return specifiersOf(importsOf(script, options, false));
}

export function listRequires(script: Script): string[] {
  return specifiersOf(requiresOf(script));
}

export function listTypeScript(script: Script, options: TypeOptions): string[] {
  const requires = options.mixedImports ? requiresOf(script) : [];
  return specifiersOf([...importsOf(script, options, true), ...requires]);
}
