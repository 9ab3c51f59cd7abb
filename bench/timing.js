// Times tasks against each other on a noisy machine.

import { Bench } from 'tinybench';

/** @param {number[]} values */
export function median(values) {
  return [...values].sort((first, second) => first - second)[values.length >> 1];
}

/**
 * The mean without the lowest and the highest fifth.
 *
 * @param {number[]} values
 */
export function trimmedMean(values) {
  const margin = Math.floor(values.length / 5);
  const kept = values
    .toSorted((first, second) => first - second)
    .slice(margin, values.length - margin);
  return kept.reduce((sum, value) => sum + value) / kept.length;
}

/**
 * The usual milliseconds of each task. In a round each is called once, so that a slow spell of
 * the machine falls on them all, and none finds the caches as its own last call left them.
 *
 * @param {Record<string, import('tinybench').Fn>} tasks
 * @param {{ rounds: number, warmUps: number, average?: typeof median }} plan The warm-up rounds
 *   are not counted.
 * @returns {Promise<Record<string, number>>}
 */
export async function timeInTurns(tasks, { rounds, warmUps, average = median }) {
  /** @type {Map<string, number[]>} */
  const times = new Map(Object.keys(tasks).map((name) => [name, []]));
  for (let round = -warmUps; round < rounds; round++) {
    const bench = new Bench({ time: 0, iterations: 1, warmup: false, throws: true });
    for (const [name, task] of Object.entries(tasks)) bench.add(name, task, { async: false });
    for (const { name, result } of bench.runSync()) {
      if (round >= 0 && result.state === 'completed') times.get(name)?.push(result.latency.p50);
    }
    // oxc frees its trees only when the event loop turns.
    await new Promise(setImmediate);
  }
  return Object.fromEntries([...times].map(([name, samples]) => [name, average(samples)]));
}
