// Really loads a file of a package, in a thread of its own so that nothing has been loaded before.

import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import { Worker } from 'node:worker_threads';

const LOADER = `const { parentPort, workerData } = require('node:worker_threads');
import(workerData).then(
  (loaded) => parentPort.postMessage({ names: Object.keys({ ...loaded.default, ...loaded }).sort() }),
  (error) => parentPort.postMessage({ error: String(error) }),
);`;

/** Returns the `error` that loading throws, or else the `names` that the file exports. */
export async function loadInWorker(path) {
  const workerData = pathToFileURL(path).href;
  const worker = new Worker(LOADER, { eval: true, workerData, stderr: true });
  const [outcome] = await once(worker, 'message');
  await worker.terminate();
  return outcome;
}
