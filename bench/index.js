// `npm run bench`

import { writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { buildCommit } from './baseline.js';
import { measureBrowser } from './browser.js';
import { drawChart } from './chart.js';
import { measureEslint } from './eslint.js';
import { measureFirstPass } from './first-pass.js';
import { measureGraph } from './graph.js';
import { measureHostileShapes } from './hostile.js';
import { measureMadge } from './madge.js';
import { measurePrograms } from './programs.js';
import { printTable, rounded } from './report.js';
import { ROWS } from './rows.js';
import { moveToRuntime, runtime } from './runtime.js';
import { measureRows } from './throughput.js';
import { measureVite } from './vite.js';

/** @type {Record<string, () => Promise<import('./report.js').Headline[]>>} */
const PARTS = {
  graph: measureGraph,
  eslint: measureEslint,
  'first-pass': () => measureFirstPass(baseline),
  ...Object.fromEntries(
    Object.entries(ROWS).map(([part, rows]) => [part, () => measureRows(part, rows, baseline)]),
  ),
  programs: () => measurePrograms(baseline),
  madge: measureMadge,
  vite: measureVite,
  browser: measureBrowser,
  // These grow the lexer's memory and the heap, so they come last.
  hostile: measureHostileShapes,
};
const USAGE = `Usage: npm run bench -- [--all] [--runtime <name>] [--against <commit>] [--chart <file.svg>] [${Object.keys(PARTS).join(' | ')}]...
With no part named, it runs all but browser, which needs Chromium.`;

function readArguments() {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: {
        all: { type: 'boolean' },
        runtime: { type: 'string' },
        against: { type: 'string' },
        chart: { type: 'string' },
      },
    });
    const unknown = positionals.find((part) => !Object.hasOwn(PARTS, part));
    if (unknown) throw new Error(`Unknown part '${unknown}'`);
    if (values.runtime) moveToRuntime(values.runtime);
    const usual = Object.keys(PARTS).filter((part) => values.all || part !== 'browser');
    const { against, chart } = values;
    const baseline = against ? { name: against, folder: buildCommit(against) } : undefined;
    return { baseline, chart, parts: positionals.length > 0 ? positionals : usual };
  } catch (error) {
    console.error(`${/** @type {Error} */ (error).message}\n${USAGE}`);
    return process.exit(2);
  }
}

const { baseline, chart, parts } = readArguments();
const machine = `${runtime.name}, ${availableParallelism()} cores of ${cpus()[0].model}`;
console.log(machine);

const headlines = [];
for (const part of parts) headlines.push(...(await PARTS[part]()));

const rows = headlines.map(({ work, peer, ratio }) => [
  work,
  { '×': rounded(ratio), against: peer },
]);
if (rows.length > 0) printTable('Summary', Object.fromEntries(rows));
if (chart) writeFileSync(chart, drawChart(headlines, machine));
