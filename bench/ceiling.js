// Only copies and classifies a source, with the lexer's own code. No lexing can be faster.

import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { commonOptions, root } from '../scripts/bundle.js';
import { compile } from '../scripts/compile.js';

/** 16 MiB, which is ample for any sample. */
const EXTRA_PAGES = 256;

/** @returns {Promise<(source: string) => void>} */
export async function loadCeiling() {
  await compile('lexer', 'release', ['bench/classify.ts', '--outFile', 'build/ceiling.wasm']);
  const outfile = `${root}build/copy.js`;
  await build({ ...commonOptions, entryPoints: ['src/engine/copy.ts'], format: 'esm', outfile });
  const { copyString } = await import(pathToFileURL(outfile).href);

  const { instance } = await WebAssembly.instantiate(readFileSync(`${root}build/ceiling.wasm`));
  const lexer = /** @type {{ memory: WebAssembly.Memory, classify(length: number): void }} */ (
    instance.exports
  );
  lexer.memory.grow(EXTRA_PAGES);
  const target = { lexer, bytes: Buffer.from(lexer.memory.buffer) };
  return (source) => {
    copyString(target, source);
    lexer.classify(source.length);
  };
}
