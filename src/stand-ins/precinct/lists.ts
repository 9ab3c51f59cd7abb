// What precinct lists of a script, by its type and its options.

import { type Dependency, dependencies } from '../../entries/inspect.js';
import type { TypeOptions } from './options.js';
import { isPrecededBy, type Script, standsAt } from './script.js';

const WHOLE_TEMPLATE = /`(?:\\.|[^`\\])*`\s*[,)]/sy;
const AFTER_REQUIRE = /\brequire\s*\(\s*['"]$/;
const AFTER_IMPORT = /\bimport\s*\(\s*['"]$/;
const IMPORT_TYPE = /^import\s+type\b(?!\s*(?:,|from\s*['"]))/;

/** The declaration that has this specifier, up to its closing quote. */
function declarationOf({ source, inspected }: Script, { start, end }: Dependency): string {
  // One in `declare module` has no record.
  const from =
    inspected.imports.find((record) => record.start === start)?.importStart ??
    Math.max(source.lastIndexOf('import ', start), source.lastIndexOf('export ', start));
  return source.slice(from, end + 1);
}

function isTypeInJavaScript(script: Script, entry: Dependency): boolean {
  return entry.typeOnly && IMPORT_TYPE.test(declarationOf(script, entry));
}

function isTypeInTypeScript(script: Script, entry: Dependency): boolean {
  const { kind, start, typeOnly } = entry;
  if (!typeOnly || isPrecededBy(AFTER_REQUIRE, script.source, start)) return false;
  if (kind !== 'type' || isPrecededBy(AFTER_IMPORT, script.source, start)) return true;
  return dependencies(declarationOf(script, entry), { lang: 'ts' })[0]?.typeOnly ?? true;
}

function importsOf(
  script: Script,
  { skipTypeImports, skipAsyncImports }: TypeOptions,
  isType: (script: Script, entry: Dependency) => boolean,
): Dependency[] {
  return script.imports.filter((entry) => {
    if (entry.kind === 'computed' || script.source[entry.start - 1] === '`') return false;
    if (entry.kind === 'dynamic') return !skipAsyncImports;
    return !(skipTypeImports && isType(script, entry));
  });
}

/** Of a template, precinct takes the head as it is written, even if substitutions follow. */
function requiresOf({ source, requires }: Script): Dependency[] {
  return requires.flatMap((entry) => {
    const { kind, start, end } = entry;
    if (source[start - 1] !== '`') return kind === 'call' ? entry : [];
    const isWhole = kind === 'call' || standsAt(WHOLE_TEMPLATE, source, start - 1);
    return isWhole ? { ...entry, specifier: source.slice(start, end) } : [];
  });
}

function specifiersOf(entries: Dependency[]): string[] {
  return entries.map(({ specifier }) => specifier).filter(Boolean);
}

export function listImports(script: Script, options: TypeOptions): string[] {
  return specifiersOf(importsOf(script, options, isTypeInJavaScript));
}

export function listRequires(script: Script): string[] {
  return specifiersOf(requiresOf(script));
}

export function listTypeScript(script: Script, options: TypeOptions): string[] {
  const imports = importsOf(script, options, isTypeInTypeScript);
  const entries = options.mixedImports ? [...imports, ...requiresOf(script)] : imports;
  return specifiersOf(entries.sort((first, second) => first.start - second.start));
}
