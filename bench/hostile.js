// Whether time grows in step with size, on shapes that are made to break that.

import { strictEqual } from 'node:assert';
import { inspect } from 'modlex/inspect';
import { hostileShapes, hostileSource } from '../fixtures/hostile.js';
import { printTable, rounded } from './report.js';
import { timeInTurns } from './timing.js';

/** @returns {Promise<import('./report.js').Headline[]>} */
export async function measureHostileShapes() {
  /** @type {Record<string, Record<string, number>>} */
  const rows = {};
  for (const [name, shape] of Object.entries(hostileShapes)) {
    /** @param {number} parts How many sources share the shape's size. */
    const taskOf = (parts) => {
      const size = shape.size / parts;
      const source = hostileSource(shape, size);
      // The results are kept, so that the garbage collector has the same work at both sizes.
      const task = () => Array.from({ length: parts }, () => inspect(source, { lang: shape.lang }));
      const expected = (shape.imports ?? 0) * size + 1;
      strictEqual(task()[0].imports.length, expected, `inspect is wrong on ${name}`);
      return task;
    };
    const tasks = { tenSmall: taskOf(10), large: taskOf(1) };
    const { tenSmall, large } = await timeInTurns(tasks, { rounds: 3, warmUps: 1 });
    const small = tenSmall / 10;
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
