// A stand-in for precinct beside precinct itself.

import { mkdirSync, symlinkSync } from 'node:fs';
import { createRequire } from 'node:module';
import { toolPath } from '../../fixtures/packages.js';
import { manifest } from '../../scripts/manifest.js';
import { makeFolder, outputOf } from '../support/processes.js';
import { standInsFolder } from '../support/tarball.js';

const forAllTypes = (own) =>
  Object.fromEntries(['es6', 'mjs', 'ts', 'tsx', 'vue'].map((type) => [type, own]));

export const OPTIONS = [
  {},
  forAllTypes({ mixedImports: true }),
  forAllTypes({ skipTypeImports: true }),
  { ...forAllTypes({ skipAsyncImports: true, mixedImports: true, url: true }), includeCore: false },
];

export function outcomeOf(precinct, name, source, options) {
  try {
    return precinct.paperwork(name, { ...options, fileSystem: { readFileSync: () => source } });
  } catch (error) {
    return String(error);
  }
}

/** The lines of the trace that a call writes. */
export function traceOf(call) {
  const lines = [];
  const { write } = process.stderr;
  process.stderr.write = (line) => lines.push(line);
  process.env.MODLEX_TRACE = '1';
  try {
    call();
  } finally {
    process.stderr.write = write;
    delete process.env.MODLEX_TRACE;
  }
  return lines;
}

export function installPrecincts(generation) {
  const cwd = makeFolder({ 'a.js': `import 'a'; require('b')` });
  const theirFolder = toolPath(`precinct-${generation}`);
  const tarball = `${standInsFolder}/modlex-precinct-${generation}-${manifest.version}.tgz`;
  const folder = `${cwd}/node_modules/precinct`;
  mkdirSync(folder, { recursive: true });
  outputOf('tar', ['-xzf', tarball, '--strip-components=1'], { cwd: folder });
  symlinkSync(theirFolder, `${cwd}/node_modules/precinct-original`, 'junction');
  const modules = ['precinct', 'precinct-original'].map(createRequire(`${cwd}/`));
  const [ours, theirs] = modules.map((module) => module.default ?? module);

  return { cwd, folder, theirFolder, modules, ours, theirs };
}
