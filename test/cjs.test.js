// `modlex/cjs` against cjs-module-lexer.

import { readdirSync, readFileSync, statSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { toolPath } from '../fixtures/packages.js';
import { commonjsSamples } from '../fixtures/samples.js';
import { differenceFromPeer, outcomeOf, peer } from './commonjs/peer.js';
import { acornTree } from './oracle/trees.js';
import { cjsBuilds } from './support/builds.js';
import { isFull } from './support/depth.js';

const MORE_PACKAGES = [
  'date-fns',
  'ajv',
  'postcss',
  'semver',
  'terser',
  'typescript/lib',
  'vite',
  'vue',
];

function* filesOf(folder) {
  for (const path of readdirSync(toolPath(folder), { recursive: true })) {
    const file = toolPath(`${folder}/${path}`);
    if (/\.c?js$/.test(path) && statSync(file).isFile())
      yield { name: file, source: readFileSync(file, 'utf8') };
  }
}

test('it agrees with the peer on published files, ES modules among them', () => {
  const samples = [
    ...commonjsSamples(),
    ...(isFull ? MORE_PACKAGES : []).flatMap((folder) => [...filesOf(folder)]),
  ];
  assert.ok(samples.length > (isFull ? 5000 : 2000));
  assert.equal(
    samples.filter(({ source }) => differenceFromPeer(source)).map(({ name }) => name),
    [],
  );
});

test('it forgets as many bindings as the peer does', () => {
  const loop = `Object.keys(x).forEach(function (k) { if (k !== 'default') exports[k] = x[k]; });`;
  for (const count of [253, 254, 255, 256]) {
    assert.is(
      differenceFromPeer(`${`var a = require('a');`.repeat(count)}var x = require('x');${loop}`),
      null,
    );
  }
});

/** Each kind of difference on the migration page, with the names that the grammar gives. */
const DIFFERENCES = [
  [`for (x of /'/g.exec(s)); exports.a = 1`, ['a']],
  ['{} /exports.no = 1/; exports.a = 1', ['a']],
  [`${'('.repeat(3000)}exports.a = 1${')'.repeat(3000)}`, ['a']],
  ['[__export/**/]; exports.a = 1', ['a']],
  ['\ufeffexports.a = 1', ['a']],
  ['// b\u2028exports.a = 1', ['a']],
  ['exports\u3000.a = 1', ['a']],
];

for (const [build, { parse, init, initSync }] of cjsBuilds) {
  test(`${build}: where it differs, the peer has taken a token wrongly`, () => {
    for (const [source, exports] of DIFFERENCES) {
      assert.ok(acornTree(source, 'script') || source.length > 6000, source);
      assert.equal(parse(source), { exports, reexports: [] });
      assert.not.equal(outcomeOf(peer.parse, source), { exports, reexports: [] }, source);
    }
  });

  test(`${build}: init is a function, and optional`, async () => {
    assert.equal([initSync(), await init()], [undefined, undefined]);
  });

  test(`${build}: errors have loc, and module syntax has a code`, () => {
    for (const [source, idx, code] of [
      [`a;\nimport b from 'b'`, 3, 'ERR_LEXER_ESM_SYNTAX'],
      ['export {}', 0, 'ERR_LEXER_ESM_SYNTAX'],
      ['a; [import.meta]', 4, 'ERR_LEXER_ESM_SYNTAX'],
      ['a)', 1, undefined],
    ]) {
      assert.throws(
        () => parse(source, 'a.js'),
        (error) =>
          error.name === 'ParseError' &&
          error.idx === idx &&
          error.loc === idx &&
          error.code === code,
      );
    }
    assert.equal(parse(`f(import.meta); await import('a'); exports.a = 1`).exports, ['a']);
  });
}

test.run();
