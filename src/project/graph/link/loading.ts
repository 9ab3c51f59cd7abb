// Whether and when an edge loads its target. Each test is the one before it and a little more.

import { keepsMarkedNames, keepsUnusedNames } from '../scan/erasure.js';
import { hasOwnScriptFile } from '../scan/scan-names.js';
import type { EdgeTest, ModuleEdge } from './module.js';

export const everyEdge: EdgeTest = () => true;

function isDeclaration({ dependency: { kind } }: ModuleEdge): boolean {
  return kind === 'import' || kind === 'reexport';
}

/** Whether the first level of the record shows that a compiler erases it. */
function isSurelyErased(edge: ModuleEdge): boolean {
  const { dependency, importer } = edge;
  if (!dependency.typeOnly) return false;
  return !isDeclaration(edge) || !keepsMarkedNames(importer.file.name, importer.compilerOptions);
}

/** It asks for the importer's names only if the first level leaves a doubt. */
export const isErased: EdgeTest = (edge) => {
  if (isSurelyErased(edge)) return true;
  const { dependency, importer } = edge;
  const isInDoubt =
    isDeclaration(edge) &&
    (dependency.typeOnly || !keepsUnusedNames(importer.file.name, importer.compilerOptions));
  return isInDoubt && importer.names?.imports.get(dependency.start)?.isErased === true;
};

/** True for every edge that `loads`, and it never asks for a file's names. */
export const mayLoad: EdgeTest = (edge) => {
  const { kind } = edge.dependency;
  if (kind === 'script') return hasOwnScriptFile(edge.importer.file.name);
  const isStatic =
    kind === 'import' || kind === 'reexport' || kind === 'require' || kind === 'style-import';
  return isStatic && !isSurelyErased(edge);
};

/** The edges that count in a cycle. */
export const loads: EdgeTest = (edge) => mayLoad(edge) && !isErased(edge);

/** Its target runs before the importer has finished loading. Where in doubt, it does. */
export const loadsAtOnce: EdgeTest = (edge) => {
  if (!loads(edge)) return false;
  const { kind, start } = edge.dependency;
  const { names } = edge.importer;
  if (kind === 'require') return names?.requiresAtLoad.has(start) ?? true;
  return names?.imports.get(start)?.hasPhase !== true;
};
