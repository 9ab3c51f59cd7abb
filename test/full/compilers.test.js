// ES modules compiled to CommonJS must give back their own names and stars.

import { inspect } from 'modlex/inspect';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { sampleSets } from '../../fixtures/samples.js';
import { compilers, variants } from '../commonjs/compilers.js';
import { expectedScan, treeOf } from '../oracle/index.js';
import { inspectBuilds } from '../support/builds.js';

/** One in this many of the small modules is compiled. `EVERY_SAMPLE=1` takes them all. */
const STRIDE = process.env.EVERY_SAMPLE ? 1 : 12;

const FORMS = [
  'export const a = f(), b = g()',
  'export const only = f()',
  'export const a = 1, b = "c", d = true',
  'export default function a() {}',
  `export * from 'a'`,
  `export * from 'a'; export * from 'b'; export let c; c = f()`,
  `import * as a from 'a'; export * from 'a'; export const b = f(a)`,
  `import a, * as b from 'a'; import c from 'c'; export * from 'a'; export * from 'c'; f(a, b, c)`,
  `export { a as 'b c', default, d as e } from 'a'; export * as f from 'f'`,
  'export const { a, b: [c] } = f(); export class get {} export { a as value, c as if }',
];

const sorted = (names) => [...new Set(names)].sort();

async function problemWith(source, compile, inspectors) {
  const { exports } = expectedScan(treeOf(source, 'js'), source);
  const code = await compile(source);
  const names = exports.flatMap(({ name }) => name ?? []);
  const expected = {
    // Running it would need its imports, so whether it sets the mark is read off the text.
    exports: sorted(
      /__esModule["'`], ?\{|exports\.__esModule ?=|__esModule: ?\{/.test(code)
        ? [...names, '__esModule']
        : names,
    ),
    reexports: sorted(exports.flatMap(({ type, from }) => (type === 'reexport-all' ? from : []))),
  };
  for (const inspectWith of inspectors) {
    const { commonjs } = inspectWith(code);
    const actual = { exports: sorted(commonjs?.exports), reexports: sorted(commonjs?.reexports) };
    if (JSON.stringify(actual) !== JSON.stringify(expected))
      return `${JSON.stringify([actual, expected])} for ${code.slice(-700)}`;
  }
  return null;
}

for (const [name, compile] of Object.entries({ ...compilers, ...variants })) {
  test(`${name}: each form of export`, async () => {
    const inspectors = inspectBuilds.map(([, build]) => build.inspect);
    for (const source of FORMS) assert.is(await problemWith(source, compile, inspectors), null);
  });
}

const samples = [...sampleSets.small(), ...sampleSets.short()].filter(
  ({ source }, index) =>
    (index % STRIDE === 0 || source.includes('export *')) && /^export /m.test(source),
);

for (const [name, compile] of Object.entries(compilers)) {
  test(`${name}: real modules`, async () => {
    assert.ok(samples.length > 200);
    for (const sample of samples) {
      assert.is(await problemWith(sample.source, compile, [inspect]), null, sample.name);
    }
  });
}

test.run();
