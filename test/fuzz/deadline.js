// Ends a check that hangs. No timer fires while Wasm loops, but the timeout of a script does.

import { createContext, Script } from 'node:vm';

/** Far more than any input takes on a busy machine. */
const DEADLINE_MS = 120_000;
const context = createContext({});
const call = new Script('run()');

export function withDeadline(run, timeout = DEADLINE_MS) {
  context.run = run;
  return call.runInContext(context, { timeout });
}
