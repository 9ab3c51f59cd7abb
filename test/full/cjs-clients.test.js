// Real clients of cjs-module-lexer on its stand-ins, set up by the files in the stand-ins' README.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { migratedProject, runTraced } from '../clients/projects.js';

const LIBRARY = {
  'library.cjs': `Object.defineProperty(exports, 'hidden', { value: 3 });
    exports.own = 1;
    function __exportStar(from, to) { Object.assign(to, from); }
    __exportStar(require('./more.cjs'), exports);`,
  'more.cjs': 'exports.passedOn = 2;',
};

test('import-in-the-middle hooks both kinds of module, with both lexers replaced', () => {
  const cwd = migratedProject(
    { 'import-in-the-middle': '3.7.2' },
    {
      ...LIBRARY,
      'module.mjs': 'export const first = 1, second = 2;',
      'main.mjs': `import { register } from 'node:module';
        import { Hook } from 'import-in-the-middle';
        register('import-in-the-middle/hook.mjs', import.meta.url);
        new Hook((exported) => {
          for (const name of ['passedOn', 'second']) if (name in exported) exported[name] *= 10;
        });
        const [{ own, passedOn }, { first, second }] = [await import('./library.cjs'), await import('./module.mjs')];
        console.log(JSON.stringify([own, passedOn, first, second]));`,
    },
  );
  assert.equal(runTraced(cwd, ['main.mjs']), {
    printed: [1, 20, 1, 20],
    peers: ['cjs-module-lexer 2', 'es-module-lexer 3'],
  });
});

for (const [version, generation] of [
  ['29.7.0', 1],
  ['30.5.2', 2],
]) {
  test(`Jest ${version} imports named exports from CommonJS`, () => {
    const cwd = migratedProject(
      { jest: version },
      {
        ...LIBRARY,
        // Jest also asks the loaded module for its keys, so only the lexer can know of `hidden`.
        'names.test.mjs': `import { own, passedOn, hidden } from './library.cjs';
        test('names', () => expect([own, passedOn, hidden]).toEqual([1, 2, 3]));`,
      },
    );
    const jest = [
      'node_modules/jest/bin/jest.js',
      '--json',
      '--runInBand',
      '--transform={}',
      '--testMatch=**/*.test.mjs',
    ];
    const { printed, peers } = runTraced(cwd, ['--experimental-vm-modules', ...jest]);
    assert.equal([printed.numPassedTests, printed.success], [1, true]);
    assert.ok(peers.includes(`cjs-module-lexer ${generation}`));
  });
}

test.run();
