// `--fix` on the TypeScript sources of published packages, judged by tsc and by Node.

import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { readGraphSync } from 'modlex/graph';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { cyclicPath } from '../../fixtures/packages.js';
import { loadInWorker } from '../oracle/load-in-worker.js';
import { typescript } from '../oracle/trees.js';
import { modlexIn } from '../support/command.js';
import { makeProject } from '../support/graphs.js';

const MAIN_FILES = { mobx: 'mobx', immer: 'immer', '@tanstack/table-core': 'index' };
const compilerOptions = {
  target: 'es2022',
  module: 'commonjs',
  lib: ['esnext', 'dom'],
  types: [],
  rootDir: 'src',
  outDir: 'out',
  useDefineForClassFields: false,
  strictNullChecks: true,
};

/** Compiles the project, and returns its type errors and what it exports. */
async function judge(cwd, main) {
  const ts = typescript();
  const { fileNames, options } = ts.parseJsonConfigFileContent({ compilerOptions }, ts.sys, cwd);
  const program = ts.createProgram(fileNames, options);
  const typeErrors = ts
    .getPreEmitDiagnostics(program)
    .map(({ file, code }) => `${file?.fileName} ${code}`);
  program.emit();
  // A bundler defines this name for mobx.
  writeFileSync(
    `${cwd}/load.cjs`,
    `globalThis.__DEV__ = true; module.exports = require('./out/${main}');`,
  );
  return { typeErrors: typeErrors.sort(), ...(await loadInWorker(`${cwd}/load.cjs`)) };
}

const countInCycles = (cwd) =>
  readGraphSync(['src'], { cwd })
    .cycles()
    .flatMap(({ files }) => files).length;

for (const [name, main] of Object.entries(MAIN_FILES)) {
  test(`${name} keeps its types and its exports, and has fewer files in cycles`, async () => {
    const cwd = makeProject({
      'package.json': { main: `out/${main}.js` },
      'tsconfig.json': { compilerOptions },
    });
    cpSync(cyclicPath(`${name}/src`), `${cwd}/src`, { recursive: true });
    const before = await judge(cwd, main);
    assert.ok(before.names?.length > 5, before.error);
    const count = countInCycles(cwd);
    const barrel = readFileSync(`${cwd}/src/${main}.ts`, 'utf8');
    const { status, stderr } = modlexIn(cwd, ['--fix', 'src']);
    assert.is(status, 0, stderr);
    console.log(`${name}: ${stderr.trimEnd().split('\n').at(-1)}`);
    assert.ok(countInCycles(cwd) < count, stderr);
    assert.equal(await judge(cwd, main), before);
    assert.is(
      readFileSync(`${cwd}/src/${main}.ts`, 'utf8').split('export').length,
      barrel.split('export').length,
    );
    assert.match(modlexIn(cwd, ['--fix', 'src']).stderr, 'nothing to fix');
  });
}

test.run();
