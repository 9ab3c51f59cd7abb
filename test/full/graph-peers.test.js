// The graph against real package managers, a real compiler and madge.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { ensureMadge, packagePath } from '../../fixtures/packages.js';
import { samplePath } from '../../fixtures/sample-packages.js';
import { install } from '../clients/projects.js';
import { faultsOfCuts } from '../oracle/cycles.js';
import { graphIn, makeProject, pairsOf } from '../support/graphs.js';
import { outputOf } from '../support/processes.js';

function workspaceOf(range) {
  const compilerOptions = {
    composite: true,
    module: 'nodenext',
    rootDir: `\${configDir}/code`,
    outDir: `\${configDir}/made`,
    types: [],
  };
  const member = (name, fields, references = []) => ({
    [`packages/${name}/package.json`]: {
      name: `@w/${name}`,
      version: '1.0.0',
      type: 'module',
      dependencies: Object.fromEntries(
        ['preset', ...references].map((one) => [`@w/${one}`, range]),
      ),
      ...fields,
    },
    [`packages/${name}/tsconfig.json`]: {
      extends: '@w/preset/tsconfig.json',
      include: ['code'],
      references: references.map((one) => ({ path: `../${one}` })),
    },
  });
  return {
    'package.json': { private: true, ...(range === '*' && { workspaces: ['packages/*'] }) },
    ...(range !== '*' && { 'pnpm-workspace.yaml': `packages: ['packages/*']` }),
    'packages/preset/package.json': { name: '@w/preset', version: '1.0.0' },
    'packages/preset/tsconfig.json': { compilerOptions },
    ...member('old', { main: 'made/main.js' }),
    ...member('new', { exports: { './*': { types: './made/*.d.ts', import: './made/*.js' } } }),
    ...member('app', { imports: { '#*': './made/*.js' } }, ['old', 'new']),
    'packages/old/code/main.ts': 'export const a = 1;',
    'packages/new/code/b.ts': 'export const b = 2;',
    'packages/new/code/types.ts': 'export type C = number;',
    'packages/app/code/c.ts': `import type { C } from '@w/new/types'; export const c: C = 3;`,
    'packages/app/code/main.ts': `import { a } from '@w/old'; import { b } from '@w/new/b'; import { c } from '#c'; console.log(a + b + c);`,
  };
}

for (const [manager, range] of [
  ['npm 11', '*'],
  ['pnpm 10', 'workspace:*'],
]) {
  test(`a workspace of ${manager} has the same edges fresh, installed and built`, async () => {
    const cwd = makeProject(workspaceOf(range));
    async function check() {
      const graph = await graphIn(cwd);
      assert.equal(graph.problems, []);
      assert.equal(
        pairsOf(graph).filter((pair) => !/^\S*\/made\//.test(pair)),
        [
          'packages/app/code/c.ts > packages/new/code/types.ts',
          'packages/app/code/main.ts > packages/app/code/c.ts',
          'packages/app/code/main.ts > packages/new/code/b.ts',
          'packages/app/code/main.ts > packages/old/code/main.ts',
        ],
      );
    }
    await check();
    install(manager, cwd);
    await check();
    outputOf(process.execPath, [packagePath('typescript-5/bin/tsc'), '-b', 'packages/app'], {
      cwd,
    });
    assert.is(outputOf(process.execPath, ['packages/app/made/main.js'], { cwd }), '6\n');
    await check();
  });
}

const UNKNOWN_TO_MADGE = ['jsdoc', 'reference-path', 'url'];

for (const [name, folder, extensions] of [
  ['ra-ui-materialui', 'src', 'ts,tsx'],
  ['zod', 'src', 'ts'],
  ['rxjs', 'src', 'ts'],
  ['webpack', 'lib', 'js'],
  ['three', 'src', 'js'],
  ['bootstrap', 'scss', 'scss'],
  ['bootstrap-3', 'less', 'less'],
]) {
  test(`${name} has just the edges that madge finds`, async () => {
    const cwd = samplePath(name);
    const madge = [`${ensureMadge()}node_modules/madge/bin/cli.js`, '--json', '--basedir', '.'];
    const printed = outputOf(process.execPath, [...madge, '--extensions', extensions, folder], {
      cwd,
    });
    const theirs = Object.entries(JSON.parse(printed)).flatMap(([file, targets]) =>
      targets.map((target) => `${file} > ${target}`),
    );
    const ours = [...(await graphIn(cwd, [folder])).files].flatMap(([file, edges]) =>
      edges
        .filter(({ kind }) => !UNKNOWN_TO_MADGE.includes(kind))
        .flatMap(({ targets }) => targets.map((target) => `${file} > ${target}`)),
    );
    assert.ok(theirs.length > 50);
    assert.equal([...new Set(ours)].sort(), theirs.sort());
  });
}

for (const name of ['ra-ui-materialui', 'svelte', 'reka-ui']) {
  test(`the cuts of ${name} end its cycles, and none is needless`, async () => {
    const graph = await graphIn(samplePath(name), ['src']);
    assert.ok(graph.cuts().length > 0);
    assert.equal(faultsOfCuts(graph), []);
  });
}

test.run();
