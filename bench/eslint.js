// The ESLint rule `no-cycle` against that of import-x. Each time is the rule's own, from loading the
// plugin to the last file, and includes building the graph.

import { ensureLinters } from '../fixtures/packages.js';
import { root } from '../scripts/bundle.js';
import { graphProjects } from './graph-projects.js';
import { printTable, rounded } from './report.js';
import { runProgram } from './runtime.js';
import { median } from './timing.js';

const ROUNDS = 3;
/** import-x takes minutes on a project of thousands of files. */
const MAX_PROJECTS = 3;

/** @returns {Promise<import('./report.js').Headline[]>} */
export async function measureEslint() {
  ensureLinters();
  const ratios = graphProjects()
    .slice(0, MAX_PROJECTS)
    .map(({ title, folder }) => {
      /** @type {Record<string, { milliseconds: number, files: string[] }[]>} */
      const runs = { modlex: [], 'import-x': [] };
      for (let round = 0; round < ROUNDS; round++)
        for (const [name, list] of Object.entries(runs))
          list.push(
            JSON.parse(String(runProgram([`${root}bench/eslint-process.js`, name], folder))),
          );
      const timeOf = (/** @type {string} */ name) =>
        median(runs[name].map(({ milliseconds }) => milliseconds));
      const rows = Object.entries(runs).map(([name, [{ files }]]) => [
        name,
        {
          ms: rounded(timeOf(name)),
          'modlex ×': rounded(timeOf(name) / timeOf('modlex')),
          'files named': files.length,
        },
      ]);
      printTable(`no-cycle in ${title}`, Object.fromEntries(rows));
      return timeOf('import-x') / timeOf('modlex');
    });
  const ratio = ratios.reduce((product, one) => product * one) ** (1 / ratios.length);
  return [{ work: "ESLint's no-cycle, beside import-x", peer: 'import-x', ratio }];
}
