// `npm run pack:stand-ins -- FOLDER` writes a tarball for each generation of each peer. A package
// manager's override puts one in the peer's place.

import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { root } from './bundle.js';
import { manifest } from './manifest.js';
import { writeLexer } from './stand-ins/lexers.js';
import { writePrecinct } from './stand-ins/precinct.js';
import { PRECINCT_GENERATIONS, STAND_INS } from './targets.js';

const STAGE = `${root}build/stand-in-packages`;

/**
 * @param {string} peer
 * @param {number} generation
 * @param {(folder: string, label: string) => Promise<object>} writeFiles Gives the package's fields.
 */
async function stage(peer, generation, writeFiles) {
  const name = `modlex-${peer}-${generation}`;
  const folder = `${STAGE}/${name}`;
  const label = `${peer} ${generation}`;
  const fields = {
    name,
    version: manifest.version,
    description: `modlex, in place of ${label}`,
    license: manifest.license,
    ...(await writeFiles(folder, label)),
  };
  cpSync(`${root}LICENSE`, `${folder}/LICENSE`);
  writeFileSync(`${folder}/package.json`, `${JSON.stringify(fields, null, 2)}\n`);
  return folder;
}

const [target, ...extra] = process.argv.slice(2);
if (!target || extra.length > 0 || target.startsWith('-')) {
  console.error('Usage: npm run pack:stand-ins -- FOLDER');
  process.exit(2);
}
// npm runs a script in the package's folder, and says here where the user was.
const destination = resolve(process.env.INIT_CWD ?? '.', target);
mkdirSync(destination, { recursive: true });
rmSync(STAGE, { recursive: true, force: true });
const folders = await Promise.all([
  ...STAND_INS.map((standIn) =>
    stage(standIn.peer, standIn.generation, (folder, label) => writeLexer(folder, label, standIn)),
  ),
  ...PRECINCT_GENERATIONS.map((generation) =>
    stage('precinct', generation, (folder, label) => writePrecinct(folder, label, generation)),
  ),
]);
execFileSync('npm', ['pack', '--loglevel=warn', '--pack-destination', destination, ...folders], {
  stdio: 'inherit',
  shell: process.platform === 'win32',
});
