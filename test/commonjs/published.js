// Loads published CommonJS modules, and holds a lexer's names against the keys that they have.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { toolPath } from '../../fixtures/packages.js';
import { keysOf } from './keys.js';

/** Loading these loads most of their dependencies too. */
const ENTRIES = [
  'express',
  'postcss',
  'micromatch',
  'glob',
  'semver',
  'ajv',
  'webpack',
  '@babel/core',
  'terser',
  'react',
];

/** Each file that has any keys, with them. */
export function loadPublished() {
  const require = createRequire(toolPath(''));
  for (const entry of ENTRIES) require(entry);
  return Object.values(require.cache)
    .filter(({ filename }) => filename.startsWith(toolPath('')) && /\.c?js$/.test(filename))
    .map(({ filename, exports }) => ({ filename, ...keysOf(exports) }))
    .filter(({ keys }) => keys.length > 0);
}

/** The names of a file, with those of the files that it passes on. */
function namesOf(entry, lex) {
  const names = new Set();
  const files = new Set([entry]);
  for (const file of files) {
    const { exports = [], reexports = [] } = lex(readFileSync(file, 'utf8')) ?? {};
    for (const name of exports) names.add(name);
    for (const specifier of reexports) {
      const path = createRequire(file).resolve(specifier);
      if (/\.c?js$/.test(path)) files.add(path);
    }
  }
  return names;
}

/** The share of files for which no key is missed, and each name that a file does not have. */
export function judge(modules, lex) {
  let completeCount = 0;
  const invented = [];
  for (const { filename, keys, all } of modules) {
    const names = namesOf(filename, lex);
    if (keys.every((key) => names.has(key))) completeCount++;
    for (const name of names)
      if (!all.includes(name)) invented.push(`${filename.slice(toolPath('').length)}: ${name}`);
  }
  return { share: completeCount / modules.length, invented };
}
