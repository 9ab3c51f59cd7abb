import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { openBrowser } from '../../fixtures/browser.js';
import { caseSets } from '../../fixtures/cases/index.js';
import { sampleSets } from '../../fixtures/samples.js';
import { root } from '../../scripts/bundle.js';
import { expectedScan } from '../oracle/index.js';
import { treeOf } from '../oracle/trees.js';

// With no `Buffer`, each entry has a way of its own into memory, which text above ASCII tries.
const sources = [
  ...caseSets.flatMap(({ kinds, langs: [lang] }) =>
    Object.values(kinds)
      .flat()
      .map((source) => ({ source, lang })),
  ),
  { source: `a;/*${'😀é变\u2028'.repeat(20_000)}*/ import('😀'); export let π`, lang: 'js' },
  ...sampleSets.bundles(),
];

const file = (path) => ({ body: readFileSync(root + path) });
const pageWith = (policy) => ({
  body: '<!doctype html><script type="module" src="page.js"></script>',
  headers: policy ? { 'content-security-policy': policy } : {},
});

const browser = await openBrowser({
  '/plain': pageWith(),
  '/strict': pageWith(`default-src 'none'; script-src 'self'`),
  '/wasm-allowed': pageWith(`default-src 'none'; script-src 'self' 'wasm-unsafe-eval'`),
  '/empty': { body: '<!doctype html>' },
  '/page.js': file('test/browser/page.js'),
  '/index.js': file('dist/esm/index.js'),
  '/js.js': file('dist/esm/js.js'),
  '/inspect.js': file('dist/esm/inspect.js'),
  '/sources.js': { body: `export const sources = ${JSON.stringify(sources)}` },
});
test.after(browser.close);

const expected = sources.map(({ source, lang }) =>
  JSON.parse(JSON.stringify(expectedScan(treeOf(source, lang), source))),
);

function assertExact(results) {
  assert.instance(results, Array, String(results).slice(0, 200));
  for (const [index, { source }] of sources.entries()) {
    assert.equal(JSON.parse(results[index]), expected[index], source.slice(0, 100));
  }
}

async function reportOf(path) {
  const page = await browser.visit(path);
  await page.waitForFunction(() => globalThis.report !== undefined);
  return page.evaluate(() => globalThis.report);
}

async function reportOfWorker() {
  const page = await browser.visit('/empty');
  return page.evaluate(
    () =>
      new Promise((resolve, reject) => {
        const worker = new Worker('page.js', { type: 'module' });
        worker.onmessage = ({ data }) => resolve(data);
        worker.onerror = ({ message }) => reject(new Error(message));
      }),
  );
}

for (const [place, getReport] of Object.entries({
  'on the main thread': () => reportOf('/plain'),
  'in a worker': reportOfWorker,
  'under a CSP that allows Wasm': () => reportOf('/wasm-allowed'),
})) {
  test(`both entries are exact ${place}`, async () => {
    const { wasm, script, buffer, unhandled } = await getReport();
    assert.equal([buffer, unhandled], ['undefined', []]);
    assertExact(wasm);
    assertExact(script);
  });
}

test('inspect reads bytes, and strings go in by the helper for JS String Builtins', async () => {
  const page = await browser.visit('/empty');
  const report = await page.evaluate(async () => {
    const exported = [];
    WebAssembly.Instance = class extends WebAssembly.Instance {
      constructor(...args) {
        super(...args);
        exported.push(...Object.keys(this.exports));
      }
    };
    const { inspect } = await import('/inspect.js');
    const source = `<p>é</p><script>/** é\u3000@type {import('é')} */</script>`;
    const starts = [source, new TextEncoder().encode(source)].map(
      (input) => inspect(input, { lang: 'svelte' }).references[0].start,
    );
    return { starts, hasWriter: exported.includes('writeUtf16') };
  });
  assert.equal(report, { starts: [37, 41], hasWriter: true });
});

test('under a strict CSP, modlex/js works and the main entry points to it', async () => {
  const { wasm, script, unhandled } = await reportOf('/strict');
  assert.match(wasm, /cannot compile.*Content Security Policy.*'modlex\/js'/s);
  assert.equal(unhandled, []);
  assertExact(script);
});

test.run();
