// The module format in which a program runs, as far as its entry point shows.

import type { Module } from '../link/module.js';
import type { Project } from '../link/project.js';
import { TYPESCRIPT_NAME } from '../scan/erasure.js';

export type Format = 'esm' | 'commonjs';
/** With `'both'`, an unknown tool compiles the program, and only what fails in each format counts. */
export type EntryFormat = Format | 'both';

const NODE_MODULE_OPTION = /^node(?:\d+|next)$/i;

function isTypeModule({ settings }: Project, { file }: Module): boolean {
  return settings.manifests.nearest(file.folder)?.fields.type === 'module';
}

/** Whether tsc emits the file as CommonJS. Unlike other compilers, it leaves each import in place. */
export function isCompiledToCommonjs(project: Project, module: Module): boolean {
  const { file } = module;
  if (file.name.endsWith('.cts')) return true;
  const config = module.config ?? project.settings.configs.of(file);
  if (!config || config.fields.noEmit || /\.m[jt]s$/.test(file.name)) return false;
  if (!TYPESCRIPT_NAME.test(file.name) && !(config.allowsJs && config.holds(file.path)))
    return false;
  const { module: option = '' } = config.fields;
  return NODE_MODULE_OPTION.test(option)
    ? !isTypeModule(project, module)
    : /^commonjs$/i.test(option);
}

/** Decides the format by the file's extension, its tsconfig and its package. */
export function formatByFile(project: Project, module: Module): EntryFormat {
  const { name } = module.file;
  if (name.endsWith('.cjs') || isCompiledToCommonjs(project, module)) return 'commonjs';
  return /\.(?:m[jt]s|html?)$/.test(name) || isTypeModule(project, module) ? 'esm' : 'both';
}
