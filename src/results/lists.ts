/** Each string once, where it first stands. Most lists are too short to need a set. */
export function withoutRepeats(list: string[]): string[] {
  return list.length > 1 ? Array.from(new Set(list)) : list;
}

/** Sorts a list by `start`, unless it is in order, as it is unless JSDoc or markup has added to it. */
export function inSourceOrder<Entry extends { start: number }>(list: Entry[]): Entry[] {
  for (let index = 1; index < list.length; index++) {
    if (list[index].start < list[index - 1].start)
      return list.sort((first, second) => first.start - second.start);
  }
  return list;
}
