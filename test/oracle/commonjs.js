// The forms of CommonJS exports that a syntax tree has, for programs that cannot be run, such as the
// fuzzer's. This checks that they are found in any layout. Whether a form really exports is checked
// by running it (`commonjs/keys.js`), and what compilers write against the modules that they compile.

import { pathOf, stringOf, walk, withoutParentheses } from './walk.js';

/** The children that stand in no bracket of their parent's, by the parent's type. */
const UNBRACKETED = {
  Program: ['body'],
  ExpressionStatement: ['expression'],
  VariableDeclaration: ['declarations'],
  VariableDeclarator: ['init'],
  IfStatement: ['consequent', 'alternate'],
  LabeledStatement: ['body'],
  ThrowStatement: ['argument'],
  ReturnStatement: ['argument'],
  AssignmentExpression: ['right'],
  SequenceExpression: ['expressions'],
  ConditionalExpression: ['consequent', 'alternate'],
  TSExportAssignment: ['expression'],
  ...Object.fromEntries(
    ['For', 'ForIn', 'ForOf', 'While', 'DoWhile', 'With'].map((loop) => [
      `${loop}Statement`,
      ['body'],
    ]),
  ),
};

const keyOf = ({ property, computed }) =>
  computed ? stringOf(property) : property.type === 'Identifier' ? property.name : undefined;
const isModuleExports = (node) =>
  node?.type === 'MemberExpression' &&
  !node.optional &&
  node.object.name === 'module' &&
  keyOf(node) === 'exports';
const isExports = (node) => isModuleExports(node) || node?.name === 'exports';
const isAssignment = (node) =>
  node.type === 'AssignmentPattern' ||
  (node.type === 'AssignmentExpression' && node.operator === '=');

function unwrap(node) {
  const isWrapper = /^(Parenthesized|TSAs|TSSatisfies|As|AsConst)Expression$/.test(node?.type);
  return isWrapper ? unwrap(node.expression) : node;
}

function requiredBy(value) {
  const node = withoutParentheses(value);
  const isRequire = node?.type === 'CallExpression' && pathOf(node.callee) === 'require';
  const isPlain = isRequire && !node.optional && !node.typeArguments && node.arguments.length === 1;
  return isPlain ? stringOf(withoutParentheses(node.arguments[0])) : undefined;
}

const isPlainTarget = (node) =>
  node.type === 'Identifier' ||
  (node.type === 'MemberExpression' &&
    !node.optional &&
    keyOf(node) !== undefined &&
    isPlainTarget(node.object));

/** The targets of a chain of assignments, and then its last value. */
function chainOf(value) {
  return isAssignment(value) && isPlainTarget(value.left)
    ? [value.left, ...chainOf(value.right)]
    : [value];
}

/** Each assignment or declaration, as its target, its value, and whether it is outside all brackets. */
function assignmentsOf(tree) {
  const assignments = [];
  walk(tree, (node, parent, isParentAtTop) => {
    const isAtTop =
      !parent ||
      (isParentAtTop &&
        Boolean(UNBRACKETED[parent.type]?.some((key) => [parent[key]].flat().includes(node))));
    if (isAssignment(node)) assignments.push([node.left, node.right, isAtTop]);
    if (node.type === 'VariableDeclarator' && node.init && !node.id.typeAnnotation)
      assignments.push([node.id, node.init, isAtTop, true]);
    return isAtTop;
  });
  return assignments;
}

/** The other names for the exports, each with the place before which its own values count. */
function otherNamesOf(assignments) {
  const links = new Map();
  const add = ({ name }, link) => {
    if (name && name !== 'exports' && !/[^ -~]/.test(name))
      links.set(name, Math.max(link, links.get(name) ?? 0));
  };
  for (const [target, value, isAtTop] of assignments) {
    if (!isAtTop) continue;
    const chain = chainOf(value);
    if (isModuleExports(target))
      for (const node of chain) add(node, node === chain.at(-1) ? node.start : 0);
    const [held, next] = chain[0].name === 'exports' && chain.length > 1 ? chain.slice(1) : chain;
    if (isModuleExports(held) || (isExports(held) && !next)) add(target, 0);
  }
  return links;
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
  const addKeysOf = (node) => {
    const value = unwrap(node);
    if (value.type === 'ObjectExpression') {
      isFound = true;
      for (const { type, key, computed, argument, shorthand, method, kind } of value.properties) {
        const name = key?.name ?? String(key?.value);
        const setsPrototype = name === '__proto__' && !shorthand && !method && kind === 'init';
        if (type === 'SpreadElement') add(reexports, argument, requiredBy(argument));
        else if (!computed && !setsPrototype) add(names, key, name);
      }
    } else if (
      value.type === 'CallExpression' &&
      /^Object\.(freeze|assign)$/.test(pathOf(value.callee))
    ) {
      value.arguments.forEach(addKeysOf);
    } else {
      add(reexports, node, requiredBy(node));
    }
  };
  const assignments = assignmentsOf(tree);
  const links = otherNamesOf(assignments);
  for (const [target, value, isAtTop, isDeclared] of assignments) {
    if (isModuleExports(target) || (isAtTop && target.start < links.get(target.name))) {
      isFound ||= !isDeclared;
      addKeysOf(chainOf(value).at(-1));
    } else if (target.type === 'MemberExpression' && keyOf(target) !== '__proto__') {
      const isOtherName = isAtTop && links.has(target.object.name) && keyOf(target) !== 'prototype';
      if (isExports(target.object) || isOtherName) add(names, target.property, keyOf(target));
    }
  }
  walk(tree, (node, parent) => {
    if (node.type === 'TSExportAssignment') isFound ||= parent === tree;
    if (node.type !== 'CallExpression' || !isExports(node.arguments[0])) return;
    const [, second, ...rest] = node.arguments;
    const callee = pathOf(node.callee);
    if (callee === 'Object.defineProperty' && rest.length > 0) add(names, second, stringOf(second));
    if (callee === 'Object.defineProperties' && unwrap(second)?.type === 'ObjectExpression')
      addKeysOf(second);
    if (callee === 'Object.assign') node.arguments.forEach(addKeysOf);
  });
  const inOrder = (list) => [
    ...new Set(list.sort((first, second) => first[0] - second[0]).map(([, value]) => value)),
  ];
  return isFound ? { exports: inOrder(names), reexports: inOrder(reexports) } : null;
}
