// `npm run pack:stand-ins -- FOLDER [NAME]...` writes a tarball for each generation of each peer,
// or for those that are named. A package manager's override puts one in the peer's place.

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
  cpSync(
    `${root}src/stand-ins/${peer === 'precinct' ? 'precinct/' : ''}README.md`,
    `${folder}/README.md`,
  );
  writeFileSync(`${folder}/package.json`, `${JSON.stringify(fields, null, 2)}\n`);
  return folder;
}

/** @type {{ peer: string, generation: number, write: Parameters<typeof stage>[2] }[]} */
const standIns = [];
for (const one of STAND_INS)
  standIns.push({ ...one, write: (folder, label) => writeLexer(folder, label, one) });
for (const generation of PRECINCT_GENERATIONS)
  standIns.push({
    peer: 'precinct',
    generation,
    write: (folder, label) => writePrecinct(folder, label, generation),
  });

/** @param {(typeof standIns)[number]} standIn */
const nameOf = ({ peer, generation }) => `${peer}-${generation}`;

const [target, ...names] = process.argv.slice(2);
const wanted = names.map((name) =>
  standIns.filter((one) => [one.peer, nameOf(one), `modlex-${nameOf(one)}`].includes(name)),
);
if (!target || target.startsWith('-') || wanted.some(({ length }) => length === 0)) {
  console.error(`Usage: npm run pack:stand-ins -- FOLDER [NAME]...
A name is one of these, or a peer's for all its generations: ${standIns.map(nameOf).join(', ')}`);
  process.exit(2);
}
// npm runs a script in the package's folder, and says here where the user was.
const destination = resolve(process.env.INIT_CWD ?? '.', target);
mkdirSync(destination, { recursive: true });
rmSync(STAGE, { recursive: true, force: true });
const folders = await Promise.all(
  [...new Set(names.length > 0 ? wanted.flat() : standIns)].map(({ peer, generation, write }) =>
    stage(peer, generation, write),
  ),
);
execFileSync('npm', ['pack', '--loglevel=warn', '--pack-destination', destination, ...folders], {
  stdio: 'inherit',
  shell: process.platform === 'win32',
});
