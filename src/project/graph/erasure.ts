// Which edges load their target along with the file. TypeScript's rules are those for a file that is
// compiled alone, as esbuild, swc and oxc compile it too. Where in doubt, an edge counts.

import { inspect } from '../../api/inspect.js';
import type { Dependency } from '../../types/dependencies.js';
import type { StaticImport } from '../../types/scan.js';
import { lexFile } from '../files/lex.js';
import { withoutQueryMarks } from '../files/paths.js';
import { readFile } from '../files/read.js';
import type { ConfigFields } from '../settings/config-fields.js';
import type { Module } from './module.js';
import type { Project } from './project.js';

export type EdgeTest = (dependency: Dependency, index: number) => boolean;

const TYPESCRIPT_NAME = /(?<!\.d)\.(?:[cm]?ts|tsx)$/i;
const COMPONENT_NAME = /\.(?:vue|svelte|astro)$/i;
const EMPTY_LIST = /^(?:import|export)\s*\{\s*\}/;
const JSX_PRAGMA = /@jsx(?:Frag)?\s+([^\s.*]+)/gi;

function isDeclaration({ kind }: Dependency): boolean {
  return kind === 'import' || kind === 'reexport';
}

export const loadsAtOnce: EdgeTest = (dependency) =>
  !dependency.typeOnly &&
  (isDeclaration(dependency) ||
    dependency.kind === 'require' ||
    dependency.kind === 'style-import');

const loadsOrDeclares: EdgeTest = (dependency, index) =>
  isDeclaration(dependency) || loadsAtOnce(dependency, index);

function optionsOf({ file }: Module, { settings }: Project): ConfigFields {
  return settings.configs.of(file.folder, file.name)?.fields ?? {};
}

function isVerbatim({ verbatimModuleSyntax, importsNotUsedAsValues }: ConfigFields): boolean {
  return (
    verbatimModuleSyntax === true || /^(?:preserve|error)$/i.test(importsNotUsedAsValues ?? '')
  );
}

/** Whether `import { type A } from 'a'` may load `a`. A base that is not found may well say so. */
function keepsMarkedNames(options: ConfigFields): boolean {
  return (
    isVerbatim(options) || (options.lacksBase === true && options.verbatimModuleSyntax !== false)
  );
}

/** True for every edge that may load, by what is known without reading the file again. */
export function roughTest(module: Module, project: Project): EdgeTest {
  const { name } = module.file;
  const mayKeepTypes =
    module.dependencies.some((dependency) => dependency.typeOnly && isDeclaration(dependency)) &&
    (TYPESCRIPT_NAME.test(name) || COMPONENT_NAME.test(name)) &&
    keepsMarkedNames(optionsOf(module, project));
  return mayKeepTypes ? loadsOrDeclares : loadsAtOnce;
}

export function exactTest(module: Module, project: Project): EdgeTest {
  const rough = roughTest(module, project);
  const isTypeScript = TYPESCRIPT_NAME.test(module.file.name);
  if (!isTypeScript && rough === loadsAtOnce) return rough;
  const erased = erasedIn(module, isTypeScript, optionsOf(module, project));
  return (dependency, index) => rough(dependency, index) && !erased.has(index);
}

/** The indexes of the dependencies that the compiler leaves out. */
function erasedIn(module: Module, isTypeScript: boolean, options: ConfigFields): Set<number> {
  const { file, dependencies } = module;
  const erased = new Set<number>();
  const keepsUnused = !isTypeScript || isVerbatim(options) || options.preserveValueImports === true;
  try {
    const { text, result } = lexFile(inspect, readFile(file.path, true), {
      filename: withoutQueryMarks(file.name),
      uses: !keepsUnused,
      decoratorMetadata: options.emitDecoratorMetadata ?? options.lacksBase,
    });
    const requests = result.imports.filter((request) => 'bindings' in request);
    const isKept = keepsUnused ? () => true : usedTestFor(text, file.name, options);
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
  text: string,
  filename: string,
  options: ConfigFields,
): (request: StaticImport) => boolean {
  const factories = filename.endsWith('x') ? jsxFactoriesOf(text, options) : [];
  return ({ bindings, importStart, start }) =>
    bindings.length === 0
      ? !EMPTY_LIST.test(text.slice(importStart, start))
      : bindings.some(
          ({ typeOnly, usedAsValue, localName }) =>
            !typeOnly && (usedAsValue || factories.includes(localName)),
        );
}

/** The names that an element compiles to. */
function jsxFactoriesOf(text: string, options: ConfigFields): string[] {
  const { jsxFactory, jsxFragmentFactory, reactNamespace } = options;
  const ofPragmas = Array.from(text.matchAll(JSX_PRAGMA), ([, name]) => name);
  return ['React', jsxFactory, jsxFragmentFactory, reactNamespace, ...ofPragmas].flatMap(
    (name) => name?.split('.')[0] ?? [],
  );
}
