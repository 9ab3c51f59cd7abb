// What the options `uses`, `topLevelAwait` and `keys` must give, by a tree and by TypeScript.

import { typescript } from './trees.js';
import { stringOf, walk, withoutParentheses } from './walk.js';

export const FUNCTION =
  /^(?:(?:Arrow)?Function(?:Expression|Declaration)|(?:Component|Hook)Declaration|TSDeclareFunction|TSEmptyBodyFunctionExpression)$/;

export function hasTopLevelAwait(tree) {
  let isFound = false;
  walk(tree, (node, _parent, inFunction) => {
    const awaits =
      node.type === 'AwaitExpression' || node.await === true || node.kind === 'await using';
    isFound ||= awaits && !inFunction;
    return inFunction || FUNCTION.test(node.type);
  });
  return isFound;
}

export function expectedKeys(tree, keys) {
  const references = [];
  walk(tree, (node, parent) => {
    if (node.type !== 'Property' || parent.type !== 'ObjectExpression' || node.computed) return;
    const key = node.key.name ?? node.key.value;
    const value = withoutParentheses(node.value);
    if (!keys.includes(key)) return;
    for (const item of (value.type === 'ArrayExpression' ? value.elements : [value]).map(
      withoutParentheses,
    )) {
      const specifier = stringOf(item);
      if (specifier !== undefined)
        references.push({ kind: 'key', specifier, start: item.start + 1, end: item.end - 1, key });
    }
  });
  return references.sort((first, second) => first.start - second.start);
}

/** The fields of a node that hold an expression, if they hold a name at all. */
const OPERANDS =
  'argument arguments callee object tag test consequent alternate discriminant left right expression expressions elements init update superClass body value'.split(
    ' ',
  );

/** The names that stand in the expressions of a tree of JavaScript. */
export function namesInExpressions(tree) {
  const names = new Set();
  walk(tree, (node, _parent, inPattern) => {
    const isPattern =
      /Pattern$|^RestElement$/.test(node.type) || (inPattern && node.type === 'Property');
    const operands = isPattern ? [node.right] : OPERANDS.flatMap((field) => node[field]);
    if (node.computed) operands.push(node.key ?? node.property);
    if (node.type === 'ExportDefaultDeclaration') operands.push(node.declaration);
    if (node.type === 'JSXOpeningElement' && /^[A-Z]/.test(node.name.name))
      operands.push(node.name);
    for (const operand of operands)
      if (/Identifier$/.test(operand?.type) && !/Private/.test(operand.type))
        names.add(operand.name);
    return isPattern;
  });
  return names;
}

/** The local names of the imports that are still there once TypeScript has compiled a file alone. */
export function bindingsKeptByTypeScript(source, fileName) {
  const ts = typescript();
  const compilerOptions = {
    module: 'preserve',
    target: 'esnext',
    jsx: 'react-jsx',
    experimentalDecorators: false,
  };
  const kept = new Set();
  const collect = () => (file) => {
    for (const statement of file.statements) {
      const clause = ts.isImportDeclaration(statement) ? statement.importClause : undefined;
      const { namedBindings } = clause ?? {};
      for (const binding of [clause, namedBindings, ...(namedBindings?.elements ?? [])])
        if (binding?.name) kept.add(binding.name.text);
    }
    return file;
  };
  ts.transpileModule(source, { fileName, compilerOptions, transformers: { after: [collect] } });
  return kept;
}
