// Throws unless every function that is timed on a set agrees with its oracle on each file.
//
//   node bench/check-set.js <set>

import { deepStrictEqual } from 'node:assert';
import { parse, scan } from 'modlex';
import * as cjs from 'modlex/cjs';
import { dependencies, inspect } from 'modlex/inspect';
import * as script from 'modlex/js';
import { importPackage } from '../fixtures/packages.js';
import {
  expectedComponent,
  expectedInspect,
  expectedParse,
  expectedScan,
  expectedStyleAssets,
  flatten,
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
  const inspected = inspect(source, { filename: name });
  const listed = flatten(inspected, source).map((entry) =>
    name.endsWith('.d.ts') ? { ...entry, typeOnly: true } : entry,
  );
  check(dependencies(source, { filename: name }), listed);
  check(dependencies(Buffer.from(source), { filename: name }), inBytes(listed, source));
  if (lang === 'css' || lang === 'scss') {
    check(inspected.assets, expectedStyleAssets(source, lang));
  } else if (set === 'commonjs') {
    check(cjs.parse(source), cjsPeer.parse(source));
  } else if (lang === 'vue' || lang === 'svelte') {
    check(inspected, expectedComponent(source, lang));
  } else {
    const tree = treeOf(source, lang, name);
    const scanned = expectedScan(tree, source);
    check(scan(source, { filename: name }), scanned);
    if (lang !== 'js') continue;
    check(scan(Buffer.from(source)), inBytes(scanned, source));
    check(inspected, expectedInspect(tree, source, lang, scanned));
    for (const result of [parse(source), script.parse(source)])
      check(result, expectedParse(tree, source, scanned));
  }
}
