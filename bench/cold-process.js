// One cold start. Prints the milliseconds to import a lexer, start it and lex some files.
//
//   node bench/cold-process.js <URL of the lexer> <file>...

import { readFileSync } from 'node:fs';

const [url, ...files] = process.argv.slice(2);
const sources = files.map((file) => readFileSync(file, 'utf8'));

const start = performance.now();
const { init, parse } = await import(url);
await (typeof init === 'function' ? init() : init);
for (const source of sources) parse(source);
const elapsed = performance.now() - start;

console.log(elapsed);
