// The runner must not pass a suite that has anything wrong with it.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { root } from '../scripts/bundle.js';
import { makeFolder, run } from './support/processes.js';

const suiteOf = (body) => `import { test } from 'uvu'; ${body}; test.run();`;
const PASSING = suiteOf(`test('a', () => {}); test('b', () => {})`);

function runSuite(files) {
  const folder = makeFolder(files, `${root}build`);
  const { status, stdout } = run(process.execPath, ['test/run.js', folder]);
  return [status, stdout.trimEnd().split('\n').at(-1)];
}

test('passes a good suite', () => {
  assert.equal(runSuite({ 'a.test.js': PASSING }), [0, '2 passed, 0 failed']);
});

test('fails an empty folder', () => {
  assert.equal(runSuite({}), [1, '0 passed, 0 failed']);
});

for (const [fault, source] of Object.entries({
  'a failing test': suiteOf(`test('a', () => { throw new Error('no') })`),
  'a syntax error': 'let let let',
  'a missing import': `import './missing.js'`,
  'a file with no test': suiteOf(''),
  'a hook that throws': suiteOf(
    `test.before(() => { throw new Error('no') }); test('a', () => {})`,
  ),
  'an early exit': suiteOf(`test('a', () => process.exit(0))`),
})) {
  test(`fails on ${fault}`, () => {
    assert.equal(runSuite({ 'a.test.js': PASSING, 'b.test.js': source }), [
      1,
      '2 passed, 1 failed',
    ]);
  });
}

test.run();
