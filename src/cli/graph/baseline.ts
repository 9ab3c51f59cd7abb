// `--baseline` and `--update-baseline`.

import {
  type Comparison,
  compareWithBaseline,
  knownReadOf,
  type Regression,
} from '../../project/graph/baseline/compare.js';
import { formatBaseline } from '../../project/graph/baseline/format.js';
import { readBaseline, writeBaseline } from '../../project/graph/baseline/store.js';
import type { Project } from '../../project/graph/link/project.js';
import { firstStepOf } from '../../project/graph/questions/cycles.js';
import { findUnread, importsTo, verdictOn } from '../../project/graph/questions/early-reads.js';
import { type Group, shortestWay } from '../../project/graph/questions/groups.js';
import { formatPlace } from '../places.js';
import { formatProblem } from '../problems.js';
import { counted } from '../progress.js';
import { escapeControls, printError } from '../terminal.js';
import type { Answer } from './answer.js';
import { formatArcs, formatRead, formatSize, formatVerdict } from './verdicts.js';

export interface Judgement {
  version: number;
  regressions: Regression[];
  notices: string[];
  isBroken: boolean;
}

function noticesOf(
  { goneCount, renamedCount }: Comparison,
  version: number,
  path: string,
): string[] {
  const update = `update it with --circular --baseline ${path} --update-baseline`;
  if (renamedCount > 0)
    return [
      `${counted(renamedCount, 'file')} of the baseline taken as renamed or moved; ${update}`,
    ];
  const gone = counted(goneCount, version === 1 ? 'edge' : 'line');
  return goneCount > 0
    ? [`Some known cycles are gone, with ${gone} of the baseline; ${update}`]
    : [];
}

export function judgeByBaseline(project: Project, groups: Group[], path: string): Judgement {
  const baseline = readBaseline(path);
  const { version, problem } = baseline;
  if (problem) printError(formatProblem(path, problem));
  const { current } = project.settings.disk;
  const comparison = compareWithBaseline(
    groups,
    baseline,
    (file) => current.at(file) !== undefined,
  );
  const notices = problem ? [] : noticesOf(comparison, version, path);
  return { version, regressions: comparison.regressions, notices, isBroken: problem !== undefined };
}

export function* formatRegression(regression: Regression): Generator<string> {
  const { group, newArcs, newFiles = [], joined = [], newReads = [] } = regression;
  if (newArcs) {
    yield* formatVerdict(group);
    yield '  not in the baseline:\n';
    for (const arc of newArcs)
      yield `    ${formatPlace(firstStepOf(arc))} loads ${escapeControls(arc.to.path)}\n`;
    return;
  }
  yield `${formatSize(group)}, and the baseline does not have this:\n`;
  for (const { path } of newFiles) yield `  ${escapeControls(path)} has joined a cycle\n`;
  if (newFiles.length > 0) yield* formatArcs(shortestWay(group, newFiles[0], newFiles[0]), '    ');
  if (joined.length > 0) {
    const [first, second] = joined;
    yield `  ${escapeControls(`the groups of ${first.path} and ${second.path} have become one`)}\n`;
    yield* formatArcs(
      [...shortestWay(group, first, second), ...shortestWay(group, second, first)],
      '    ',
    );
  }
  for (const read of newReads) yield `  ${formatRead(read)}\n`;
  if (newReads.length > 0) yield* formatArcs(importsTo(newReads[0]), '    ');
}

export function updateBaseline(project: Project, groups: Group[], path: string): Answer {
  const refuse = (why: string): Answer => ({
    output: [],
    notices: [`${path} is not written${why}`],
    hasFailed: true,
  });
  const unreadCount = project.diagnostics.errorCount + findUnread(groups).length;
  if (unreadCount > 0) return refuse(`, since ${counted(unreadCount, 'file')} could not be read`);
  const text = formatBaseline(
    groups.map((group) => ({
      files: group.modules.map((module) => module.path),
      reads: verdictOn(group).reads.map(knownReadOf),
    })),
  );
  const problem = writeBaseline(path, text);
  if (!problem)
    return { output: [], notices: [`${path} now has ${counted(groups.length, 'group')}`] };
  printError(formatProblem(path, problem));
  return refuse(
    problem.text === undefined ? '' : '; to write a new baseline in its place, delete it first',
  );
}
