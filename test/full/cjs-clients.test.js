// Real clients of cjs-module-lexer on `modlex/cjs`, set up by the files on the migration page.

import { readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { COUNT_RUNS, migratedProject } from '../clients/projects.js';
import { outputOf } from '../support/processes.js';

const LIBRARY = {
  'library.cjs': `Object.defineProperty(exports, 'hidden', { value: 3 });
    exports.own = 1;
    function __exportStar(from, to) { Object.assign(to, from); }
    __exportStar(require('./more.cjs'), exports);`,
  'more.cjs': 'exports.passedOn = 2;',
};

/** What the command prints, and the bundles of modlex that ran. */
function runLogged(cwd, args) {
  const env = { ...process.env, MODLEX_RUNS_LOG: `${cwd}/runs.log` };
  const printed = outputOf(process.execPath, args, { cwd, env });
  const bundles = new Set(readFileSync(env.MODLEX_RUNS_LOG, 'utf8').trim().split('\n'));
  return { printed: JSON.parse(printed), bundles: [...bundles].sort() };
}

test('import-in-the-middle hooks both kinds of module, with both lexers replaced', () => {
  const cwd = migratedProject(
    { 'import-in-the-middle': '3.7.2' },
    {
      ...LIBRARY,
      'module.mjs': 'export const first = 1, second = 2;',
      'main.mjs': `import { register } from 'node:module';
        import { Hook } from 'import-in-the-middle';
        // Hooks have a thread of their own, and this loads the counter there.
        register(${JSON.stringify(COUNT_RUNS[1])});
        register('import-in-the-middle/hook.mjs', import.meta.url);
        new Hook((exported) => {
          for (const name of ['passedOn', 'second']) if (name in exported) exported[name] *= 10;
        });
        const [{ own, passedOn }, { first, second }] = [await import('./library.cjs'), await import('./module.mjs')];
        console.log(JSON.stringify([own, passedOn, first, second]));`,
    },
  );
  assert.equal(runLogged(cwd, ['main.mjs']), {
    printed: [1, 20, 1, 20],
    bundles: ['cjs', 'index'],
  });
});

test('Jest imports named exports from CommonJS', () => {
  const cwd = migratedProject(
    { jest: '30.5.2' },
    {
      ...LIBRARY,
      // Jest also asks the loaded module for its keys, so only the lexer can know of `hidden`.
      'names.test.mjs': `import { own, passedOn, hidden } from '../library.cjs';
        test('names', () => expect([own, passedOn, hidden]).toEqual([1, 2, 3]));`,
    },
  );
  const jest = ['node_modules/jest/bin/jest.js', '--json', '--runInBand', '--transform={}'];
  const { printed, bundles } = runLogged(cwd, [
    ...COUNT_RUNS,
    '--experimental-vm-modules',
    ...jest,
  ]);
  assert.equal([printed.numPassedTests, printed.success], [1, true]);
  assert.ok(bundles.includes('cjs'));
});

test.run();
