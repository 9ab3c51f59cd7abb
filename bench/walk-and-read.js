// The least that a command can do with a project: find its files, and read each.
//
//   node bench/walk-and-read.js <folder>...

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** @param {string} folder */
function read(folder) {
  for (const entry of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, entry.name);
    if (entry.isDirectory()) read(path);
    else readFileSync(path);
  }
}

for (const folder of process.argv.slice(2)) read(folder);
