// Reads a project's graph, prints the answer to a question about it, and sums up.

import { isFile } from '../../project/files/search.js';
import type { Diagnostic } from '../../project/graph/link/diagnostics.js';
import { ChangedFileError } from '../../project/graph/link/module.js';
import { Project } from '../../project/graph/link/project.js';
import { type EdgeTally, tallyEdges } from '../../project/graph/questions/edges.js';
import { NoEntryError } from '../../project/graph/questions/entries.js';
import { remember } from '../../project/remember.js';
import type { Options, Question } from '../arguments.js';
import { formatProblem } from '../problems.js';
import { counted, Progress } from '../progress.js';
import { FAILED, print, printError, refuseUsage, warn } from '../terminal.js';
import { MIN_SHARED_FILES, tuneEngineFor } from '../tuning.js';
import { answerAffected } from './affected.js';
import type { Answerer } from './answer.js';
import { answerCircular } from './circular.js';
import { answerCuts } from './cuts.js';
import { answerEarlyReads } from './early-reads.js';
import { answerGraph, answerMissing, answerOrphans } from './listings.js';
import { type SecondThread, shareScanning, startSecondThread } from './sharing.js';
import { answerWhy } from './why.js';

const ANSWERERS: Record<Question, Answerer> = {
  circular: answerCircular,
  'early-reads': answerEarlyReads,
  cuts: answerCuts,
  why: answerWhy,
  graph: answerGraph,
  affected: answerAffected,
  orphans: answerOrphans,
  missing: answerMissing,
};

/** These would pass if they had read nothing. */
const CHECKS: Question[] = ['circular', 'early-reads', 'cuts', 'missing'];

export async function runOnGraph(options: Options, question: Question): Promise<void> {
  const progress = new Progress(true);
  const project = readProject(options, progress);
  if (project.sources.length === 0 && CHECKS.includes(question)) {
    printDiagnostics(project);
    refuseUsage(`--${question} has found no file to read in ${options.paths.join(', ')}`);
  }
  const tally = tallyEdges(project);
  try {
    const answer = await ANSWERERS[question](project, options, tally);
    const { output, notices = [], summary = [], hasFailed } = answer;
    printDiagnostics(project);
    progress.failedCount = project.diagnostics.errorCount;
    if (hasFailed || progress.failedCount > 0) process.exitCode = FAILED;
    print(output);
    for (const line of notices) warn(line);
    progress.finish(project.search.hasMetGitignore, [
      formatTally(tally),
      ...summary,
      ...formatAutoImports(project),
    ]);
  } catch (error) {
    if (error instanceof NoEntryError) refuseUsage(`--entry: ${error.message}`);
    if (!(error instanceof ChangedFileError)) throw error;
    process.exitCode = FAILED;
    warn(error.message);
  }
}

function readProject(options: Options, progress: Progress): Project {
  const { paths, exclude, git, call, alias, condition } = options;
  let threads: [SecondThread | undefined] | undefined;
  const onFound = (count: number): void => {
    if (count >= MIN_SHARED_FILES) threads ??= [startSecondThread()];
  };
  const project = new Project(
    { exclude, git, calls: call, alias, conditions: condition, skipTypes: options['skip-types'] },
    { onFound, onScan: (hasFailed) => progress.count(hasFailed) },
  );
  for (const path of paths) project.addPath(path);
  // A program may start outside the folders that are asked about.
  for (const path of options.entry?.filter(isFile) ?? []) project.addEntry(path);
  // The search for cuts has hot loops, for which the optimizers pay.
  if (!options.cuts) tuneEngineFor(project.sources.length);
  onFound(project.sources.length);
  if (threads?.[0]) shareScanning(project, threads[0]);
  project.linkAll();
  progress.hide();
  return project;
}

/** Each error in full, and one line for all warnings that have one cause. */
function printDiagnostics(project: Project): void {
  const byCause = new Map<Diagnostic | string, Diagnostic[]>();
  for (const one of project.listDiagnostics())
    remember(byCause, one.isError ? one : one.problem.message, () => []).push(one);
  for (const [{ file, problem, isError }, ...others] of byCause.values()) {
    const text = formatProblem(file, problem, { isBrief: !isError });
    printError(
      others.length > 0 ? `${text.trimEnd()} (${others.length + 1} times in all)\n` : text,
    );
  }
}

function formatAutoImports({ settings }: Project): string[] {
  return [...settings.packageScopes.frameworks]
    .filter(({ hasAutoImports }) => hasAutoImports)
    .map(({ name }) => `the edges of ${name}'s auto-imports are not known`);
}

function formatTally({ count, missing, computedCount }: EdgeTally): string {
  return `${counted(count, 'edge')}, ${missing.length} missing, ${computedCount} computed`;
}
