// The second thread: it scans batches of files, for as long as there are any to take.

import { basename } from 'node:path';
import { receiveMessageOnPort, workerData } from 'node:worker_threads';
import { readFile } from '../../files/read.js';
import { type FileRecord, scanFile } from '../scan/scan-file.js';
import { asUtf8 } from '../scan/source.js';
import { BATCH_SIZE, type Batch, Counter, type ThreadData, type Work } from './thread-protocol.js';

const { port, counters }: ThreadData = workerData;
Atomics.store(counters, Counter.HasStarted, 1);
Atomics.wait(counters, Counter.HasWork, 0);
const { paths, calls, findsTestLoads } = (receiveMessageOnPort(port) as { message: Work }).message;

function recordAt(index: number): FileRecord | null {
  try {
    return scanFile(
      asUtf8(readFile(paths[index], true)),
      basename(paths[index]),
      calls[index],
      findsTestLoads,
    );
  } catch {
    return null;
  }
}

const takeBatch = (): number => Atomics.add(counters, Counter.Taken, BATCH_SIZE);

for (let start = takeBatch(); start < paths.length; start = takeBatch()) {
  const records = paths.slice(start, start + BATCH_SIZE).map((_, count) => recordAt(start + count));
  const batch: Batch = { start, records };
  // Parsing JSON is quicker than the structured clone of the objects.
  port.postMessage(JSON.stringify(batch));
}
