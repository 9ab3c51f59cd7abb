// What the option `atLoad` must give, by a tree.

import { FUNCTION } from './analyses.js';
import { stringOf, walk, withoutParentheses } from './walk.js';

const FIELD = /^(?:TSAbstract)?(?:PropertyDefinition|AccessorProperty)$/;
/** The nodes of TypeScript that compile to code. Every other one is a type. */
const TYPESCRIPT_CODE =
  /^TS(?:As|Satisfies|NonNull|Instantiation)Expression$|^TS(?:TypeAssertion|Enum\w+|Module(?:Declaration|Block)|ParameterProperty|ExportAssignment|ImportEqualsDeclaration|QualifiedName|Abstract\w+Definition|EmptyBodyFunctionExpression)$/;
/** The fields of a node in which a name is no value. */
const NAME_FIELDS = ['id', 'label', 'meta', 'imported', 'exported', 'local'];

function isType(node) {
  const isTypeScript = node.type.startsWith('TS') && !TYPESCRIPT_CODE.test(node.type);
  return isTypeScript || node.declare || node.importKind === 'type';
}

/** Calls back for each node that runs while the module loads. */
function walkAtLoad(tree, callback) {
  walk(tree, (node, parent, outer = { runs: true }) => {
    const isFieldValue = FIELD.test(parent?.type) && parent.value === node && !parent.static;
    // A parameter's decorator runs along with its class.
    const isHere = node.type === 'Decorator' && outer.ofParameter ? outer.classRuns : outer.runs;
    const runs = isHere && !isFieldValue && !isType(node);
    if (runs) callback(node, parent, outer.declares);
    const isParameter = Boolean(parent?.params?.includes(node));
    return {
      runs: runs && !FUNCTION.test(node.type),
      classRuns: node.type === 'ClassBody' ? runs : outer.classRuns,
      ofParameter: isParameter || (outer.ofParameter && parent.type === 'TSParameterProperty'),
      declares: isDeclared(node, parent, outer.declares),
    };
  });
}

function isDeclared(node, parent, inDeclaration) {
  // The parameter of a `catch` shadows the import, and may count as a read of it.
  if (parent?.id === node) return true;
  return inDeclaration && parent.right !== node && !(parent.computed && parent.key === node);
}

function isValue(node, parent, inDeclaration) {
  if (node.type === 'JSXIdentifier') {
    if (parent.type === 'JSXMemberExpression') return parent.object === node;
    return parent.type === 'JSXOpeningElement' && !/^[a-z]|-/.test(node.name);
  }
  if (node.type !== 'Identifier' || NAME_FIELDS.some((field) => parent[field] === node))
    return false;
  if (parent.type === 'TSQualifiedName') return parent.left === node && !inDeclaration;
  const isKey = (parent.key === node && parent.value !== node) || parent.property === node;
  return isKey ? parent.computed : !isDeclared(node, parent, inDeclaration);
}

function memberAfter(node, parent) {
  if (parent.type === 'TSQualifiedName') return parent.right.name;
  const isNamed = !parent.computed && parent.property?.type !== 'PrivateIdentifier';
  return parent.object === node && parent.property && isNamed ? parent.property.name : null;
}

function importedValues({ body }) {
  return body.flatMap((statement) => {
    const node = statement.declaration ?? statement;
    if (node.importKind === 'type') return [];
    if (node.moduleReference?.type === 'TSExternalModuleReference') return node.id.name;
    const specifiers = node.type === 'ImportDeclaration' ? node.specifiers : [];
    return specifiers.flatMap(({ importKind, local }) => (importKind === 'type' ? [] : local.name));
  });
}

/** `moreNames` count as imported too. */
export function expectedReads(tree, moreNames = []) {
  const imported = new Set([...importedValues(tree), ...moreNames]);
  const closingTags = [];
  const reads = new Map();
  walkAtLoad(tree, (node, parent, inDeclaration) => {
    if (node.type === 'JSXClosingElement') closingTags.push(node);
    if (!imported.has(node.name) || !isValue(node, parent, inDeclaration)) return;
    const { name: localName, start } = node;
    if (closingTags.some((tag) => tag.start < start && start < tag.end)) return;
    reads.set(start, { localName, member: memberAfter(node, parent), start, end: node.end });
  });
  return [...reads.values()].sort((first, second) => first.start - second.start);
}

/** Where the specifier of each `require` at load starts. */
export function expectedRequires(tree) {
  const makesRequire = (node) => /createRequire$/.test(node?.callee?.name);
  const names = ['require'];
  walk(tree, ({ id, init }) => {
    if (makesRequire(init)) names.push(id.name);
  });
  const starts = [];
  walkAtLoad(tree, (node) => {
    const argument = withoutParentheses(node.arguments?.[0]);
    const isRequire = names.includes(node.callee?.name) || makesRequire(node.callee);
    if (isRequire && stringOf(argument) !== undefined) starts.push(argument.start + 1);
  });
  return starts.sort((first, second) => first - second);
}

/** The exported names that are function declarations. */
export function expectedHoisted({ body }) {
  const isFunction = (node) => /^(?:Function|Component|Hook)Declaration$/.test(node?.type);
  const functions = body.map((node) => node.declaration ?? node).filter(isFunction);
  const isHoisted = (local) => functions.some(({ id }) => id?.name === local.name);
  return body.flatMap((node) => {
    if (node.type === 'ExportDefaultDeclaration')
      return isFunction(node.declaration) ? 'default' : [];
    if (node.type !== 'ExportNamedDeclaration' || node.source || node.exportKind === 'type')
      return [];
    if (node.declaration) return isFunction(node.declaration) ? node.declaration.id.name : [];
    return node.specifiers
      .filter(({ local, exportKind }) => exportKind !== 'type' && isHoisted(local))
      .map(({ exported }) => exported.name ?? exported.value);
  });
}
