/** Each string once, where it first stands. Most lists are too short to need a set. */
export function withoutRepeats(list: string[]): string[] {
  return list.length > 1 ? Array.from(new Set(list)) : list;
}
