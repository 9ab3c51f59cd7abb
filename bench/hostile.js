// Whether time grows in step with size, on shapes that are made to break that.

import { strictEqual } from 'node:assert';
import { scan } from 'modlex';
import { hostileShapes, hostileSource } from '../fixtures/hostile.js';
import { printTable, rounded } from './report.js';
import { timeInTurns } from './timing.js';

/** @returns {Promise<import('./report.js').Headline[]>} */
export async function measureHostileShapes() {
  /** @type {Record<string, Record<string, number>>} */
  const rows = {};
  for (const [name, shape] of Object.entries(hostileShapes)) {
    /** @param {number} size */
    const taskOf = (size) => {
      const source = hostileSource(shape, size);
      const task = () => scan(source, { lang: shape.lang });
      strictEqual(
        task().imports.length,
        (shape.imports ?? 0) * size + 1,
        `scan is wrong on ${name}`,
      );
      return task;
    };
    const tasks = { small: taskOf(shape.size / 10), large: taskOf(shape.size) };
    const { small, large } = await timeInTurns(tasks, { rounds: 3, roundMs: 10 });
    rows[name] = {
      '10× size': shape.size,
      'ms at 1×': rounded(small),
      'ms at 10×': rounded(large),
      growth: rounded(large / small),
    };
  }
  printTable('Hostile shapes: a growth near 10 is linear, and near 100 is quadratic', rows);
  return [];
}
