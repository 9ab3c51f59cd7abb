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
  await page.waitForSelector('#records button');
  return page;
}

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
  await page.fill('#source', `import { a as b } from 'é😀';\nlet c = <A>b;\nexport { c as d }`);
  assert.equal(await marked(page, '.imports.name'), ['a as b', 'é😀']);
  assert.is((await marked(page, '.imports')).join(''), `import { a as b } from 'é😀'`);
  assert.equal(await marked(page, '.exports.name'), ['c', 'd']);
  await page.click('button.imports');
  const selected = await page.$eval('#source', (area) =>
    area.value.slice(area.selectionStart, area.selectionEnd),
  );
  assert.is(selected, 'é😀');
});

test('an error shows at its place, and the next source is read', async () => {
  const page = await open();
  await page.fill('#source', 'a;\nexport { b = }');
  assert.equal(await marked(page, ''), ['=']);
  assert.is(await page.textContent('#records'), 'Parse error input:2:12: unexpected "="');
  await page.fill('#source', `require('a')`);
  assert.equal(await marked(page, ''), ['a']);
});

test('a dropped file picks its language by name, also in UTF-16', async () => {
  const page = await open();
  const bytes = [...Buffer.from(`\ufeff<p>it's</p><script>import 'a'</script>`, 'utf16le')];
  const dataTransfer = await page.evaluateHandle((content) => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([new Uint8Array(content)], 'App.svelte'));
    return transfer;
  }, bytes);
  await page.dispatchEvent('#source', 'drop', { dataTransfer });
  await page.waitForSelector('button.scripts');
  assert.equal(await marked(page, '.name'), ['a']);
});

test('pasted text stays text', async () => {
  const page = await open();
  const markup = '<img src=x onerror=alert(1)><b>';
  for (const source of [`import '${markup}'`, `export { a "${markup}" }`]) {
    await page.fill('#source', source);
    assert.is(await page.textContent('#highlights'), `${source} `);
    assert.match(await page.textContent('#records'), '<img src=x');
    assert.is(await page.locator('img, b').count(), 0);
  }
});

test.run();
