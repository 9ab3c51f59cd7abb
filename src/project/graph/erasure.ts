// Which edges load their target along with the file.

import type { Dependency } from '../../types/dependencies.js';
import type { Module } from './module.js';
import type { Project } from './project.js';

export type EdgeTest = (dependency: Dependency, index: number) => boolean;

export const loadsAtOnce: EdgeTest = ({ kind, typeOnly }) =>
  !typeOnly &&
  (kind === 'import' || kind === 'reexport' || kind === 'require' || kind === 'style-import');

/** True for every edge that may load, by what is known without reading the file again. */
export function roughTest(_module: Module, _project: Project): EdgeTest {
  return loadsAtOnce;
}
