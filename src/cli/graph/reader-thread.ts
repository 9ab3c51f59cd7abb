// The second thread: it reads and lexes batches of files, for as long as there are any to take.

import { workerData } from 'node:worker_threads';
import { readFile } from '../../project/files/read.js';
import { listDependencies, optionsForFile } from '../../project/graph/listing.js';
import type { Dependency } from '../../types/dependencies.js';
import type { Batch, Work } from './sharing.js';

const { paths, calls, taken, batchSize, port }: Work = workerData;

/** The first thread reads a file again if it has a problem, and reports that. */
function listOf(path: string): Dependency[] | null {
  try {
    return listDependencies(readFile(path, true), optionsForFile(path, calls));
  } catch {
    return null;
  }
}

for (
  let start = Atomics.add(taken, 0, batchSize);
  start < paths.length;
  start = Atomics.add(taken, 0, batchSize)
) {
  const batch: Batch = { start, lists: paths.slice(start, start + batchSize).map(listOf) };
  // Parsing JSON is quicker than receiving the objects.
  port.postMessage(JSON.stringify(batch));
}
