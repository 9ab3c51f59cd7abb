// Which edges load their target along with the file. TypeScript's rules are those for a file that is
// compiled alone, as esbuild, swc and oxc compile it too. Where in doubt, an edge counts.

import { inspect } from '../../api/inspect.js';
import type { Dependency } from '../../types/dependencies.js';
import type { StaticImport } from '../../types/scan.js';
import { decodeFile, startsAsUtf8 } from '../files/encoding.js';
import { withoutQueryMarks } from '../files/paths.js';
import { readFile } from '../files/read.js';
import type { ConfigFields } from '../settings/config-fields.js';
import type { Module } from './module.js';

export type EdgeTest = (dependency: Dependency, index: number) => boolean;

const TYPESCRIPT_NAME = /(?<!\.d)\.(?:[cm]?ts|tsx)$/i;
const COMPONENT_NAME = /\.(?:vue|svelte|astro)$/i;
const NO_OPTIONS: ConfigFields = {};
const EMPTY_LIST = /^(?:import|export)\s*\{\s*\}/;
const JSX_PRAGMA = /@jsx(?:Frag)?\s+([^\s.*]+)/g;

function isDeclaration({ kind }: Dependency): boolean {
  return kind === 'import' || kind === 'reexport';
}

export const loadsAtOnce: EdgeTest = ({ kind, typeOnly }) =>
  !typeOnly &&
  (kind === 'import' || kind === 'reexport' || kind === 'require' || kind === 'style-import');

const loadsOrDeclares: EdgeTest = (dependency, index) =>
  isDeclaration(dependency) || loadsAtOnce(dependency, index);

function optionsOf({ config }: Module): ConfigFields {
  return config?.fields ?? NO_OPTIONS;
}

function isVerbatim({
  verbatimModuleSyntax,
  importsNotUsedAsValues: unused,
}: ConfigFields): boolean {
  return (
    verbatimModuleSyntax === true || (unused !== undefined && unused.toLowerCase() !== 'remove')
  );
}

/** Whether `import { type A } from 'a'` may load `a`. A base that is not found may well say so. */
function keepsMarkedNames(options: ConfigFields): boolean {
  return (
    isVerbatim(options) || (options.lacksBase === true && options.verbatimModuleSyntax !== false)
  );
}

/** True for every edge that may load, by what is known without reading the file again. */
export function roughTest(module: Module): EdgeTest {
  if (!keepsMarkedNames(optionsOf(module))) return loadsAtOnce;
  const { name } = module.file;
  return TYPESCRIPT_NAME.test(name) || COMPONENT_NAME.test(name) ? loadsOrDeclares : loadsAtOnce;
}

/** It is exact for the edges that pass `matters`. */
export function exactTest(module: Module, matters: EdgeTest): EdgeTest {
  const rough = roughTest(module);
  const isTypeScript = TYPESCRIPT_NAME.test(module.file.name);
  const options = optionsOf(module);
  const keepsUnused = !isTypeScript || isVerbatim(options) || options.preserveValueImports === true;
  const isInDoubt: EdgeTest = (dependency, index) =>
    isDeclaration(dependency) &&
    (dependency.typeOnly || !keepsUnused) &&
    matters(dependency, index) &&
    rough(dependency, index);
  if (!module.dependencies.some(isInDoubt)) return rough;
  const erased = erasedIn(module, keepsUnused, options);
  return (dependency, index) => rough(dependency, index) && !erased.has(index);
}

/** The indexes of the dependencies that the compiler leaves out. */
function erasedIn(module: Module, keepsUnused: boolean, options: ConfigFields): Set<number> {
  const { file, dependencies } = module;
  const erased = new Set<number>();
  try {
    const bytes = readFile(file.path, true);
    const source = startsAsUtf8(bytes) ? bytes : Buffer.from(decodeFile(bytes));
    const result = inspect(source, {
      filename: withoutQueryMarks(file.name),
      uses: !keepsUnused,
      decoratorMetadata: options.emitDecoratorMetadata ?? options.lacksBase,
      strictNullChecks: options.strictNullChecks ?? options.strict,
    });
    const requests = result.imports.filter((request) => 'bindings' in request);
    const isKept = keepsUnused ? () => true : usedTestFor(source, file.name, options);
    let next = 0;
    for (const [index, dependency] of dependencies.entries()) {
      if (!isDeclaration(dependency)) continue;
      const request = requests[next++];
      if (request?.specifier !== dependency.specifier) return new Set();
      const loads = dependency.typeOnly
        ? !request.typeOnly && keepsMarkedNames(options)
        : isKept(request);
      if (!loads) erased.add(index);
    }
  } catch {
    // It is broken after its last dependency, so what it uses is not known.
  }
  return erased;
}

/** The test for a declaration that has no name, or one that is not marked as a type's. */
function usedTestFor(
  source: Buffer,
  filename: string,
  options: ConfigFields,
): (request: StaticImport) => boolean {
  const factories = filename.endsWith('x') ? jsxFactoriesOf(source, options) : [];
  return ({ bindings, importStart, start }) =>
    bindings.length === 0
      ? !EMPTY_LIST.test(source.toString('latin1', importStart, start))
      : bindings.some(
          ({ typeOnly, usedAsValue, localName }) =>
            !typeOnly && (usedAsValue || factories.includes(localName)),
        );
}

/** The names that an element compiles to. */
function jsxFactoriesOf(source: Buffer, options: ConfigFields): string[] {
  const { jsxFactory, jsxFragmentFactory, reactNamespace } = options;
  const text = source.includes('@jsx') ? source.toString() : '';
  const ofPragmas = Array.from(text.matchAll(JSX_PRAGMA), ([, name]) => name);
  return ['React', jsxFactory, jsxFragmentFactory, reactNamespace, ...ofPragmas].flatMap(
    (name) => name?.split('.')[0] ?? [],
  );
}
