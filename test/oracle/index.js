// What `scan` and `parse` must return, derived from a full parser's tree and never from modlex.

import { commentReferences } from './comments.js';
import { expectedCommonjs } from './commonjs.js';
import { expectedExports } from './exports.js';
import { expectedImports, isImportRequire } from './imports.js';
import { expectedReferences } from './references.js';

export { treeOf } from './trees.js';

const IMPORT_TYPES = {
  static: { null: 1, source: 4, defer: 6 },
  dynamic: { null: 2, source: 5, defer: 7 },
};

function onlyPassesOn(statement) {
  if (statement.isDeclared) return false;
  if (statement.type === 'ExportNamedDeclaration') return !statement.declaration;
  return (
    /^(ImportDeclaration|ExportAllDeclaration|EmptyStatement)$/.test(statement.type) ||
    isImportRequire(statement)
  );
}

function isModuleDeclaration(statement) {
  return (
    /^(Import|Export\w+|TSNamespaceExport)Declaration$/.test(statement.type) ||
    isImportRequire(statement)
  );
}

export function expectedScan(tree, source) {
  const imports = expectedImports(tree, source);
  return {
    imports,
    exports: expectedExports(tree, source, imports, true),
    facade: tree.body.every(onlyPassesOn),
    hasModuleSyntax:
      tree.body.some(isModuleDeclaration) || imports.some(({ type }) => type === 'import-meta'),
  };
}

/** For JavaScript. Pass the result of `expectedScan` if it is at hand, to save a walk. */
export function expectedParse(tree, source, scanned = expectedScan(tree, source)) {
  const exports = expectedExports(tree, source, scanned.imports, false);
  return [
    scanned.imports.map(terseImport),
    exports.filter(({ type }) => type !== 'reexport-all').map(terseExport),
    scanned.facade,
    scanned.hasModuleSyntax,
  ];
}

function terseImport(record) {
  const isMeta = record.type === 'import-meta';
  return {
    n: isMeta || record.glob ? undefined : record.specifier,
    t: isMeta ? 3 : IMPORT_TYPES[record.type === 'dynamic' ? 'dynamic' : 'static'][record.phase],
    s: record.start,
    e: record.end,
    ss: record.importStart,
    se: record.importEnd,
    d: isMeta ? -2 : (record.dynamicStart ?? -1),
    a: record.attributesStart ?? -1,
    at: record.attributes ?? null,
  };
}

function terseExport(record) {
  return {
    n: record.name,
    s: record.start,
    e: record.end,
    ln: record.localName,
    ls: record.localStart ?? -1,
    le: record.localEnd ?? -1,
    ss: record.exportStart,
  };
}

export function expectedInspect(
  tree,
  source,
  lang,
  scanned = expectedScan(tree, source),
  { calls, computed } = {},
) {
  const references = [
    ...expectedReferences(tree, calls, computed ? source : undefined),
    ...commentReferences(source, tree.comments, lang),
  ];
  const codeStart = tree.body.findIndex(
    ({ type, expression }) =>
      type !== 'ExpressionStatement' || typeof expression.value !== 'string',
  );
  const prologue = codeStart < 0 ? tree.body : tree.body.slice(0, codeStart);
  return {
    ...scanned,
    references: references.sort((first, second) => first.start - second.start),
    commonjs: scanned.hasModuleSyntax ? null : expectedCommonjs(tree),
    directives: prologue.map(({ expression }) => expression.value),
    scripts: [],
    assets: [],
  };
}
