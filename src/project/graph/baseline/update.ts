// Writes a project's groups, early reads and load errors to its baseline.

import { existsSync } from 'node:fs';
import type { FileProblem } from '../../files/file-problem.js';
import type { EntryPoint } from '../entry-points/entry-points.js';
import type { Group } from '../link/groups.js';
import { pathOf } from '../link/module.js';
import type { Simulation } from '../simulate/simulation.js';
import { emptyBaseline, formatBaseline, type KnownError } from './format.js';
import { knownErrorOf, knownReadOf, RunScope } from './records.js';
import { readBaseline, writeBaseline } from './store.js';

export type BaselineUpdate =
  | { kind: 'written'; groupCount: number; errorCount: number }
  /** Some of the project could not be judged, so the baseline would be wrong. */
  | { kind: 'incomplete' }
  | { kind: 'failed'; problem: FileProblem };

/** One for each read. An error of a program covers that of tests. */
function eachOnce(errors: KnownError[]): KnownError[] {
  const byRead = new Map<string, KnownError>();
  for (const error of errors) {
    const key = JSON.stringify(error.slice(0, 3));
    if (byRead.get(key)?.[3] !== 'program') byRead.set(key, error);
  }
  return [...byRead.values()];
}

/** It keeps the comments, and the lines about files or entry points that this run has not read. */
export function updateBaseline(
  simulation: Simulation,
  groups: readonly Group[],
  named: readonly EntryPoint[] | undefined,
  path: string,
): BaselineUpdate {
  const { project, gaps } = simulation;
  const reads = simulation.findEarlyReads().map(knownReadOf);
  const errors = simulation
    .findLoadFailures(() => named ?? simulation.findEntryPoints())
    .map(knownErrorOf);
  if (
    gaps.unread.size + gaps.overBudget.size > 0 ||
    project.listDiagnostics(true).some(({ isError }) => isError)
  )
    return { kind: 'incomplete' };
  const earlier = existsSync(path) ? readBaseline(path, true) : emptyBaseline(1);
  if (earlier.problem) return { kind: 'failed', problem: earlier.problem };
  const scope = new RunScope(project);
  const isElsewhere = (files: string[]): boolean =>
    files.some((file) => !scope.covers(file)) &&
    !files.some((file) => scope.exists(file) && scope.covers(file));
  const contents = {
    groups: [
      ...groups.map(({ modules }) => modules.map(pathOf)),
      ...earlier.groups.filter(isElsewhere),
    ],
    reads: [...reads, ...earlier.reads.filter(([file]) => !scope.covers(file))],
    errors: eachOnce([
      ...errors,
      ...earlier.errors.filter((error) => !scope.coversError(error, named)),
    ]),
  };
  const problem = writeBaseline(path, formatBaseline(contents, earlier));
  return problem
    ? { kind: 'failed', problem }
    : { kind: 'written', groupCount: contents.groups.length, errorCount: contents.errors.length };
}
