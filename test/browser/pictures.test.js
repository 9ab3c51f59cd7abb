// Real Graphviz and Mermaid draw the pictures, and every name stays text.

import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { openBrowser } from '../../fixtures/browser.js';
import { samplePath } from '../../fixtures/sample-packages.js';
import { modlexIn } from '../support/command.js';
import { importsOf, makeProject } from '../support/graphs.js';
import { outputOf } from '../support/processes.js';

const NAMES = [
  'a"] --> b["',
  '[id]/(c){d}',
  '<b>e<i>&amp;#35;',
  'f\\N\\',
  '`**g**`__h__$$i$$',
  'j\nk',
  '1. é变',
  'fa:fa-car %%',
].map((name) => `${name}.js`);
const LABELS = [...NAMES, 'a.js', 'deep/b.js'].map((name) => name.replace('\n', '\\u000a')).sort();

const cwd = makeProject({
  ...Object.fromEntries(NAMES.map((name) => [name, ''])),
  'ring/a.js': `${importsOf(['./deep/b.js', ...NAMES.map((name) => `../${name}`)])}\nexport let a`,
  'ring/deep/b.js': `import { a } from '../a.js'; a`,
});

const browser = await openBrowser({
  '/': { body: '<!doctype html><script src="mermaid.js"></script>' },
  '/mermaid.js': { body: readFileSync(samplePath('mermaid/dist/mermaid.min.js')) },
});
test.after(browser.close);
const page = await browser.visit('/');

const DRAWERS = {
  dot: {
    lines: '.edge > path',
    draw: (input) => outputOf('dot', ['-Tsvg'], { input }),
    labels: '.node text',
  },
  mermaid: {
    lines: 'path[fill="none"]',
    draw: (text) =>
      page.evaluate(async (code) => (await mermaid.render('picture', code)).svg, text),
    labels: '.node',
  },
};

for (const [format, { draw, labels, lines }] of Object.entries(DRAWERS)) {
  async function drawn(...args) {
    const svg = await draw(modlexIn(cwd, [...args, '--format', format]).stdout);
    return page.evaluate(
      ([markup, ofLabels, ofLines]) => {
        document.body.innerHTML = markup;
        const strokes = Array.from(
          document.querySelectorAll(ofLines),
          (line) => getComputedStyle(line).stroke,
        );
        return {
          labels: Array.from(
            document.querySelectorAll(ofLabels),
            (node) => node.textContent,
          ).sort(),
          lines: strokes.length,
          red: strokes.filter((stroke) => stroke === 'rgb(209, 36, 47)').length,
        };
      },
      [svg, labels, lines],
    );
  }

  test(`${format}: a graph, with its cycle marked`, async () => {
    assert.equal(await drawn('--graph'), { labels: LABELS, lines: NAMES.length + 2, red: 2 });
  });

  test(`${format}: only the cycles, and folders in place of files`, async () => {
    assert.equal(await drawn('--circular', '--collapse', '2'), {
      labels: ['ring', 'ring/deep'],
      lines: 2,
      red: 2,
    });
    assert.equal((await drawn('--graph', '--collapse', '1')).labels, ['.', '[id]', 'ring']);
  });

  test(`${format}: a group has a box named for its folder, and --cuts marks only its steps`, async () => {
    assert.equal(await drawn('--cuts'), { labels: ['a.js', 'deep/b.js'], lines: 2, red: 1 });
    assert.match(await page.evaluate(() => document.querySelector('.cluster').textContent), 'ring');
  });
}

test.run();
