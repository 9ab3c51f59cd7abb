// Whether time grows in step with size, on shapes that are made to break that.

import { strictEqual } from 'node:assert';
import { inspect } from 'modlex/inspect';
import { hostileShapes, hostileSource } from '../fixtures/hostile.js';
import { hostileMarkup, hostileMarkupSource, MARKUP_SIZE } from '../fixtures/hostile-markup.js';
import { printTable, rounded } from './report.js';
import { timeInTurns } from './timing.js';

/**
 * @param {number} size
 * @param {(size: number) => () => unknown} readerOf Makes a source of a size, and checks its result.
 */
async function measureGrowth(size, readerOf) {
  /** @param {number} parts How many sources share the size. */
  const taskOf = (parts) => {
    const read = readerOf(size / parts);
    // The results are kept, so that the garbage collector has the same work at both sizes.
    return () => Array.from({ length: parts }, read);
  };
  const tasks = { tenSmall: taskOf(10), large: taskOf(1) };
  const { tenSmall, large } = await timeInTurns(tasks, { rounds: 3, warmUps: 1 });
  const small = tenSmall / 10;
  return {
    '10× size': size,
    'ms at 1×': rounded(small),
    'ms at 10×': rounded(large),
    growth: rounded(large / small),
  };
}

/** @returns {Promise<import('./report.js').Headline[]>} */
export async function measureHostileShapes() {
  /** @type {Record<string, Record<string, number>>} */
  const rows = {};
  for (const [name, shape] of Object.entries(hostileShapes)) {
    rows[name] = await measureGrowth(shape.size, (size) => {
      const source = hostileSource(shape, size);
      const read = () => inspect(source, { lang: shape.lang });
      const expected = (shape.imports ?? 0) * size + 1;
      strictEqual(read().imports.length, expected, `inspect is wrong on ${name}`);
      return read;
    });
  }
  for (const [name, shape] of Object.entries(hostileMarkup)) {
    rows[name] = await measureGrowth(MARKUP_SIZE, (size) => {
      const source = hostileMarkupSource(shape, size);
      const read = () => inspect(source, { lang: shape.lang });
      const { imports, assets } = read();
      strictEqual(
        (imports.at(-1) ?? assets.at(-1))?.specifier,
        'end',
        `inspect is wrong on ${name}`,
      );
      return read;
    });
  }
  printTable('Hostile shapes: a growth near 10 is linear, and near 100 is quadratic', rows);
  return [];
}
