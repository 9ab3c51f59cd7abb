// The CommonJS exports that a syntax tree implies, for the forms that people write. What compilers
// write is checked against the modules that they compile.

import { pathOf, stringOf, walk } from './walk.js';

const isExports = (node) => node && ['exports', 'module.exports'].includes(pathOf(node));

function unwrap(node) {
  const isWrapper = /^(Parenthesized|TSAs|TSSatisfies|As|AsConst)Expression$/.test(node?.type);
  return isWrapper ? unwrap(node.expression) : node;
}

function requiredBy(node) {
  const isRequire = node?.type === 'CallExpression' && pathOf(node.callee) === 'require';
  const isPlain = isRequire && !node.optional && !node.typeArguments && node.arguments.length === 1;
  return isPlain ? stringOf(node.arguments[0]) : undefined;
}

export function expectedCommonjs(tree) {
  const names = [];
  const reexports = [];
  let isFound = false;
  const add = (list, node, value) => {
    if (value === undefined) return;
    list.push([node.start, value]);
    isFound = true;
  };
  const addKeys = (object) => {
    isFound = true;
    for (const { type, key, computed, argument } of object.properties) {
      if (type === 'SpreadElement') add(reexports, argument, requiredBy(argument));
      else if (!computed) add(names, key, key.name ?? String(key.value));
    }
  };
  const readAssignment = (left, right) => {
    if (pathOf(left) === 'module.exports') {
      isFound = true;
      const value = unwrap(right);
      if (value.type === 'ObjectExpression') addKeys(value);
      else add(reexports, right, requiredBy(right));
    } else if (left.type === 'MemberExpression' && isExports(left.object)) {
      const { property, computed } = left;
      if (property.type !== 'PrivateIdentifier')
        add(names, property, computed ? stringOf(property) : property.name);
    }
  };
  walk(tree, (node, parent) => {
    if (
      node.type === 'AssignmentPattern' ||
      (node.type === 'AssignmentExpression' && node.operator === '=')
    ) {
      readAssignment(node.left, node.right);
    } else if (node.type === 'TSExportAssignment') {
      isFound ||= parent === tree;
    } else if (node.type === 'CallExpression' && isExports(node.arguments[0])) {
      const [, ...rest] = node.arguments;
      const callee = pathOf(node.callee);
      if (callee === 'Object.defineProperty' && rest.length > 1)
        add(names, rest[0], stringOf(rest[0]));
      if (callee !== 'Object.assign' && callee !== 'Object.defineProperties') return;
      for (const source of rest.map(unwrap)) {
        if (source.type !== 'ObjectExpression') break;
        addKeys(source);
      }
    }
  });
  const inOrder = (list) => [
    ...new Set(list.sort((first, second) => first[0] - second[0]).map(([, value]) => value)),
  ];
  return isFound ? { exports: inOrder(names), reexports: inOrder(reexports) } : null;
}
