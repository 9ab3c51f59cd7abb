// Shares the scanning of a large project with a second thread. This one never waits for the other:
// it takes a batch of its own when none has arrived, so it also finishes if that thread fails.

import type { MessagePort, WorkerOptions } from 'node:worker_threads';
import type { Project } from '../../project/graph/link/project.js';
import type { FileRecord } from '../../project/graph/scan/scan-file.js';

/** With fewer files, the thread's start costs more than it saves. */
export const MIN_SHARED_FILES = 4000;
const BATCH_SIZE = 32;

export interface Work {
  paths: string[];
  /** For each path, the names of the calls that count in it. */
  calls: (readonly string[] | undefined)[];
  /** How many of the paths either thread has taken. */
  taken: Int32Array;
  batchSize: number;
  port: MessagePort;
}

export interface Batch {
  start: number;
  records: (FileRecord | null)[];
}

/** Links most of the sources that the project has found so far, in no fixed order. */
export function shareScanning(project: Project): void {
  const modules = project.sources;
  if (modules.length < MIN_SHARED_FILES || require('node:os').availableParallelism() < 2) return;
  const threads: typeof import('node:worker_threads') = require('node:worker_threads');
  const { port1, port2: port } = new threads.MessageChannel();
  const taken = new Int32Array(new SharedArrayBuffer(Int32Array.BYTES_PER_ELEMENT));
  const paths = modules.map(({ file }) => file.path);
  const calls = modules.map(({ file }) => project.callsIn(file));
  const workerData: Work = { paths, calls, taken, batchSize: BATCH_SIZE, port };
  try {
    // With its own `stdout` and `stderr`, Node need not load the streams of this thread.
    const options: WorkerOptions = {
      workerData,
      transferList: [port],
      stdout: true,
      stderr: true,
      env: threads.SHARE_ENV,
    };
    new threads.Worker(`${__dirname}/reader-thread.js`, options).on('error', () => {}).unref();
  } catch {
    // Node's permissions may forbid it.
    return;
  }
  for (;;) {
    const received = threads.receiveMessageOnPort(port1);
    const { start, records }: Batch = received
      ? JSON.parse(received.message)
      : { start: Atomics.add(taken, 0, BATCH_SIZE), records: [] };
    if (start >= paths.length) return;
    const end = Math.min(start + BATCH_SIZE, paths.length);
    for (let index = start; index < end; index++)
      project.link(modules[index], records[index - start]);
  }
}
