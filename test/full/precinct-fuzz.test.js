// The stand-ins for precinct against precinct itself, on the fuzzer's programs and on hostile shapes.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { hostileShapes, hostileSource } from '../../fixtures/hostile.js';
import { installPrecincts, OPTIONS, outcomeOf, traceOf } from '../clients/precincts.js';
import { generate } from '../fuzz/generate.js';
import { createRandom } from '../fuzz/random.js';
import { shrink } from '../fuzz/shrink.js';
import { expectedComponent } from '../oracle/components.js';
import { treeOf } from '../oracle/trees.js';

const SEED = Number(process.env.SEED ?? 1);
const COUNT = Number(process.env.COUNT ?? 600);
const FILE_NAMES = {
  js: 'a.js',
  jsx: 'a.jsx',
  flow: 'a.js',
  ts: 'a.ts',
  tsx: 'a.tsx',
  vue: 'a.vue',
};
/** The differences that the manual lists: `declare export`, unusual calls and stylesheets. */
const LISTED =
  /declare[\s\S]*export|require\s*(?:\(\s*\)|<)|(?:new|require|main|\?\.)\s*\/[/*]|<style/;

for (const generation of [12, 13]) {
  const { ours, theirs } = installPrecincts(generation);

  /** `undefined` unless modlex answers for itself, on a valid source that precinct can read too. */
  function listsOf(source, lang, options) {
    let found;
    const isLeft =
      traceOf(() => {
        found = outcomeOf(ours, FILE_NAMES[lang], source, options);
      }).length > 0;
    if (isLeft || !(lang === 'vue' ? expectedComponent(source, lang) : treeOf(source, lang)))
      return undefined;
    const expected = outcomeOf(theirs, FILE_NAMES[lang], source, options);
    const isRefused =
      !Array.isArray(expected) || (FILE_NAMES[lang].includes('.js') && theirs.ast === null);
    // The manual lists the order in TypeScript, and the `undefined` of a computed call.
    return isRefused
      ? undefined
      : [found, expected.filter(Boolean)].map((list) => String(lang === 'js' ? list : list.sort()));
  }

  for (const lang of Object.keys(FILE_NAMES)) {
    test(`${generation}: generated ${lang}`, () => {
      let compared = 0;
      for (let number = 0; number < COUNT; number++) {
        const source = generate(lang, createRandom(SEED + generation, number));
        const options = OPTIONS[number % OPTIONS.length];
        const differs = (text) => new Set(listsOf(text, lang, options)).size > 1;
        const lists = listsOf(source, lang, options);
        if (lists) compared++;
        if (new Set(lists).size < 2) continue;
        const smallest = shrink(source, differs);
        const shown = JSON.stringify([smallest, options, listsOf(smallest, lang, options)]);
        const isAwait = lang.startsWith('ts') && smallest.includes('await');
        if (!LISTED.test(smallest) && !isAwait)
          assert.unreachable(`source, options, lists: ${shown}`);
      }
      assert.ok(compared > COUNT / 5, `only ${compared} lists were compared`);
    });
  }

  test(`${generation}: hostile shapes give each import`, () => {
    const left = [];
    for (const [name, shape] of Object.entries(hostileShapes)) {
      const source = hostileSource(shape, shape.size / 10);
      let list;
      const isLeft =
        traceOf(() => {
          list = outcomeOf(
            ours,
            shape.lang?.startsWith('ts') ? `a.${shape.lang}` : 'a.mjs',
            source,
            OPTIONS[1],
          );
        }).length > 0;
      if (isLeft) left.push(name);
      else assert.ok(list.includes('end'), name);
    }
    assert.ok(left.length < Object.keys(hostileShapes).length / 5, String(left));
  });

  test(`${generation}: lists of 20,000`, () => {
    const many = (text) => text.repeat(20_000);
    for (const [name, source, options, length] of [
      [
        'a.vue',
        `<template>${many('<img src="a">')}</template><style lang="less">${many(`@import 'a';`)}</style>`,
        {},
        20_000,
      ],
      ['a.ts', many(`import type { a } from 'a';`), OPTIONS[2], 0],
      ['a.ts', `declare module 'a' {${many(`import { a } from 'a';`)}}`, {}, 20_000],
      ['a.js', many(`import type a from 'a';`), OPTIONS[2], 0],
      ['a.js', many(`define(a); require(\`a\${b}\`); exports.a = 1;`), {}, 20_000],
    ])
      assert.equal(
        traceOf(() => assert.is(outcomeOf(ours, name, source, options).length, length)),
        [],
      );
  });
}

test.run();
