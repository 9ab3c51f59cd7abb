// The types of the sample packages, each put in every place where a type's end matters.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { sampleSets } from '../../fixtures/samples.js';
import { oxcTree, treeOf } from '../oracle/trees.js';
import { builds } from '../support/builds.js';
import { assertMatchesOracle, findDifference } from '../support/compare.js';

const PLACES = [
  (type) => `export const a1 = f<${type}, B>(import('a')), b1 = new C<D, ${type}>;`,
  (type) => `export let a2: ${type} = import('a'), b2: ${type}\n/import('no')/;`,
  (type) => `export function a3(): ${type} { return import('a') }\n/'/;`,
  (type) => `export const a4 = b ? (c): [${type}] => import('a') : d, b4 = e as ${type}, c4 = 1;`,
  (type) => `export type A5 = ${type}\nimport('a');`,
  (type) =>
    `export class A6<T extends ${type}> extends B<${type}> { c: ${type}\n d = import('a') }`,
  (type) => `export const a7 = <T extends ${type}>(b: ${type}): T => import('a'), b7 = 1;`,
];

/** The text of each outermost type. Those in conditional types may hold `infer`, so they stay whole. */
function collectTypes(node, source, types) {
  if (node.type === 'TSTypeAnnotation' || node.type === 'TSTypeAliasDeclaration') {
    const { type, start, end } = node.typeAnnotation;
    if (type !== 'TSTypePredicate') types.add(source.slice(start, end));
    return;
  }
  for (const child of Object.values(node).flat()) {
    if (child?.type) collectTypes(child, source, types);
  }
}

test('each type of the samples ends where a full parser says', () => {
  const types = new Set();
  for (const { name, source, lang } of ['ts', 'declarations', 'tsx'].flatMap((set) =>
    sampleSets[set](),
  )) {
    collectTypes(treeOf(source, lang, name), source, types);
  }
  let checked = 0;
  for (const type of types) {
    const source = PLACES.map((place) => place(type)).join('\n');
    const lang = checked % 2 ? 'ts' : 'tsx';
    const tree = oxcTree(source, lang);
    if (!tree) continue;
    assert.is(findDifference(source, lang, tree), null, type);
    checked++;
  }
  assert.ok(checked > 4000 && checked > types.size * 0.95, `${checked} of ${types.size}`);
});

const nest = (depth) => `${'A<'.repeat(depth)}B, C${'>'.repeat(depth)}`;

test('type arguments nest deeply in an expression', () => {
  assertMatchesOracle(`export const a = f<${nest(190)}, D>()`, 'ts');
});

for (const [build, { scan }] of builds) {
  const namesIn = (source, lang = 'ts') => scan(source, { lang }).exports.map(({ name }) => name);

  test(`${build}: past that depth they are refused, not taken for comparisons`, () => {
    assert.throws(
      () => namesIn(`export const a = f<${nest(5000)}>()`),
      /:1:19: types are nested deeper/,
    );
  });

  test(`${build}: a type that is certain may be of any depth or length`, () => {
    const count = 50_000;
    for (const type of [
      nest(count),
      `${'[('.repeat(count)}A${')]'.repeat(count)}`,
      `${'{ a: /**/ '.repeat(count)}import('b')${'}'.repeat(count)}`,
      `${'() => '.repeat(count)}A`,
      `${'A extends B ? '.repeat(count)}C${' : D'.repeat(count)}`,
      `(${'['.repeat(count)}a${']'.repeat(count)}) => B`,
      `${'`${'.repeat(count)}A${'}`'.repeat(count)}`,
    ]) {
      assert.equal(namesIn(`export let a: ${type}, b`), ['a', 'b']);
    }
  });

  test(`${build}: many failed tries leave the next one exact`, () => {
    const source = `${"x = c ? (y) : <p>'tis</p>;\n".repeat(2000)}export const m = new Map<string, number>()`;
    assert.equal(namesIn(source, 'tsx'), ['m']);
  });

  test(`${build}: when the budget for tries runs out, the source is refused`, () => {
    const source = `export const m = ${'a<('.repeat(90)}${'b|'.repeat(50_000)}import('b')${')>[c]'.repeat(90)}`;
    assert.throws(() => namesIn(source), /too much text could be either a type or an expression/);
  });
}

test.run();
