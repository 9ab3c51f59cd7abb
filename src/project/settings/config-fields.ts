// The fields of one `tsconfig.json` that bear on a graph, with their paths made absolute.

import type { Folder } from '../files/disk.js';
import { pathFrom } from '../files/paths.js';
import { isObject, isString, isStringList, type SettingsFile } from './settings-file.js';

const MANY_STARS = /\*.*\*/;
/**
 * A path with this prefix is relative to the extending config, and not to the base that contains
 * it.
 */
const CONFIG_FOLDER = /^\$\{configDir\}/i;

function isBoolean(value: unknown): value is boolean {
  return typeof value === 'boolean';
}

function isTargetList(value: unknown): value is string[] {
  return isStringList(value) && !value.some((target) => MANY_STARS.test(target));
}

const PLAIN_OPTIONS = {
  allowJs: isBoolean,
  checkJs: isBoolean,
  noEmit: isBoolean,
  isolatedModules: isBoolean,
  module: isString,
  moduleResolution: isString,
  customConditions: isStringList,
  moduleSuffixes: isStringList,
  emitDecoratorMetadata: isBoolean,
  strict: isBoolean,
  strictNullChecks: isBoolean,
  importsNotUsedAsValues: isString,
  preserveValueImports: isBoolean,
  verbatimModuleSyntax: isBoolean,
  jsx: isString,
  jsxFactory: isString,
  jsxFragmentFactory: isString,
  reactNamespace: isString,
};
const FOLDER_OPTIONS = ['baseUrl', 'rootDir', 'outDir', 'declarationDir'] as const;
const FILE_LISTS = ['files', 'include', 'exclude'] as const;

type Checked<Check> = Check extends (value: unknown) => value is infer Type ? Type : never;

/** A field that is present but `undefined` resets the inherited value. */
export type ConfigFields = {
  [Name in keyof typeof PLAIN_OPTIONS]?: Checked<(typeof PLAIN_OPTIONS)[Name]>;
} & { [Name in (typeof FOLDER_OPTIONS)[number]]?: string } & {
  [Name in (typeof FILE_LISTS)[number] | 'rootDirs']?: string[];
} & {
  /** The targets stay as written, since a `baseUrl` from another file may say where they start. */
  paths?: { folder: string; patterns: [string, string[]][] };
  /** One of its bases was not found, so it may have options that are not known. */
  lacksBase?: true;
};

/** The absolute form of a path in a config of this folder. It may still start with `${configDir}`. */
export function configPath(folder: string, written: string): string {
  const path = written.replaceAll('\\', '/');
  return CONFIG_FOLDER.test(path) ? path : pathFrom(folder, path);
}

export function withConfigFolder(path: string, folder: Folder): string {
  return CONFIG_FOLDER.test(path) ? pathFrom(folder.path, path.replace(CONFIG_FOLDER, './')) : path;
}

function patternsOf(source: SettingsFile, paths: object): [string, string[]][] {
  return Object.keys(paths).flatMap((pattern) => {
    const keys = ['compilerOptions', 'paths', pattern];
    if (MANY_STARS.test(pattern)) source.reportField(keys, `"${pattern}" has more than one *`);
    const targets = !MANY_STARS.test(pattern) && source.field(keys, isTargetList);
    return targets ? [[pattern, targets]] : [];
  });
}

export function ownFieldsOf(source: SettingsFile, folder: Folder): ConfigFields {
  const fields: Record<string, unknown> = {};
  const written = source.field(['compilerOptions'], isObject) ?? {};
  const absolute = (path: string): string => configPath(folder.path, path);
  function take<Type>(
    name: string,
    isValid: (value: unknown) => value is Type,
    convert: (value: Type) => unknown,
  ): void {
    const value = name in written ? source.field(['compilerOptions', name], isValid) : undefined;
    if (value !== undefined) fields[name] = value === null ? undefined : convert(value);
  }

  if (source.file.name === 'jsconfig.json') fields.allowJs = true;
  for (const [name, isValid] of Object.entries(PLAIN_OPTIONS))
    take<unknown>(name, isValid, (value) => value);
  for (const name of FOLDER_OPTIONS) take(name, isString, absolute);
  take('rootDirs', isStringList, (paths) => paths.map(absolute));
  take('paths', isObject, (paths) => ({
    folder: folder.path,
    patterns: patternsOf(source, paths),
  }));
  for (const name of FILE_LISTS) {
    const paths = source.field([name], isStringList);
    if (paths) fields[name] = paths.map(absolute);
  }
  return fields;
}

/** Replaces `${configDir}` with the folder of the extending config. */
export function settledFields(merged: ConfigFields, folder: Folder): ConfigFields {
  const fields = { ...merged };
  const settle = (path: string): string => withConfigFolder(path, folder);
  for (const name of FOLDER_OPTIONS) fields[name] &&= settle(fields[name]);
  for (const name of [...FILE_LISTS, 'rootDirs'] as const)
    fields[name] &&= fields[name].map(settle);
  return fields;
}
