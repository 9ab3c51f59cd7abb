// Shares the scanning of a project with a second thread. This one never waits for the other: it
// takes a batch of its own when none has arrived, so it also finishes if that thread fails.

import type { MessagePort, WorkerOptions } from 'node:worker_threads';
import type { Linker } from '../link/linker.js';
import type { LinkHooks } from '../link/project.js';
import type { ScanOptions } from '../scan/scanner.js';
import { BATCH_SIZE, type Batch, Counter, type ThreadData, type Work } from './thread-protocol.js';

type Threads = typeof import('node:worker_threads');

/** What a command wants to know and decide while it reads a project. */
export interface ReadHooks {
  /** With fewer files, no second thread is started. */
  readonly minSharedFiles: number;
  /**
   * Called with the number of sources, once the search has ended and any second thread has started.
   * A change to V8's flags before that would make the thread compile Node's own modules anew.
   */
  onStarted(count: number): void;
  onScan(hasFailed: boolean): void;
}

export function sharingHooks(hooks: ReadHooks, { findsTestLoads }: ScanOptions): LinkHooks {
  let isStarted = false;
  let thread: SecondThread | undefined;
  const onFound = (count: number): void => {
    if (isStarted || count < hooks.minSharedFiles) return;
    isStarted = true;
    thread = startSecondThread();
  };
  return {
    onFound,
    beforeLink(linker) {
      onFound(linker.sources.length);
      if (thread) shareScanning(linker, thread, findsTestLoads, hooks);
      else hooks.onStarted(linker.sources.length);
    },
    onScan: ({ problem }) => hooks.onScan(problem !== undefined),
  };
}

interface SecondThread {
  port: MessagePort;
  counters: Int32Array;
}

/** It takes long to start, so it does that while the search for files goes on. */
function startSecondThread(): SecondThread | undefined {
  if ((require('node:os').availableParallelism?.() ?? 1) < 2) return undefined;
  const threads: Threads = require('node:worker_threads');
  const { port1, port2: port } = new threads.MessageChannel();
  const counters = new Int32Array(
    new SharedArrayBuffer(Counter.Count * Int32Array.BYTES_PER_ELEMENT),
  );
  const workerData: ThreadData = { port, counters };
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
    return { port: port1, counters };
  } catch {
    // Node's permissions may forbid it.
    return undefined;
  }
}

/** Links most of the sources that the project has found so far, in no fixed order. */
function shareScanning(
  linker: Linker,
  { port, counters }: SecondThread,
  findsTestLoads: boolean,
  { onStarted, onScan }: ReadHooks,
): void {
  const threads: Threads = require('node:worker_threads');
  const modules = [...linker.sources];
  const work: Work = {
    findsTestLoads,
    paths: modules.map(({ file }) => file.path),
    calls: modules.map(({ file }) => linker.callsIn(file)),
  };
  port.postMessage(work);
  Atomics.store(counters, Counter.HasWork, 1);
  Atomics.notify(counters, Counter.HasWork);
  let isStarting = true;
  for (;;) {
    if (isStarting && Atomics.load(counters, Counter.HasStarted)) {
      isStarting = false;
      onStarted(modules.length);
    }
    const received = threads.receiveMessageOnPort(port);
    const { start, records }: Batch = received
      ? JSON.parse(received.message)
      : { start: Atomics.add(counters, Counter.Taken, BATCH_SIZE), records: [] };
    if (start >= modules.length) break;
    const end = Math.min(start + BATCH_SIZE, modules.length);
    for (let index = start; index < end; index++)
      onScan(linker.link(modules[index], records[index - start]).problem !== undefined);
  }
  if (isStarting) onStarted(modules.length);
}
