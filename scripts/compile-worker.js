// One thread of `compileAll`.

import { workerData } from 'node:worker_threads';
import { compile } from './compile.js';
import { BINARIES } from './targets.js';

for (const binary of Object.keys(BINARIES)) {
  await compile(binary, workerData.target, workerData.extraArguments);
}
