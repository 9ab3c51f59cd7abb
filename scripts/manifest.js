// Keeps the entries that `package.json` lists in step with the table.

import { readFileSync, writeFileSync } from 'node:fs';
import { root } from './bundle.js';
import { ENTRIES, formsOf } from './targets.js';

const path = `${root}package.json`;
const text = readFileSync(path, 'utf8');
export const manifest = JSON.parse(text);

export function updateManifest() {
  /** @type {Record<string, unknown>} */
  const exports = {};
  /** @type {Record<string, string[]>} */
  const typePaths = {};
  for (const entry of ENTRIES) {
    for (const { subpath, file } of formsOf(entry)) {
      /** @param {string} format */
      const filesOf = (format) => ({
        types: `./dist/${format}/${entry.name}.d.ts`,
        default: `./dist/${format}/${file}.js`,
      });
      exports[`.${subpath}`] = { import: filesOf('esm'), require: filesOf('cjs') };
      if (subpath) typePaths[subpath.slice(1)] = [filesOf('cjs').types];
    }
  }
  exports['./package.json'] = './package.json';
  const updated = { ...manifest, exports, typesVersions: { '*': typePaths } };
  if (JSON.stringify(updated) !== JSON.stringify(manifest)) {
    writeFileSync(path, `${JSON.stringify(updated, null, 2)}\n`);
  }
}
