// Trees for Flow, reshaped into what the rest of the oracle knows from acorn and oxc.

import { createRequire } from 'node:module';
import { packagePath } from '../../fixtures/packages.js';
import { walk } from './walk.js';

const load = (name) => createRequire(import.meta.url)(packagePath(name));

const TYPE_DECLARATION = /^(TypeAlias|OpaqueType|InterfaceDeclaration|Declare\w+)$/;

/** The tree of hermes-parser or of flow-parser, or `null`. */
export function flowTree(source, parser = 'hermes-parser') {
  if (!source.isWellFormed()) return null;
  let tree;
  try {
    tree = load(parser).parse(source, {
      flow: 'all',
      tokens: true,
      allowReturnOutsideFunction: true,
    });
  } catch (error) {
    if (error instanceof SyntaxError) return null;
    throw error;
  }
  const { tokens } = tree;
  tree.tokens = undefined;
  walk(tree, (node) => {
    [node.start, node.end] = node.range;
    if (node.name === 'await' && node.type === 'Identifier') tree.hasAwaitAsName = true;
  });
  const code = tokens.filter(({ type }) => type !== 'Line' && type !== 'Block');
  const before = new Map(code.map((token, index) => [token.range[0], code[index - 1]]));
  const after = new Map(code.map((token, index) => [token.range[1], code[index + 1]]));
  walk(tree, (node) => {
    reshape(node);
    restoreParentheses(node, before, after);
  });
  return tree;
}

function reshape(node) {
  if (node.importKind === 'typeof') node.importKind = 'type';
  if (node.type === 'DeclareExportAllDeclaration') {
    Object.assign(node, { type: 'ExportAllDeclaration', exportKind: 'type', isDeclared: true });
  } else if (node.type === 'DeclareExportDeclaration') {
    const type = node.default ? 'ExportDefaultDeclaration' : 'ExportNamedDeclaration';
    Object.assign(node, { type, exportKind: 'type', isDeclared: true });
  }
  if (node.isDeclared || TYPE_DECLARATION.test(node.declaration?.type)) {
    const { declaration } = node;
    // The oracle knows an erased declaration by these.
    if (declaration) declaration.importKind = 'type';
    if (TYPE_DECLARATION.test(declaration?.type)) declaration.type += 'Declaration';
  }
  node.attributes ??= node.assertions;
}

/** These trees have no nodes for parentheses, so they are found among the tokens. */
function restoreParentheses(parent, before, after) {
  if (parent.type === 'ParenthesizedExpression') return;
  const wrap = (child, limit) => {
    if (!child?.range) return child;
    const [opener, closer] = [before.get(child.start), after.get(child.end)];
    if (opener?.value !== '(' || closer?.value !== ')') return child;
    const [start, end] = [opener.range[0], closer.range[1]];
    if (start < parent.start || end > limit) return child;
    return wrap(
      { type: 'ParenthesizedExpression', expression: child, start, end, range: [start, end] },
      limit,
    );
  };
  for (const key of ['expression', 'callee', 'object', 'right', 'argument'])
    parent[key] &&= wrap(parent[key], parent.end);
  // The last parenthesis of a call is its own.
  for (const key of ['source', 'options']) parent[key] &&= wrap(parent[key], parent.end - 1);
  for (const key of ['arguments', 'elements'])
    parent[key] &&= parent[key].map((child) => wrap(child, parent.end - 1));
}
