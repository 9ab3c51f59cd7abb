// How often a source is read. The debug build also asserts the bound on every input of every test.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { inspectBuilds } from './support/builds.js';
import { counts, resetCounts } from './support/counts.js';

const { inspect, dependencies, ParseError } = Object.fromEntries(inspectBuilds).debug;

const NAMES = `var api = module['exports']; api.a = 1; const r = createRequire(b); r('a');`;
const ARROW = `f(<T>// {\n() => import('b'));`;

/** A function, its source and language, its runs by the steps of the plan, and its specifiers. */
const CASES = [
  [dependencies, `import 'a'; <b>{require('b')}</b>`, undefined, 1, 'a b'],
  [inspect, `// @flow\nimport type A from 'a'`, undefined, 1, 'a'],
  [dependencies, `r('a'); const r = createRequire(b)`, undefined, 2, 'a'],
  [dependencies, `import type A from 'a'`, undefined, 2, 'a'],
  [inspect, NAMES, undefined, 3, 'a'],
  [dependencies, `a </b/; require('a')`, 'jsx', 2, 'a'],
  [inspect, `${NAMES} ${ARROW}`, undefined, 4, 'b a'],
];

function specifiersOf(result) {
  const list = Array.isArray(result) ? result : [...result.imports, ...result.references];
  return list.map(({ specifier }) => specifier).join(' ');
}

test('a source takes only the readings that its doubts call for', () => {
  for (const [read, source, lang, runs, specifiers] of CASES) {
    resetCounts();
    assert.is(specifiersOf(read(source, { lang })), specifiers, source);
    assert.is(counts.runs, runs, source);
  }
});

test('no mix of doubts takes more than eight runs', () => {
  const doubts = [NAMES, ARROW, 'a </b/;', `require<A>('c');`, '<a />;', 'type A = B;', `'`];
  let most = 0;
  for (let mix = 0; mix < 2 ** doubts.length; mix++) {
    const code = doubts.filter((_, index) => mix & (1 << index)).join('\n');
    const sources = [[code], [code, 'js'], [code, 'ts'], [`<script>${code}</script>`, 'svelte']];
    for (const [source, lang] of sources) {
      for (const read of [inspect, dependencies]) {
        resetCounts();
        try {
          read(source, { lang });
        } catch (error) {
          if (!(error instanceof ParseError)) throw error;
        }
        most = Math.max(most, counts.runs);
      }
    }
  }
  assert.ok(most > 5 && most <= 8, `${most} runs`);
});

test('the scripts of a page share one budget for text that could be a type', () => {
  const script = `<script>${'a ? (b) : (c, '.repeat(300)}d${')'.repeat(300)}</script>`;
  const [one, many] = [20, 200].map((count) => {
    resetCounts();
    try {
      inspect(script.repeat(count), { lang: 'html' });
    } catch (error) {
      assert.match(error.message, 'too much text could be either a type or an expression');
    }
    return counts.reads / count / script.length;
  });
  assert.ok(many <= one && many < 400, `${one}, then ${many} reads a character`);
});

test.run();
