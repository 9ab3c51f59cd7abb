// Which imports a compiler erases. TypeScript's rules are those for a file that is compiled alone,
// as esbuild, swc and oxc compile it too. Where in doubt, an import stays.

import type { ImportBinding, StaticImport } from '../../../types/scan.js';
import { remember } from '../../remember.js';
import type { ConfigFields } from '../../settings/config-fields.js';

export const TYPESCRIPT_NAME = /(?<!\.d)\.(?:[cm]?ts|tsx)$/i;
export const COMPONENT_NAME = /\.(?:vue|svelte|astro)$/i;

function isVerbatim({
  verbatimModuleSyntax,
  importsNotUsedAsValues: unused,
}: ConfigFields): boolean {
  return (
    verbatimModuleSyntax === true || (unused !== undefined && unused.toLowerCase() !== 'remove')
  );
}

/** The options of a file that has no config. */
export const NO_CONFIG: ConfigFields = {};

/** Whether `import { type A } from 'a'` may load `a`. A base config that is not found may well say so. */
export function keepsMarkedNames(
  filename: string,
  options: ConfigFields,
  specifier: string,
): boolean {
  // With no config, Node itself may strip the types. It then needs each extension to be written out.
  if (options === NO_CONFIG)
    return TYPESCRIPT_NAME.test(filename) && TYPESCRIPT_NAME.test(specifier);
  const keeps =
    isVerbatim(options) || (options.lacksBase === true && options.verbatimModuleSyntax !== false);
  return keeps && (TYPESCRIPT_NAME.test(filename) || COMPONENT_NAME.test(filename));
}

/** Whether `import { A } from 'a'` loads `a` even if `A` is never used as a value. */
export function keepsUnusedNames(filename: string, options: ConfigFields): boolean {
  return (
    !TYPESCRIPT_NAME.test(filename) || isVerbatim(options) || options.preserveValueImports === true
  );
}

/** The names that an element compiles to. The lexer itself counts those of a pragma as used. */
function jsxFactoriesOf({
  jsxFactory,
  jsxFragmentFactory,
  reactNamespace,
}: ConfigFields): string[] {
  return ['React', jsxFactory, jsxFragmentFactory, reactNamespace].flatMap(
    (name) => name?.split('.')[0] ?? [],
  );
}

/** A config whose base is not found may well turn the option on. */
export function emitsMetadata(options: ConfigFields): boolean {
  return options.emitDecoratorMetadata ?? options.lacksBase === true;
}

/** Whether tsc looks into other files, so that it inlines a `const enum` and drops imports of types. */
export function seesOtherFiles(filename: string, options: ConfigFields): boolean {
  return !keepsUnusedNames(filename, options) && !options.isolatedModules;
}

const keys = new WeakMap<ConfigFields, string>();

/** The key is the same for all options that give a file the same names. */
export function erasureKeyOf(options: ConfigFields): string {
  return remember(keys, options, () =>
    JSON.stringify([
      options === NO_CONFIG,
      keepsMarkedNames('a.ts', options, ''),
      keepsUnusedNames('a.ts', options),
      jsxFactoriesOf(options),
      emitsMetadata(options),
      options.strictNullChecks ?? options.strict,
    ]),
  );
}

/** What the compiler of one file keeps. */
export class Erasure {
  readonly keepsUnused: boolean;
  private readonly jsxFactories: string[];

  constructor(
    private readonly filename: string,
    private readonly options: ConfigFields,
  ) {
    this.keepsUnused = keepsUnusedNames(filename, options);
    this.jsxFactories = filename.endsWith('x') ? jsxFactoriesOf(options) : [];
  }

  keepsBinding({ typeOnly, usedAsValue, localName }: ImportBinding): boolean {
    return !typeOnly && (this.keepsUnused || usedAsValue || this.jsxFactories.includes(localName));
  }

  /** `names` are those that it binds or re-exports, and `keptCount` how many of them stay. */
  erases(
    request: StaticImport,
    names: readonly { typeOnly: boolean }[],
    keptCount: number,
  ): boolean {
    if (request.typeOnly) return true;
    if (names.length === 0) return request.isEmptyList === true && !this.keepsUnused;
    return names.every(({ typeOnly }) => typeOnly)
      ? !keepsMarkedNames(this.filename, this.options, request.specifier)
      : keptCount === 0;
  }
}
