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

const isPlus = (node) => node.type === 'BinaryExpression' && node.operator === '+';

const TRIVIA = String.raw`(?:/\*.*?\*/|//[^\n\r\u2028\u2029]*|\s)`;
const PARENTHESES = new RegExp(`(?:${TRIVIA}|\\()*`, 'sy');
const TO_ARGUMENT = new RegExp(`(?:${TRIVIA}|[^(])*\\(${TRIVIA}*`, 'sy');

function endOfMatch(pattern, source, from) {
  pattern.lastIndex = from;
  return from + pattern.exec(source)[0].length;
}

/** The operand that a node's source starts with. Flow's trees have no node for parentheses. */
function firstOperandOf(node, source) {
  const { left, test, object, callee, tag, expression, expressions, argument, start } = node;
  const child =
    left ?? test ?? object ?? callee ?? tag ?? expression ?? argument ?? expressions?.[0];
  return child?.type && child.start <= endOfMatch(PARENTHESES, source, start) && child;
}

/** The head of a template, or a literal before `+` or `.concat(`. */
function startingTextOf(argument, source) {
  const path = [argument];
  for (let node = firstOperandOf(argument, source); node; node = firstOperandOf(node, source))
    path.push(node);
  const [first, ...outer] = path.toReversed();
  const [parent, grandparent] = outer.filter(({ type }) => type !== 'ParenthesizedExpression');
  if (first.type === 'TemplateLiteral' && first.expressions.length > 0) {
    return { specifier: first.quasis[0].value.cooked, start: first.start + 1 };
  }
  const isConcat =
    parent?.property?.name === 'concat' &&
    !parent.computed &&
    !parent.optional &&
    outer[outer.indexOf(parent) + 1] === grandparent &&
    grandparent?.type === 'CallExpression' &&
    !grandparent.optional;
  return stringOf(first) !== undefined && parent && (isPlus(parent) || isConcat)
    ? { specifier: stringOf(first), start: first.start + 1, end: first.end - 1 }
    : undefined;
}

/** `from` is a place in the call that no other parenthesis follows before that of the arguments. */
function computedReference(callee, argument, source, from) {
  const first = endOfMatch(TO_ARGUMENT, source, from);
  const { specifier, start, end } = startingTextOf(argument, source) ?? {
    specifier: '',
    start: first,
    end: first,
  };
  const headLength = () => /^(?:\\.|[^\\])*?(?=\$\{)/s.exec(source.slice(start))[0].length;
  return { kind: 'computed', specifier, start, end: end ?? start + headLength(), callee };
}

/** `source` is given for the option `computed`. */
export function expectedReferences(tree, calls = [], source = undefined) {
  const references = [];
  const add = (kind, argument, more) => {
    const node = withoutParentheses(argument);
    const specifier = stringOf(node);
    if (specifier !== undefined)
      references.push({ kind, specifier, start: node.start + 1, end: node.end - 1, ...more });
  };
  const addComputed = (callee, argument, from) => {
    if (source !== undefined && argument && stringOf(withoutParentheses(argument)) === undefined)
      references.push(computedReference(callee, argument, source, from));
  };
  const requireNames = requireNamesOf(tree);
  const readCall = ({ type, callee, typeArguments, arguments: [first, second] }) => {
    const calleeEnd = (typeArguments ?? callee).end;
    const path = calleeOf(callee, requireNames);
    const kind = Object.hasOwn(CALLEES, path ?? '') && CALLEES[path];
    // `new require('a')` loads the module too.
    if (kind && (type === 'CallExpression' || kind === 'require')) {
      const isList = kind === 'meta-glob' && first?.type === 'ArrayExpression';
      for (const argument of isList ? first.elements : [first]) add(kind, argument);
      if (kind !== 'meta-glob') addComputed(path, first, calleeEnd);
    } else if (type === 'NewExpression' && path === 'URL') {
      if (second && pathOf(second) === 'import.meta.url') add('url', first);
    }
    if (!calls.includes(pathOf(callee))) return;
    add('call', first, { callee: pathOf(callee) });
    addComputed(pathOf(callee), first, calleeEnd);
  };
  const topLevel = new Set(tree.body.flatMap((statement) => [statement, statement.declaration]));
  walk(tree, (node, _parent, inErased) => {
    if (node.type === 'CallExpression' || node.type === 'NewExpression') {
      readCall(node);
    } else if (node.type === 'ImportExpression') {
      const isListed =
        node.source.type === 'TemplateLiteral' || stringOf(node.source) !== undefined;
      if (source !== undefined && !isListed)
        references.push(computedReference('import', node.source, source, node.start));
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
