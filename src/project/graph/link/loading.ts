// Edge predicates, which say whether an edge loads its target. They only look at their arguments.

import { keepsMarkedNames, keepsUnusedNames } from '../scan/erasure.js';
import { hasOwnScriptFile, type ImportScan } from '../scan/scan-names.js';
import { compilerOptionsOf, type EdgeTest, type ModuleEdge } from './module.js';

export const everyEdge: EdgeTest = () => true;

export function isDeclaration({ dependency: { kind } }: ModuleEdge): boolean {
  return kind === 'import' || kind === 'reexport';
}

/** Whether the quick scan already shows that a compiler erases the edge. */
function isSurelyErased(edge: ModuleEdge): boolean {
  const { dependency, importer } = edge;
  if (!dependency.typeOnly) return false;
  return (
    !isDeclaration(edge) ||
    !keepsMarkedNames(importer.file.name, compilerOptionsOf(importer), dependency.specifier)
  );
}

/** Whether it takes the importer's names to tell if a compiler erases the edge. */
export const mayBeErased: EdgeTest = (edge) => {
  const { dependency, importer } = edge;
  if (!isDeclaration(edge) || isSurelyErased(edge)) return false;
  return dependency.typeOnly || !keepsUnusedNames(importer.file.name, compilerOptionsOf(importer));
};

/** `scan` is the importer's. Without it, an edge that may be erased stays. */
export function isErased(edge: ModuleEdge, scan: ImportScan | undefined): boolean {
  if (isSurelyErased(edge)) return true;
  return mayBeErased(edge) && scan?.imports.get(edge.dependency.start)?.isErased === true;
}

/** The edges that count in a cycle, unless they turn out to be erased. */
export const mayLoad: EdgeTest = (edge) => {
  const { kind } = edge.dependency;
  if (kind === 'script') return hasOwnScriptFile(edge.importer.file.name);
  const isStatic =
    kind === 'import' || kind === 'reexport' || kind === 'require' || kind === 'style-import';
  return isStatic && !isSurelyErased(edge);
};
