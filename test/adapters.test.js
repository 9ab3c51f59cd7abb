// Each entry against the release of es-module-lexer that it stands in for.

import { dequal } from 'dequal';
import * as main from 'modlex';
import * as minimal from 'modlex/minimal';
import * as v0 from 'modlex/v0';
import * as v3 from 'modlex/v3';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { importPackage, packagePath } from '../fixtures/packages.js';
import { sampleSets } from '../fixtures/samples.js';
import { root } from '../scripts/bundle.js';
import { namesDeclaredIn } from './support/typescript.js';

/** Its first import is behind a byte-order mark. */
const MARKED = 'three/src/renderers/webgl/WebGLBindingStates.js';
/** The peer stops calling it a facade at a generic function type, though it only exports a type. */
const GENERIC_TYPE = 'type-fest/source/is-equal.d.ts';

const COMMON_FORMS = [
  `import a, * as b from 'a'; export { a as default, b }; export * as c from 'c'; export * from 'd'`,
  `a; import( 'a' /* b */ ); import(b + 'c' ); import('d', { e }); import.meta.url`,
  'export default function a() {} export let b; export class C {}',
];
/** Version 1 gives no name for this. */
const TEMPLATE = 'a; import(`f`)';
const VERSION_3_FORMS = [
  TEMPLATE,
  'a; import(`./${a}/b*${c}.js`); import.source("d"); import defer * as e from "e"',
  `export { a, b as c }; import a, { d as b } from 'a' with { type: 'json' }`,
  `import type { A } from 'a'; import { type B } from 'b'; export type { A }; export { B }`,
  'export type A = import("no").B; export interface C {}',
  `import a = require('a'); export declare const b: 1; let c: typeof import('c'), d: import('d').E`,
];

const PAIRS = [
  { name: 'modlex', ours: main, peer: 'es-module-lexer-1' },
  { name: 'modlex', ours: main, peer: 'es-module-lexer-2', forms: [TEMPLATE] },
  { name: 'modlex/minimal', ours: minimal, peer: 'es-module-lexer-3/minimal', forms: [TEMPLATE] },
  { name: 'modlex/v0', ours: v0, peer: 'es-module-lexer-0', forms: [TEMPLATE] },
  {
    name: 'modlex/v3',
    ours: v3,
    peer: 'es-module-lexer-3',
    forms: VERSION_3_FORMS,
    sets: ['ts', 'declarations'],
    differing: [GENERIC_TYPE],
  },
];

/** Ours without the fields that the peer lacks. */
function shapedLike(theirs, ours) {
  if (Array.isArray(theirs) && Array.isArray(ours)) {
    return ours.map((element, index) => shapedLike(theirs[index], element));
  }
  if (typeof theirs !== 'object' || typeof ours !== 'object' || !theirs || !ours) return ours;
  return Object.fromEntries(Object.keys(theirs).map((key) => [key, ours[key]]));
}

const start = ({ init }) => (typeof init === 'function' ? init() : init);

for (const { name, ours, peer, forms = [], sets = [], differing = [] } of PAIRS) {
  const theirs = await importPackage(peer);
  await Promise.all([start(ours), start(theirs)]);
  const bothResults = (source) => {
    const expected = theirs.parse(source);
    return [shapedLike(expected, ours.parse(source).slice(0, expected.length)), expected];
  };

  test(`${name} has the exports of ${peer}`, () => {
    for (const key of Object.keys(theirs)) assert.type(ours[key], typeof theirs[key], key);
  });

  test(`${name} agrees with ${peer} on each form`, () => {
    for (const source of [...COMMON_FORMS, ...forms]) assert.equal(...bothResults(source), source);
  });

  test(`${name} differs from ${peer} only on the samples that the peer gets wrong`, () => {
    const samples = ['bundles', 'small', ...sets].flatMap((set) => sampleSets[set]());
    const found = samples.filter(({ source }) => !dequal(...bothResults(source)));
    assert.equal(
      found.map((sample) => sample.name),
      [MARKED, ...differing],
    );
  });

  test(`${name} exports every type name of ${peer}`, () => {
    const [peerPackage, subpath] = peer.split('/');
    const theirNames = namesDeclaredIn(
      packagePath(`${peerPackage}/types/lexer${subpath ? '.minimal' : ''}.d.ts`),
    );
    const ourNames = namesDeclaredIn(`${root}dist/esm/${name.split('/')[1] ?? 'index'}.d.ts`);
    assert.ok(theirNames.length > 2);
    assert.equal(
      theirNames.filter((typeName) => !ourNames.includes(typeName)),
      [],
    );
  });

  test(`${name} in place of ${peer} throws on JSX`, () => {
    assert.throws(() => ours.parse('export default <p>a</p>'), /looks like JSX/);
  });
}

test('analyze gives the imports and the exported names', () => {
  assert.equal(v0.default(`export { Button } from "ant-design-vue"`), [
    [{ n: 'ant-design-vue', s: 24, e: 38, ss: 0, se: 39, d: -1, a: -1 }],
    ['Button'],
  ]);
});

test.run();
