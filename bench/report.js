// How figures are printed.

/** @typedef {{ work: string, peer: string, ratio: number }} Headline */
/** @typedef {{ name: string, folder: string }} Baseline The build of another commit. */

/** @param {number} value */
export function rounded(value) {
  return Number(value.toPrecision(3));
}

/**
 * @param {{ source: string }[]} samples
 * @returns {number} In millions of code units.
 */
export function megabytesOf(samples) {
  return samples.reduce((sum, { source }) => sum + source.length, 0) / 1e6;
}

/**
 * @param {string} title
 * @param {Record<string, Record<string, number | string>>} rows
 */
export function printTable(title, rows) {
  console.log(`\n${title}`);
  console.table(rows);
}

/**
 * Prints each contender's speed, and returns its ratio to the fastest of the peers.
 *
 * @param {string} title
 * @param {number} megabytes
 * @param {Record<string, number>} times In milliseconds.
 * @param {string[]} peers
 */
export function printSpeeds(title, megabytes, times, peers) {
  const peerTime = Math.min(...peers.map((peer) => times[peer]));
  const rows = Object.entries(times).map(([name, time]) => [
    name,
    { 'MB/s': rounded((megabytes / time) * 1000), '× fastest peer': rounded(peerTime / time) },
  ]);
  printTable(`${title}, ${rounded(megabytes)} MB`, Object.fromEntries(rows));
  return Object.fromEntries(Object.entries(times).map(([name, time]) => [name, peerTime / time]));
}
