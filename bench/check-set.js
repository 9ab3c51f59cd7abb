// Throws unless every function that is timed on a set agrees with its oracle on each file.
//
//   node bench/check-set.js <set>

import { deepStrictEqual } from 'node:assert';
import { parse, scan } from 'modlex';
import * as cjs from 'modlex/cjs';
import { inspect } from 'modlex/inspect';
import * as script from 'modlex/js';
import { importPackage } from '../fixtures/packages.js';
import {
  expectedComponent,
  expectedInspect,
  expectedParse,
  expectedScan,
  inBytes,
  treeOf,
} from '../test/oracle/all.js';
import { SETS } from './answers.js';

const set = /** @type {import('./answers.js').SetName} */ (process.argv[2]);
const cjsPeer = await importPackage('cjs-module-lexer');
await cjsPeer.init();

for (const { name, source, lang } of SETS[set][1]()) {
  /** @type {(actual: unknown, expected: unknown) => void} */
  const check = (actual, expected) =>
    deepStrictEqual(actual, expected, `A wrong answer on ${name}`);
  if (set === 'commonjs') {
    check(cjs.parse(source), cjsPeer.parse(source));
  } else if (lang === 'vue' || lang === 'svelte') {
    check(inspect(source, { filename: name }), expectedComponent(source, lang));
  } else {
    const tree = treeOf(source, lang, name);
    const scanned = expectedScan(tree, source);
    check(scan(source, { filename: name }), scanned);
    if (lang !== 'js') continue;
    check(scan(Buffer.from(source)), inBytes(scanned, source));
    check(inspect(source, { filename: name }), expectedInspect(tree, source, lang, scanned));
    for (const result of [parse(source), script.parse(source)])
      check(result, expectedParse(tree, source, scanned));
  }
}
