// The second thread: it scans batches of files, for as long as there are any to take.

import { basename } from 'node:path';
import { workerData } from 'node:worker_threads';
import { type FileRecord, scanFile } from '../../project/graph/scan/scan-file.js';
import { readSource } from '../../project/graph/scan/source.js';
import type { Batch, Work } from './sharing.js';

const { paths, calls, taken, batchSize, port }: Work = workerData;

/** The first thread scans a file again if it has a problem, and reports that. */
function recordAt(index: number): FileRecord | null {
  try {
    return scanFile(readSource(paths[index]), basename(paths[index]), calls[index]);
  } catch {
    return null;
  }
}

for (
  let start = Atomics.add(taken, 0, batchSize);
  start < paths.length;
  start = Atomics.add(taken, 0, batchSize)
) {
  const records = paths.slice(start, start + batchSize).map((_, count) => recordAt(start + count));
  const batch: Batch = { start, records };
  // Parsing JSON is quicker than receiving the objects.
  port.postMessage(JSON.stringify(batch));
}
