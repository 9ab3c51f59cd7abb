// The messages between the command and its second thread.

import type { MessagePort } from 'node:worker_threads';
import type { FileRecord } from '../scan/scan-file.js';

export const BATCH_SIZE = 32;

export const enum Counter {
  /** Set once the second thread runs its own code. */
  HasStarted,
  /** Set once the `Work` has been posted. */
  HasWork,
  /** How many of its paths either thread has taken. */
  Taken,
  Count,
}

export interface ThreadData {
  port: MessagePort;
  counters: Int32Array;
}

export interface Work {
  findsTestLoads: boolean;
  paths: string[];
  /** For each path, the names of the calls that count in it. */
  calls: (readonly string[] | undefined)[];
}

export interface Batch {
  start: number;
  /** `null` for a file with a problem, which the first thread scans again and reports. */
  records: (FileRecord | null)[];
}
