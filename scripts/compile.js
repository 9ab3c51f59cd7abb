// Compiles the AssemblyScript, to Wasm and to JavaScript.

import { readFileSync, writeFileSync } from 'node:fs';
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';
import { root } from './bundle.js';

/**
 * @param {'release' | 'scalar' | 'debug'} target One of those in `asconfig.json`.
 * @param {string[]} extraArguments
 */
export async function compile(target, extraArguments = []) {
  const { error } = await asc.main(['--baseDir', root, '--target', target, ...extraArguments], {
    stderr: process.stderr,
  });
  if (error) throw error;
}

export function assembleStringWriter() {
  const module = binaryen.parseText(readFileSync(`${root}assembly/write-string.wat`, 'utf8'));
  module.setFeatures(binaryen.Features.GC | binaryen.Features.ReferenceTypes);
  if (!module.validate()) throw new Error('assembly/write-string.wat is not valid');
  writeFileSync(`${root}build/write-string.wasm`, module.emitBinary());
  module.dispose();
}

/** Translates the scalar binary into a function that returns the exports of a new instance. */
export function translateToJavaScript() {
  const module = binaryen.readBinary(readFileSync(`${root}build/lexer.scalar.wasm`));
  module.setFeatures(binaryen.Features.All);
  const translation = module.emitAsmjs();
  module.dispose();
  // Its last lines make one instance and export it, but the wrapper makes instances as it needs.
  const [definitions, instantiation] = translation.split('var retasmFunc');
  if (!instantiation) throw new Error('The output of wasm2js has changed its form');
  const factory = `export default function instantiate() {${definitions}return asmFunc({});}`;
  writeFileSync(`${root}build/lexer.scalar.js`, factory);
}
