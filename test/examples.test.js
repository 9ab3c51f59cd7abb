import { pathToFileURL } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { root } from '../scripts/bundle.js';
import { makeFolder, outputOf, run } from './support/processes.js';

function runExample(name, cwd, ...args) {
  return outputOf(process.execPath, [`${root}examples/${name}.js`, ...args], { cwd });
}

test('rewrite-imports', () => {
  const untouched = `import './a.js'; import 'https://a.test/b.js'; import(\`c/\${d}\`); // import 'e'`;
  const cwd = makeFolder({
    'hot.js': `import { ref } from 'vue'; import('@a/b'); import.meta.hot?.accept();`,
    'cold.js': `${untouched}\nimport.meta.url`,
  });
  assert.is(
    runExample('rewrite-imports', cwd, 'hot.js'),
    'import { createHotContext as __hot } from "/@client"; import.meta.hot = __hot(import.meta.url); ' +
      'import { ref } from "/@modules/vue"; import("/@modules/@a/b"); import.meta.hot?.accept();',
  );
  assert.is(runExample('rewrite-imports', cwd, 'cold.js'), `${untouched}\nimport.meta.url`);
});

test('style-imports', () => {
  const source = `import all, { Button, DatePicker as Picker, type Theme } from 'ui';
import { Other } from 'other';
export default <Button>it's</Button>;`;
  assert.is(
    runExample('style-imports', makeFolder({ 'App.tsx': source }), 'App.tsx', 'ui'),
    `import 'ui/es/button/style';\nimport 'ui/es/date-picker/style';\n${source}`,
  );
});

test('prebundle', async () => {
  const cwd = makeFolder({
    'main.js': `import 'modern'; import './a.css'; import('./lazy/page.ts')`,
    'lazy/page.ts': `import type { A } from 'types'; import '../main.js'; import 'legacy'; import 'named/sub.js'`,
    'node_modules/modern/index.js': `export * from './inner.js'; export default 1`,
    'node_modules/modern/inner.js': 'export const inner = 2',
    'node_modules/named/sub.js': 'export const only = 3',
    'node_modules/legacy/index.js': 'exports.count = 4',
  });
  assert.is(runExample('prebundle', cwd, 'main.js', 'deps'), 'modern\nlegacy\nnamed/sub.js\n');
  const load = async (name) => ({ ...(await import(pathToFileURL(`${cwd}/deps/${name}.mjs`))) });
  assert.equal(await load('modern'), { default: 1, inner: 2 });
  assert.equal(await load('named_sub.js'), { only: 3 });
  assert.equal(await load('legacy'), { default: { count: 4 }, count: 4 });
});

test('with no arguments, each prints its usage', () => {
  for (const name of ['prebundle', 'rewrite-imports', 'style-imports']) {
    const { status, stderr } = run(process.execPath, [`examples/${name}.js`]);
    assert.is(status, 2);
    assert.match(stderr, new RegExp(`^Usage: node examples/${name}.js <.*>\n$`));
  }
});

test.run();
