// Seeded random numbers, so that every input can be made again from its seed and number.

import { xoroshiro128plus } from 'pure-rand/generator/xoroshiro128plus';

const WARM_UP_DRAWS = 4;

export function createRandom(seed, inputNumber) {
  const generator = xoroshiro128plus(Math.imul(seed, 0x9e3779b1) ^ inputNumber);
  // Neighbouring seeds start out alike.
  for (let draw = 0; draw < WARM_UP_DRAWS; draw++) generator.next();
  const below = (limit) => Math.floor(((generator.next() >>> 0) / 2 ** 32) * limit);
  return {
    below,
    oneIn: (odds) => below(odds) === 0,
    pick: (choices) => choices[below(choices.length)],
  };
}
