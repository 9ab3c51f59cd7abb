// The migration page's recipe, in a project that already has three generations of the lexer.

import { rmSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { root } from '../../scripts/bundle.js';
import {
  applyRecipe,
  COUNT_RUNS,
  documentedFiles,
  existingProject,
  install,
  migratedProject,
  RECIPE,
} from '../clients/projects.js';
import { jsonFromModule, outputOf, run } from '../support/processes.js';

const CLIENTS = {
  webpack: '5.105.0',
  'rollup-plugin-esbuild': '6.2.1',
  'import-in-the-middle': '3.7.2',
};

function clientsOnModlex(cwd) {
  const { check } = documentedFiles(RECIPE);
  return Object.keys(CLIENTS).filter((client) =>
    outputOf('sh', ['-c', check.replace('webpack', client)], { cwd }).endsWith('modlex.cjs\n'),
  );
}

for (const manager of ['npm', 'pnpm', 'yarn']) {
  test(`${manager}: each client gets its own generation, also after a clean install`, () => {
    const cwd = existingProject(manager, CLIENTS);
    assert.equal(clientsOnModlex(cwd), []);
    applyRecipe(manager, cwd);
    assert.equal(clientsOnModlex(cwd), Object.keys(CLIENTS));
    install(manager, cwd);
    rmSync(`${cwd}/node_modules`, { recursive: true });
    install(manager, cwd, true);
    const printed = jsonFromModule(
      `import { realpathSync } from 'node:fs';
      import { createRequire } from 'node:module';
      const records = ${JSON.stringify(Object.keys(CLIENTS))}.map((client) => {
        const require = createRequire(realpathSync('node_modules/' + client) + '/');
        return require('es-module-lexer').parse('import "a"')[0][0];
      });
      console.log(JSON.stringify([records[0].n, records[1].n, records[2].specifier, modlexRuns]));`,
      COUNT_RUNS,
      { cwd },
    );
    assert.equal(printed, ['a', 'a', 'a', 3]);
  });
}

test('the stand-in for version 3 serves all of its entries, with types', () => {
  const program = `import * as full from 'es-module-lexer';
    import * as script from 'es-module-lexer/js';
    import * as minimal from 'es-module-lexer/minimal';
    import * as minimalScript from 'es-module-lexer/minimal/js';
    const names = [
      ...[full, script].map(({ parse }) => parse('import "a"')[0][0].specifier),
      ...[minimal, minimalScript].map(({ parse }) => parse('import "b"')[0][0].n),
    ];`;
  const typed = `${program}\n// @ts-expect-error\nfull.parse('')[0][0].n;`;
  const cwd = migratedProject(
    { 'es-module-lexer': '3.0.6' },
    {
      'typed.mts': typed,
      'typed.cts': typed,
      'tsconfig.json':
        '{ "compilerOptions": { "strict": true, "module": "node16", "noEmit": true } }',
    },
  );
  const print = 'console.log(JSON.stringify([...names, modlexRuns]));';
  assert.equal(jsonFromModule(program + print, COUNT_RUNS, { cwd }), ['a', 'a', 'b', 'b', 2]);
  assert.equal(run(`${root}node_modules/.bin/tsc`, [], { cwd }), {
    status: 0,
    stdout: '',
    stderr: '',
  });
});

test.run();
