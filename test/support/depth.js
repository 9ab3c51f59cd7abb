// How much each test takes on. `npm test` takes a part, and `npm run test:full` takes all.

export const isFull = Boolean(process.env.FULL_TESTS);

/** All of a list, or in the short run one in every `stride`. */
export function someOf(list, stride) {
  return isFull ? list : list.filter((_, index) => index % stride === 0);
}
