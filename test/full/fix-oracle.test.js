// `--fix` on generated programs, judged by tsc and by really running them before and after.

import { readGraphSync } from 'modlex/graph';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { loadingProject } from '../fuzz/loading-projects.js';
import { createRandom } from '../fuzz/random.js';
import { typescript } from '../oracle/trees.js';
import { makeProject } from '../support/graphs.js';
import { compile, optionsFor, runEach, settingsFor } from '../support/loading.js';

/** One program holds all of the projects, since tsc takes long to start. An alias would be shared. */
function typeErrorsOf(projects, format) {
  const ts = typescript();
  const files = projects.flatMap((project, number) =>
    Object.entries(project)
      .filter(([name]) => number === 0 || !name.endsWith('.d.ts'))
      .map(([name, source]) => [`${number}/${name}`, source.replaceAll(`'@/`, `'./`)]),
  );
  const compilerOptions = {
    ...optionsFor(format),
    moduleResolution: 'node',
    lib: ['es2022'],
    types: [],
  };
  const folder = makeProject(Object.fromEntries(files));
  const { fileNames, options } = ts.parseJsonConfigFileContent({ compilerOptions }, ts.sys, folder);
  return ts
    .getPreEmitDiagnostics(ts.createProgram(fileNames, options))
    .map(({ file, code }) => `${file?.fileName.slice(folder.length)} ${code}`);
}

const outcomesOf = (projects, format) =>
  runEach(
    projects.map((files) => ({ path: `${makeProject(compile(files, format))}/main.js`, format })),
  );

for (const format of ['esm', 'commonjs']) {
  test(`as ${format}, a fixed program has no new type error, and prints the same`, () => {
    const projects = Array.from({ length: 150 }, (_, number) =>
      loadingProject(createRandom(5, number), { alias: true }),
    );
    const fixOf = (files) =>
      readGraphSync(['.'], { cwd: makeProject({ ...files, ...settingsFor(format) }) }).fix();
    const fixed = projects.map((files) => ({ ...files, ...Object.fromEntries(fixOf(files)) }));
    const [before, after] = [projects, fixed].map((list) => outcomesOf(list, format));
    for (const [number, outcome] of before.entries()) {
      if (!outcome.error && !outcome.seesUndefined)
        assert.equal(after[number], outcome, `project ${number}`);
      assert.is(fixOf(fixed[number]).size, 0, `project ${number} is changed again`);
    }
    const curedCount = before.filter(({ error }, number) => error && !after[number].error).length;
    assert.ok(curedCount >= 10, `${curedCount} crashes have ended`);
    const known = new Set(typeErrorsOf(projects, format));
    assert.ok(known.size < projects.length / 2, [...known].join('\n'));
    assert.equal(
      typeErrorsOf(fixed, format).filter((error) => !known.has(error)),
      [],
    );
  });
}

test.run();
