// Compiles the AssemblyScript, to Wasm and to JavaScript.

import { once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import asc from 'assemblyscript/asc';
import binaryen from 'assemblyscript/binaryen';
import { root } from './bundle.js';
import { BINARIES } from './targets.js';

/**
 * Writes `build/<binary>.<target>.wasm`.
 *
 * @param {string} binary One of those in `targets.js`.
 * @param {'release' | 'scalar' | 'debug'} target One of those in `asconfig.json`.
 * @param {string[]} extraArguments
 */
export async function compile(binary, target, extraArguments = []) {
  const { defines, entries } = BINARIES[binary];
  const { error } = await asc.main(
    [
      ...['--baseDir', root, '--target', target, '--outFile', `build/${binary}.${target}.wasm`],
      ...entries,
      ...extraArguments,
      ...defines.flatMap((name) => ['--use', `${name}=1`]),
    ],
    { stderr: process.stderr },
  );
  if (error) throw error;
}

/**
 * Compiles every binary, with a thread for each target.
 *
 * @param {('release' | 'scalar' | 'debug')[]} targets
 * @param {string[]} extraArguments
 */
export function compileAll(targets, extraArguments = []) {
  return Promise.all(
    targets.map(async (target) => {
      const workerData = { target, extraArguments };
      const worker = new Worker(new URL('compile-worker.js', import.meta.url), { workerData });
      // A compiler that crashes ends its thread with no error.
      const [code] = await once(worker, 'exit');
      if (code !== 0) throw new Error(`The compiler has crashed on the target ${target}`);
    }),
  );
}

/** @param {string} name That of a helper in Wasm's text format. */
export function assemble(name) {
  const module = binaryen.parseText(readFileSync(`${root}assembly/${name}.wat`, 'utf8'));
  module.setFeatures(binaryen.Features.GC | binaryen.Features.ReferenceTypes);
  if (!module.validate()) throw new Error(`assembly/${name}.wat is not valid`);
  writeFileSync(`${root}build/${name}.wasm`, module.emitBinary());
  module.dispose();
}

/**
 * Translates a scalar binary into a function that returns the exports of a new instance.
 *
 * @param {string} binary
 */
export function translateToJavaScript(binary) {
  const module = binaryen.readBinary(readFileSync(`${root}build/${binary}.scalar.wasm`));
  module.setFeatures(binaryen.Features.All);
  const translation = module.emitAsmjs();
  module.dispose();
  // Its last lines make one instance and export it, but the wrapper makes instances as it needs.
  const [definitions, instantiation] = translation.split('var retasmFunc');
  if (!instantiation) throw new Error('The output of wasm2js has changed its form');
  const factory = `export default function instantiate() {${definitions}return asmFunc({});}`;
  writeFileSync(`${root}build/${binary}.scalar.js`, factory);
}
