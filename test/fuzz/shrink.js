/** Removes ever smaller slices of a source, for as long as it still fails. */
export function shrink(source, stillFails) {
  let smallest = source;
  let previous;
  do {
    previous = smallest;
    for (let size = smallest.length >> 1; size > 0; size = size > 24 ? size >> 1 : size - 1) {
      const step = size > 24 ? size >> 2 : 1;
      for (let start = 0; start < smallest.length; ) {
        const candidate = smallest.slice(0, start) + smallest.slice(start + size);
        if (stillFails(candidate)) smallest = candidate;
        else start += step;
      }
    }
  } while (smallest !== previous);
  return smallest;
}
