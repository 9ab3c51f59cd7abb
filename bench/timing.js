// Times tasks against each other on a noisy machine.

import { Bench } from 'tinybench';

/** @param {number[]} values */
export function median(values) {
  return values.toSorted((first, second) => first - second)[values.length >> 1];
}

/**
 * The median milliseconds of each task. The tasks take turns in short rounds, so that a slow spell
 * of the machine falls on them all. A first round warms them up, and is not counted.
 *
 * @param {Record<string, import('tinybench').Fn>} tasks
 * @param {{ rounds: number, roundMs: number }} plan With a `roundMs` of 0, a round is one call.
 * @returns {Promise<Record<string, number>>}
 */
export async function timeInTurns(tasks, { rounds, roundMs }) {
  /** @type {Map<string, number[]>} */
  const times = new Map(Object.keys(tasks).map((name) => [name, []]));
  for (let round = 0; round <= rounds; round++) {
    const bench = new Bench({ time: roundMs, iterations: 1, warmup: false, throws: true });
    for (const [name, task] of Object.entries(tasks)) bench.add(name, task, { async: false });
    for (const { name, result } of bench.runSync()) {
      if (round > 0 && result.state === 'completed') times.get(name)?.push(result.latency.p50);
    }
    // oxc frees its trees only when the event loop turns.
    await new Promise(setImmediate);
  }
  return Object.fromEntries([...times].map(([name, medians]) => [name, median(medians)]));
}
