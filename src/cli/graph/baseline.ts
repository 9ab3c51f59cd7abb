// The file of `--baseline`: earlier output of `--circular --json`, a line for each group.
// Only `edges` is read, so a line may have any other fields.

import { decodeFile } from '../../project/files/encoding.js';
import { asFileProblem, FileProblem } from '../../project/files/file-problem.js';
import { readFile } from '../../project/files/read.js';
import { isStringList } from '../../project/settings/settings-file.js';

type Pair = [from: string, to: string];

export interface Baseline {
  /** The keys of the edges of each group. */
  groups: string[][];
  /** The first, since a file of another kind would have one in each line. */
  problem?: FileProblem;
}

export function keyOf(pair: Pair): string {
  return pair.join('\0');
}

function isPairList(value: unknown): value is Pair[] {
  return Array.isArray(value) && value.every((pair) => isStringList(pair) && pair.length === 2);
}

/** Its edges, or why it has none. */
function readLine(line: string): Pair[] | string {
  try {
    const edges: unknown = JSON.parse(line)?.edges;
    return isPairList(edges) ? edges : 'it has no "edges" that are pairs of paths';
  } catch {
    return 'it is not JSON';
  }
}

export function readBaseline(path: string): Baseline {
  const baseline: Baseline = { groups: [] };
  try {
    const text = decodeFile(readFile(path));
    for (const { 0: line, index } of text.matchAll(/\S[^\n]*/g)) {
      const edges = readLine(line);
      if (Array.isArray(edges)) baseline.groups.push(edges.map(keyOf));
      else {
        const cause = `this is no line of --circular --json, since ${edges}`;
        baseline.problem ??= new FileProblem(cause, text, index);
      }
    }
  } catch (error) {
    baseline.problem = asFileProblem(error);
  }
  return baseline;
}
