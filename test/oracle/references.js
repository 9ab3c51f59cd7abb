// The references that a syntax tree implies.

import { isErased, isImportRequire } from './imports.js';
import { pathOf, stringOf, walk } from './walk.js';

const CALLEES = {
  require: 'require',
  'require.resolve': 'require-resolve',
  'import.meta.resolve': 'meta-resolve',
  'import.meta.glob': 'meta-glob',
};

export function expectedReferences(tree) {
  const references = [];
  const add = (kind, node) => {
    const specifier = stringOf(node);
    if (specifier !== undefined)
      references.push({ kind, specifier, start: node.start + 1, end: node.end - 1 });
  };
  const topLevel = new Set(tree.body.flatMap((statement) => [statement, statement.declaration]));
  walk(tree, (node, _parent, inErased) => {
    if (node.type === 'CallExpression' && Object.hasOwn(CALLEES, pathOf(node.callee) ?? '')) {
      const kind = CALLEES[pathOf(node.callee)];
      const [first] = node.arguments;
      const isList = kind === 'meta-glob' && first?.type === 'ArrayExpression';
      for (const argument of isList ? first.elements : [first]) add(kind, argument);
    } else if (node.type === 'NewExpression' && pathOf(node.callee) === 'URL') {
      const [first, second] = node.arguments;
      if (second && pathOf(second) === 'import.meta.url') add('url', first);
    } else if (node.type === 'TSImportType') {
      if (inErased) add('type', node.source);
    } else if (!topLevel.has(node)) {
      if (isImportRequire(node)) add('type', node.moduleReference.expression);
      else if (/^(Import|ExportNamed|ExportAll)Declaration$/.test(node.type))
        add('type', node.source);
    }
    return inErased || isErased(node);
  });
  return references;
}
