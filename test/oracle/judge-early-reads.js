// `node test/oracle/judge-early-reads.js FOLDER…` compares the early reads of real projects with
// those in TypeScript's output. It compiles their files, and runs none.

import { resolve } from 'node:path';
import { readGraph } from 'modlex/graph';
import { expectedEarlyReads, SCRIPT_NAME } from './early-reads.js';

const totals = { expected: 0, missed: 0, false: 0, groups: 0, missedGroups: 0 };
for (const folder of process.argv.slice(2).map((path) => resolve(path))) {
  process.chdir(folder);
  const graph = await readGraph();
  const groups = graph.cycles({ allEdges: true });
  const expected = new Set(groups.flatMap(({ files }) => expectedEarlyReads(graph, files)));
  const found = new Set(
    graph
      .earlyReads()
      .filter(({ file, definedIn }) => SCRIPT_NAME.test(file) && SCRIPT_NAME.test(definedIn))
      .map(({ file, name, definedIn }) => `${file} ${name} ${definedIn}`),
  );
  const missed = [...expected].filter((read) => !found.has(read));
  const extra = [...found].filter((read) => !expected.has(read));
  for (const read of missed) console.log(`${folder}: missed ${read}`);
  for (const read of extra) console.log(`${folder}: false ${read}`);
  const readers = new Set([...expected].map((read) => read.split(' ')[0]));
  const failing = graph.cycles().filter(({ files }) => files.some((file) => readers.has(file)));
  totals.expected += expected.size;
  totals.missed += missed.length;
  totals.false += extra.length;
  totals.groups += failing.length;
  totals.missedGroups += failing.filter(({ earlyReads }) => earlyReads.length === 0).length;
}
console.log(totals);
