// Emits the declarations of the entries, and of the modules that those refer to.

import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import { root } from './bundle.js';
import { ENTRIES, FORMATS } from './targets.js';

/** Each format gets its own copy, since TypeScript tells the format of a file by its folder. */
export async function emitTypes() {
  const compiler = `${root}node_modules/typescript/bin/tsc`;
  execFileSync(process.execPath, [compiler, '-p', `${root}src`], { stdio: 'inherit' });
  const { scan } = await import(pathToFileURL(`${root}dist/esm/index.js`).href);

  // A set's loop also visits what is added to it on the way.
  const paths = new Set(ENTRIES.map(({ name }) => `entries/${name}.d.ts`));
  for (const path of paths) {
    const text = readFileSync(`${root}build/types/src/${path}`, 'utf8');
    for (const { specifier } of scan(text, { lang: 'ts' }).imports) {
      paths.add(posix.join(path, '..', specifier.replace(/js$/, 'd.ts')));
    }
    // The declarations of an entry lie beside its bundle, one folder up.
    const published = path.replace(/^entries\//, '');
    for (const format of FORMATS) {
      mkdirSync(`${root}dist/${format}/${posix.dirname(published)}`, { recursive: true });
      const moved = published === path ? text : text.replaceAll(`'../`, `'./`);
      const isOneValue =
        format === 'cjs' &&
        ENTRIES.some((entry) => entry.isOneValue && published === `${entry.name}.d.ts`);
      writeFileSync(
        `${root}dist/${format}/${published}`,
        isOneValue ? moved.replace('export default', 'export =') : moved,
      );
    }
  }
  writeFileSync(`${root}dist/cjs/package.json`, '{ "type": "commonjs" }\n');
}
