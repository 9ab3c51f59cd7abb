// Compiles generated programs, runs them, and holds modlex's load errors against what happens.

import { posix } from 'node:path';
import { readGraphSync } from 'modlex/graph';
import * as assert from 'uvu/assert';
import { root } from '../../scripts/bundle.js';
import { typescript } from '../oracle/trees.js';
import { makeProject } from './graphs.js';
import { outputOf } from './processes.js';

export const optionsFor = (format) => ({
  target: 'es2022',
  module: format === 'esm' ? 'esnext' : 'commonjs',
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
  isolatedModules: true,
  paths: { '@/*': ['./*'] },
});

/** The files that say which format the sources are compiled to. */
export const settingsFor = (format) => ({
  'package.json': { type: format === 'esm' ? 'module' : 'commonjs' },
  'tsconfig.json': { compilerOptions: optionsFor(format) },
});

export const isSource = (name) => /(?<!\.d)\.ts$/.test(name);

/** All sources lie in one folder, so the alias stands for that. */
export function compile(files, format) {
  const compilerOptions = optionsFor(format);
  const sources = Object.entries(files).filter(([name]) => isSource(name));
  return Object.fromEntries(
    sources.map(([name, source]) => [
      name.replace(/ts$/, 'js'),
      typescript().transpileModule(source.replaceAll(`'@/`, `'./`), { compilerOptions }).outputText,
    ]),
  );
}

/** For each `{ path, format }`, its `error`, whether it `seesUndefined`, and what it has `printed`. */
export function runEach(programs) {
  const args = ['--experimental-vm-modules', `${root}test/oracle/run-each.js`];
  return JSON.parse(outputOf(process.execPath, args, { input: JSON.stringify(programs) }));
}

/**
 * Loads each project from each of its files. `judged` is what modlex reads, and `run` what Node runs.
 * Returns, for each load, its `outcome`, modlex's `errors`, and a `title` that shows the sources.
 */
export function loadFromEach(projects, format) {
  const loads = projects.flatMap(({ judged, run }) => {
    const graph = readGraphSync(['.'], { cwd: makeProject(judged) });
    const folder = makeProject(run);
    const sources = Object.entries(judged).filter(([name]) => /(?<!\.d)\.[jt]s$/.test(name));
    const text = sources.map(([name, source]) => `// ${name}\n${source}`).join('\n');
    return sources.map(([name]) => ({
      path: posix.join(folder, name.replace(/ts$/, 'js')),
      format,
      errors: graph.loadErrors({ entries: [name] }),
      title: `${text}\nfrom ${name}, as ${format}`,
    }));
  });
  return runEach(loads.map(({ path }) => ({ path, format }))).map((outcome, index) => ({
    ...loads[index],
    outcome,
  }));
}

/** Each crash is found, and nothing that loads cleanly is said to throw. */
export function assertAgreement(loads) {
  for (const { outcome, errors, title } of loads) {
    const shown = `${title}: ${JSON.stringify([outcome, errors])}`;
    if (outcome.error || outcome.seesUndefined) assert.ok(errors.length > 0, `missed: ${shown}`);
    if (!outcome.error)
      assert.not.ok(
        errors.some(({ effect }) => effect === 'throws'),
        `false: ${shown}`,
      );
  }
  const crashCount = loads.filter(({ outcome }) => outcome.error).length;
  assert.ok(
    crashCount > loads.length / 20 && crashCount < loads.length * 0.9,
    `${crashCount} of ${loads.length} crash`,
  );
}
