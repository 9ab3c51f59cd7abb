// The playground, as its own script serves it. With SCREENSHOT set, it saves a picture there.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { launchChromium } from '../../fixtures/browser.js';
import { root } from '../../scripts/bundle.js';
import { makeFolder } from '../support/processes.js';

const server = spawn(process.execPath, ['scripts/playground.js'], {
  cwd: root,
  stdio: ['pipe', 'pipe', 'inherit'],
});
process.on('exit', () => server.kill());
const [url] = /http:\S+/.exec(await once(server.stdout, 'data'));
const browser = await launchChromium();
test.after(async () => {
  await browser.close();
  server.kill();
});

async function open() {
  const page = await browser.newPage({ viewport: { width: 1200, height: 640 } });
  await page.goto(url);
  await page.waitForSelector('#records .row');
  return page;
}

const SOURCE = '.cm-content';
const marked = (page, selector) => page.locator(`mark${selector}`).allTextContents();

test('it is on the loopback address, and starts with an example and its time', async () => {
  assert.match(url, /^http:\/\/127\.0\.0\.1:\d+\/$/);
  const page = await open();
  assert.equal(await marked(page, '.references'), ['./user.js', './logo.svg', '../package.json']);
  assert.match(await page.textContent('#status'), /^\d+ characters in [\d.]+ [µm]s$/);
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
});

test('it paints every range, and a record selects its own', async () => {
  const page = await open();
  await page.selectOption('#lang', 'ts');
  await page.fill(SOURCE, `import { a as b } from 'é😀';\nlet c = <A>b;\nexport { c as d }`);
  assert.equal(await marked(page, '.imports.name'), ['a as b', 'é😀']);
  assert.is((await marked(page, '.imports.statement')).join(''), `import { a as b } from 'é😀'`);
  assert.equal(await marked(page, '.exports.name'), ['c', 'd']);
  assert.is(await page.innerText('.row.imports'), 'b from "é😀"');
  await page.click('.imports summary');
  assert.is(await page.evaluate(() => String(getSelection())), 'é😀');
  assert.match(await page.innerText('.row.imports'), /start:.24, end:.27/);
});

test('an error shows at its place, and the next source is read', async () => {
  const page = await open();
  await page.fill(SOURCE, 'a;\nexport { b = }');
  assert.equal(await marked(page, ''), ['=']);
  assert.is(await page.textContent('#records'), 'Line 2, column 12: unexpected "="');
  await page.fill(SOURCE, `require('a')`);
  assert.equal(await marked(page, ''), ['a']);
});

test(`an error speaks of the page's controls`, async () => {
  const page = await open();
  await page.fill(SOURCE, '<p>a</p>');
  await page.selectOption('#lang', 'js');
  assert.match(
    await page.textContent('#records'),
    /looks like JSX, so choose jsx or tsx under Language$/,
  );
});

test('each language has a sample, whose dependencies can be shown alone', async () => {
  const page = await open();
  await page.selectOption('#view', 'dependencies');
  const languages = (await page.locator('#lang option').allTextContents()).slice(1);
  assert.is(languages.length, 14);
  const samples = new Set();
  for (const lang of languages) {
    await page.selectOption('#lang', lang);
    samples.add(await page.textContent(SOURCE));
    const found = await marked(page, '.dependencies');
    assert.ok(
      found.length > 0 && !found.some((text) => /\bno\b|either/.test(text)),
      `${lang}: ${found}`,
    );
  }
  assert.is(samples.size, languages.length);
  assert.equal(await page.locator('summary').allTextContents(), [
    'style-import "theme"',
    'style-url "icons.svg"',
  ]);
});

test('of a long file, only the lines in view are drawn, with their numbers', async () => {
  const page = await open();
  const buffer = Buffer.from(`import 'a';\n`.repeat(90_000));
  await page.setInputFiles('#file', { name: 'long.js', mimeType: 'text/javascript', buffer });
  await page.waitForSelector('text=imports (90000)');
  assert.ok((await page.locator('.cm-line').count()) < 500);
  assert.ok(await page.locator('.cm-lineNumbers').getByText('12', { exact: true }).isVisible());
  await page.locator('.cm-line').first().click();
  await page.keyboard.type(` import 'b';`);
  await page.waitForSelector('text=imports (90001)');
});

test('a dropped file picks its language by name, also in UTF-16', async () => {
  const page = await open();
  const bytes = [...Buffer.from(`\ufeff<p>it's</p><script>import 'a'</script>`, 'utf16le')];
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(content)], 'App.svelte'));
    return transfer;
  }, bytes);
  await page.dispatchEvent(SOURCE, 'drop', { dataTransfer });
  await page.waitForSelector('.row.scripts');
  assert.equal(await marked(page, '.name'), ['a']);
});

test('Enter opens and closes a record, and leaves the source alone', async () => {
  const page = await open();
  await page.fill(SOURCE, `import 'a'`);
  await page.focus('.imports summary');
  for (const openCount of [1, 0]) {
    await page.keyboard.press('Enter');
    assert.is(await page.locator('details[open]').count(), openCount);
  }
  assert.is(await page.textContent(SOURCE), `import 'a'`);
});

async function choose(page, path) {
  const [chooser] = await Promise.all([page.waitForEvent('filechooser'), page.click('#file')]);
  await chooser.setFiles(path);
  await page.waitForSelector('summary:has-text("chosen")', { timeout: 5000 });
}

test('the same file can be opened again, and CRLF counts as two characters', async () => {
  const path = `${makeFolder({ 'a.css': `\r\n\r\n@import 'chosen';\r\n` })}/a.css`;
  const page = await open();
  await choose(page, path);
  await page.click('#sample');
  assert.is(await page.inputValue('#file'), '');
  await choose(page, path);
  assert.match(await page.textContent('details'), /start:.13, end:.19/);
  assert.equal(await marked(page, '.name'), ['chosen']);

  await page.fill(SOURCE, `require('pasted')`);
  assert.equal(await marked(page, '.name'), ['pasted']);
});

test('an open string is marked, and a page or an empty result gets a hint', async () => {
  const page = await open();
  await page.fill(SOURCE, `import 'a\nb`);
  assert.is((await marked(page, '.error')).length, 1);
  await page.fill(SOURCE, '<html><script src="a.js"></script></html>');
  assert.match(await page.textContent('#records'), 'Choose its format under Language');
  await page.fill(SOURCE, 'a + b');
  assert.match(await page.textContent('#records'), 'Nothing was found');
});

test('pasted text stays text', async () => {
  const page = await open();
  const markup = '<img src=x onerror=alert(1)><b>';
  for (const source of [`import '${markup}'`, `export { a "${markup}" }`]) {
    await page.fill(SOURCE, source);
    assert.is(await page.textContent(SOURCE), source);
    assert.match(await page.textContent('#records'), '<img src=x');
    assert.is(await page.locator('img[src], b').count(), 0);
  }
});

test.run();
