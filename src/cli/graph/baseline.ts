// The output of `--baseline` and `--update-baseline`.

import type {
  BaselineStatus,
  ProjectGraph,
  Regression,
} from '../../project/graph/project-graph.js';
import type { Options } from '../arguments.js';
import { formatPlace } from '../places.js';
import { formatProblem } from '../problems.js';
import { counted } from '../progress.js';
import { escapeControls, printError } from '../terminal.js';
import { formatAnnotation } from './annotations.js';
import { type Answer, questionOf } from './answer.js';
import { annotateLoadError, annotateRead, formatRead, formatSteps } from './findings.js';
import { formatSize, formatVerdict } from './verdicts.js';

/** It also prints why the baseline could not be read, if it could not. */
export function noticesOnBaseline(
  status: BaselineStatus | undefined,
  { baseline = '', question }: Options,
): string[] {
  if (!status) return [];
  const { version, problem, goneCount, renamedCount, unrecordableCount } = status;
  if (problem) {
    printError(formatProblem(baseline, problem));
    return [];
  }
  const flag = question === 'load-errors' ? question : 'circular';
  const update = `update it with --${flag} --baseline ${baseline} --update-baseline`;
  if (question === 'load-errors' && version < 3)
    return [`A baseline of version ${version} has no load errors; ${update}`];
  if (question === 'early-reads' && version === 1)
    return [`A baseline of version 1 has no early reads; ${update}`];
  if (unrecordableCount > 0)
    return [
      `Not judged: ${counted(unrecordableCount, 'early read')} of a kind that version 2 of the baseline cannot record; ${update}`,
    ];
  if (renamedCount > 0)
    return [
      `${counted(renamedCount, 'file')} of the baseline treated as renamed or moved; ${update}`,
    ];
  const gone = counted(goneCount, version === 1 ? 'edge' : 'line');
  return goneCount > 0
    ? [`Some known cycles are gone, with ${gone} of the baseline; ${update}`]
    : [];
}

export function* formatRegression(
  regression: Regression,
  hasEntries: () => boolean,
): Generator<string> {
  const { group, newEdges, newFiles, joined, newReads = [], newErrors = [] } = regression;
  if (newEdges) {
    yield* formatVerdict(group, hasEntries);
    yield '  not in the baseline:\n';
    for (const { step, pair } of newEdges)
      yield `    ${formatPlace(step)} loads ${escapeControls(pair[1])}\n`;
    return;
  }
  yield `${formatSize(group)}, and this is new since the baseline:\n`;
  for (const file of newFiles?.files ?? []) yield `  ${escapeControls(file)} has joined a cycle\n`;
  yield* formatSteps(newFiles?.cycle ?? [], '    ');
  if (joined) {
    yield `  ${escapeControls(`the groups of ${joined.files.join(' and ')} have become one`)}\n`;
    yield* formatSteps(joined.cycle, '    ');
  }
  for (const error of newErrors)
    yield `  ${formatRead(error)}, when ${escapeControls(error.first)} is loaded\n`;
  const reported = new Set(newErrors.map(formatRead));
  for (const read of newReads) if (!reported.has(formatRead(read))) yield `  ${formatRead(read)}\n`;
  yield* formatSteps((newErrors[0] ?? newReads[0])?.findSteps() ?? [], '    ');
}

/** Each annotation stands at the import or the read that is new. */
export function* annotateRegression({
  newEdges = [],
  newFiles,
  joined,
  newReads = [],
  newErrors = [],
}: Regression): Generator<string> {
  for (const { step, pair } of newEdges)
    yield formatAnnotation(step, 'New import cycle', [
      `This import of ${pair[1]} is part of a cycle, and is not in the baseline.`,
    ]);
  if (newFiles?.files.length)
    yield formatAnnotation(newFiles.cycle[0], 'New import cycle', [
      `These files have joined a cycle: ${newFiles.files.join(', ')}`,
      ...newFiles.cycle.map(formatPlace),
    ]);
  if (joined)
    yield formatAnnotation(joined.cycle[0], 'New import cycle', [
      `The groups of ${joined.files.join(' and ')} have become one.`,
      ...joined.cycle.map(formatPlace),
    ]);
  yield* newErrors.map(annotateLoadError);
  yield* newReads.map(annotateRead);
}

export function updateBaseline(
  graph: ProjectGraph,
  options: Options,
  caveats: string[],
  summary: string[],
): Answer {
  const { baseline: path = '' } = options;
  const update = graph.updateBaseline(questionOf(options), path);
  const answer = (notice: string): Answer => ({
    output: [],
    notices: [...caveats, notice],
    summary,
    hasFailed: update.kind !== 'written',
  });
  if (update.kind === 'written')
    return answer(
      `${path} now has ${counted(update.groupCount, 'group')} and ${counted(update.errorCount, 'load error')}`,
    );
  if (update.kind === 'incomplete')
    return answer(
      `${path} is not written, since some of the project could not be read or simulated`,
    );
  printError(formatProblem(path, update.problem));
  const advice =
    update.problem.text === undefined
      ? ''
      : '; to write a new baseline in its place, delete it first';
  return answer(`${path} is not written${advice}`);
}
