// The playground, as its own script serves it. With SCREENSHOT set, it saves a picture there.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { launchChromium } from '../../fixtures/browser.js';
import { root } from '../../scripts/bundle.js';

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
