// One first pass. Prints the milliseconds to import a lexer, start it and lex each file once.
//
//   node bench/first-pass-process.js <URL of the lexer> <function> <JSON file that lists paths>

import { readFileSync } from 'node:fs';

const [url, functionName, list] = process.argv.slice(2);
/** @type {string[]} */
const paths = JSON.parse(readFileSync(list, 'utf8'));
const sources = paths.map((path) => readFileSync(path, 'utf8'));
// A tool has used the module loader before it comes to its lexer.
await import('./report.js');

const start = performance.now();
// A commit from before `dependencies` answered that question with `inspect`.
const { init, inspect, [functionName]: lex = inspect } = await import(url);
await (typeof init === 'function' ? init() : init);
if (functionName === 'parse') for (const source of sources) lex(source);
else for (const [index, source] of sources.entries()) lex(source, { filename: paths[index] });
const elapsed = performance.now() - start;

console.log(String(elapsed));
