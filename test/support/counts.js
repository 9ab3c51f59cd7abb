// What the debug builds have done. It is a global, since each of them is bundled apart.

globalThis.modlexCounts ??= { runs: 0, reads: 0, recoveries: 0, needlessReruns: 0 };

export const counts = globalThis.modlexCounts;

export function resetCounts() {
  for (const key of Object.keys(counts)) counts[key] = 0;
}
