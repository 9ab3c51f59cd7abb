// The references that a syntax tree implies.

import { isErased, isImportRequire } from './imports.js';
import { pathOf, stringOf, walk, withoutParentheses } from './walk.js';

const CALLEES = {
  require: 'require',
  'require.resolve': 'require-resolve',
  'import.meta.resolve': 'meta-resolve',
  'import.meta.glob': 'meta-glob',
};

function makesRequire(node) {
  if (node?.type !== 'CallExpression') return false;
  const { callee } = node;
  return (callee.property ?? callee).name === 'createRequire' && !callee.computed;
}

/** The variables that are declared as `createRequire(…)`. */
function requireNamesOf(tree) {
  const names = new Set();
  walk(tree, ({ type, id, init }) => {
    if (type === 'VariableDeclarator' && makesRequire(init) && id.name) names.add(id.name);
  });
  return names;
}

/** The callee's path, with `require` in place of whatever stands for that. */
function calleeOf(node, requireNames) {
  const isResolve =
    node.type === 'MemberExpression' && !node.computed && node.property.name === 'resolve';
  const head = isResolve ? node.object : node;
  const isRequire =
    makesRequire(head) || (head.type === 'Identifier' && requireNames.has(head.name));
  return isRequire ? `require${isResolve ? '.resolve' : ''}` : pathOf(node);
}

export function expectedReferences(tree, calls = []) {
  const references = [];
  const add = (kind, argument, more) => {
    const node = withoutParentheses(argument);
    const specifier = stringOf(node);
    if (specifier !== undefined)
      references.push({ kind, specifier, start: node.start + 1, end: node.end - 1, ...more });
  };
  const requireNames = requireNamesOf(tree);
  const readCall = ({ type, callee, arguments: [first, second] }) => {
    const path = calleeOf(callee, requireNames);
    const kind = Object.hasOwn(CALLEES, path ?? '') && CALLEES[path];
    // `new require('a')` loads the module too.
    if (kind && (type === 'CallExpression' || kind === 'require')) {
      const isList = kind === 'meta-glob' && first?.type === 'ArrayExpression';
      for (const argument of isList ? first.elements : [first]) add(kind, argument);
    } else if (type === 'NewExpression' && path === 'URL') {
      if (second && pathOf(second) === 'import.meta.url') add('url', first);
    }
    if (calls.includes(pathOf(callee))) add('call', first, { callee: pathOf(callee) });
  };
  const topLevel = new Set(tree.body.flatMap((statement) => [statement, statement.declaration]));
  walk(tree, (node, _parent, inErased) => {
    if (node.type === 'CallExpression' || node.type === 'NewExpression') {
      readCall(node);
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
