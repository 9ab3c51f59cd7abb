// The bundles in Chromium, where the source reaches Wasm memory without `Buffer`.

import { deepStrictEqual } from 'node:assert';
import { readFileSync } from 'node:fs';
import { parse } from 'modlex';
import { openBrowser } from '../fixtures/browser.js';
import { packagePath } from '../fixtures/packages.js';
import { root } from '../scripts/bundle.js';
import { checkedInputs } from './answers.js';
import { megabytesOf, printSpeeds } from './report.js';
import { median } from './timing.js';

const LEXERS = {
  'modlex parse': `${root}dist/esm/index.js`,
  'es-module-lexer 2.3.2': packagePath('es-module-lexer-2/dist/lexer.js'),
  'es-module-lexer 3.0.6': packagePath('es-module-lexer-3/dist/lexer.js'),
};
const WARM_UPS = 8;
/** An isolated page has a finer clock. */
const ISOLATED = {
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
};

/**
 * Runs in the page. It fetches each source as text, as a loader would.
 *
 * @param {{ lexerCount: number, sourceCount: number }} counts
 */
async function timeInPage({ lexerCount, sourceCount }) {
  const { Bench } = await import(`${location.origin}/tinybench.js`);
  /** @type {string[]} */
  const sources = [];
  for (let index = 0; index < sourceCount; index++) {
    sources.push(await (await fetch(`/source-${index}`)).text());
  }
  const lexers = [];
  for (let index = 0; index < lexerCount; index++) {
    const { init, parse } = await import(`/lexer-${index}.js`);
    await (typeof init === 'function' ? init() : init);
    lexers.push(() => sources.map((source) => parse(source)));
  }
  /** @type {number[][]} */
  const times = lexers.map(() => []);
  for (let round = 0; round < 33; round++) {
    const bench = new Bench({ time: 0, iterations: 1, warmup: false, throws: true });
    for (const [index, pass] of lexers.entries()) bench.add(String(index), pass, { async: false });
    for (const { name, result } of await bench.run()) times[name].push(result.latency.p50);
  }
  return { times, answers: JSON.stringify(lexers[0]()) };
}

/** @returns {Promise<import('./report.js').Headline[]>} */
export async function measureBrowser() {
  const bundles = checkedInputs('bundles');
  const names = Object.keys(LEXERS);
  const browser = await openBrowser({
    '/': { body: '<!doctype html>', headers: ISOLATED },
    '/tinybench.js': { body: readFileSync(new URL(import.meta.resolve('tinybench'))) },
    ...Object.fromEntries([
      ...Object.values(LEXERS).map((path, index) => [
        `/lexer-${index}.js`,
        { body: readFileSync(path) },
      ]),
      ...bundles.map(({ source }, index) => [`/source-${index}`, { body: source }]),
    ]),
  });
  try {
    const page = await browser.visit('/');
    const counts = { lexerCount: names.length, sourceCount: bundles.length };
    const { times, answers } = await page.evaluate(timeInPage, counts);
    deepStrictEqual(answers, JSON.stringify(bundles.map(({ source }) => parse(source))));
    const medians = Object.fromEntries(
      names.map((name, index) => [name, median(times[index].slice(WARM_UPS))]),
    );
    const title = `Bundles in Chromium ${browser.version}`;
    const ratios = printSpeeds(title, megabytesOf(bundles), medians, names.slice(1));
    return [
      { work: 'bundles in Chromium', peer: 'es-module-lexer', ratio: ratios['modlex parse'] },
    ];
  } finally {
    await browser.close();
  }
}
