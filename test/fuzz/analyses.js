// Fuzzes the options `uses`, `atLoad`, `topLevelAwait` and `keys`.

import {
  bindingsKeptByTypeScript,
  expectedKeys,
  hasTopLevelAwait,
  namesInExpressions,
} from '../oracle/analyses.js';
import { expectedReads } from '../oracle/at-load.js';
import { inBytes } from '../oracle/bytes.js';
import { flowTree } from '../oracle/flow.js';
import { acornTree, oxcTree, typescriptAccepts, usesReservedName } from '../oracle/trees.js';
import { walk } from '../oracle/walk.js';
import { inspectBuilds } from '../support/builds.js';
import { differ } from '../support/compare.js';
import { generate } from './generate.js';

export const KEYS = ['a', 'templateUrl', 'default', 'é'];
/** The names that the grammars use. */
const NAMES =
  'a b c f A B T U é _ of as async from type get set using declare module require'.split(' ');
const IMPORTS = `\n;import { ${NAMES} } from 'names'`;
/** The skimmer runs only after the last import, and only if all imported names are ASCII. */
const FIRST_IMPORTS = `import { ${NAMES.filter((name) => name !== 'é')} } from 'names';\n`;

const PROPERTIES = [
  `templateUrl: 'a'`,
  `"default": (\`b\`)`,
  String.raw`'\x61': ['c', a, ('d'), 'no' + 1, ['no']]`,
  `é: (['e', { a: ['f'] }])`,
  `è: 'no'`,
  `templateUrl: ['no'].a`,
  `a: 'no'.length`,
];

export function generateForAnalyses(lang, random) {
  const source = generate(lang, random, false);
  // Few of the grammars' objects have a literal under one of the keys.
  const add = (brace) => (random.oneIn(3) ? `${brace}${random.pick(PROPERTIES)},` : brace);
  return random.oneIn(2) ? source : source.replace(/(?<=[(=,[]\s*)\{/g, add);
}

function validTreeOf(source, lang) {
  if (lang === 'js') return acornTree(source);
  if (lang === 'flow') {
    const tree = flowTree(source, 'flow-parser') && flowTree(source, 'hermes-parser');
    return tree && !tree.hasAwaitAsName ? tree : null;
  }
  const tree = oxcTree(source, lang);
  const isValid =
    tree && !usesReservedName(source, lang) && (lang === 'jsx' || typescriptAccepts(source, lang));
  return isValid ? tree : null;
}

/** Parsers take a default value or an object for a key in a type, and TypeScript's checker does not. */
function hasCodeInType(tree) {
  let isFound = false;
  walk(tree, ({ type }, _parent, inType) => {
    isFound ||= inType && /^(?:Object|Await|Binary)Expression$/.test(type);
    return inType || /^TS(?:FunctionType|ConstructorType|TypeLiteral|InterfaceBody)$/.test(type);
  });
  return isFound;
}

/** In `a ? (b): T => c : d` the parameters count as read, which is a documented limit. */
function hasTypedArrowBeforeColon(tree) {
  let isFound = false;
  walk(tree, (node, _parent, mayWait) => {
    isFound ||= mayWait && node.type === 'ArrowFunctionExpression' && Boolean(node.returnType);
    return mayWait || node.type === 'ConditionalExpression' || node.type === 'SwitchCase';
  });
  return isFound;
}

/** Whether `a < b > (c)` or `a < b > \`c\`` compares, and so is no generic call. */
function hasComparisonLikeCall(source, tree) {
  let [hasLess, hasCall] = [false, false];
  walk(tree, ({ type, operator, left, right }) => {
    if (type !== 'BinaryExpression') return;
    hasLess ||= operator.startsWith('<');
    hasCall ||= operator.startsWith('>') && /[(`]/.test(source.slice(left.end, right.start + 1));
  });
  return hasLess && hasCall;
}

/** The limit of Flow's `match` that the source meets, if any. `docs/limits.md` lists both. */
function matchLimitOf(source, tree) {
  if (/extends.*match/s.test(source)) return 'a base class named match';
  let limit;
  walk(tree, ({ type }) => {
    if (type === 'MatchObjectPattern') limit = 'an object pattern of match';
  });
  return limit;
}

export function checkAnalyses(source, lang) {
  const tree = validTreeOf(source, lang);
  if (!tree || hasCodeInType(tree)) return { valid: false };
  const skipped = lang === 'flow' && matchLimitOf(source, tree);
  if (skipped) return { valid: false, skipped };
  const whole = source + IMPORTS;
  const withImportsFirst = source.replace(/^(?:#!.*[\n\r\u2028\u2029])?/, `$&${FIRST_IMPORTS}`);
  const used = lang.startsWith('ts')
    ? bindingsKeptByTypeScript(whole, `a.${lang}`)
    : lang === 'flow'
      ? []
      : namesInExpressions(tree);
  const expected = expectedKeys(tree, KEYS);
  // The oracle knows none of Flow's nodes.
  const reads = lang !== 'flow' && !hasTypedArrowBeforeColon(tree) && expectedReads(tree, NAMES);
  const readsOf = (inspect) => inspect(whole, { lang, atLoad: true }).readsAtLoad;
  const bytes = source.isWellFormed() && Buffer.from(source);
  for (const [name, { inspect, dependencies }] of inspectBuilds) {
    const ofKeys = (list) => list.filter(({ kind }) => kind === 'key');
    const lostUses = () =>
      [whole, withImportsFirst]
        .flatMap((text) => inspect(text, { lang, uses: true }).imports)
        .flatMap(({ bindings = [] }) => bindings)
        .filter(({ localName, usedAsValue }) => !usedAsValue && new Set(used).has(localName));
    const listed = { references: expected.map((one) => ({ ...one, typeOnly: false })) };
    const problem =
      differ(`uses of ${name}`, lostUses, []) ??
      (reads ? differ(`atLoad of ${name}`, () => readsOf(inspect), reads) : null) ??
      differ(
        `topLevelAwait of ${name}`,
        () => inspect(source, { lang, topLevelAwait: true }).topLevelAwait,
        hasTopLevelAwait(tree),
      ) ??
      differ(
        `keys of ${name}`,
        () => ofKeys(inspect(source, { lang, keys: KEYS }).references),
        expected,
      ) ??
      (bytes
        ? differ(
            `keys in the dependencies of ${name}`,
            () => ofKeys(dependencies(bytes, { lang, keys: KEYS })),
            inBytes(listed, source).references,
          )
        : null);
    if (problem?.startsWith('atLoad') && hasComparisonLikeCall(source, tree))
      return { valid: false, skipped: 'comparisons that look like a generic call' };
    if (problem) return { valid: true, problem };
  }
  return { valid: true };
}
