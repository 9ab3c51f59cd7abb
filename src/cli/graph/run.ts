// Reads a project's graph, prints the answer to a question about it, and sums up.

import { realPathOf } from '../../project/files/paths.js';
import { isFile } from '../../project/files/search.js';
import {
  ChangedFileError,
  type Diagnostic,
  type EdgeTally,
  NoEntryError,
  ProjectGraph,
} from '../../project/graph/project-graph.js';
import { remember } from '../../project/remember.js';
import type { Options, Question } from '../arguments.js';
import { formatProblem } from '../problems.js';
import { counted, Progress } from '../progress.js';
import { FAILED, print, printError, refuseUsage, warn } from '../terminal.js';
import { MIN_SHARED_FILES, tuneEngineFor, tuneEngineForSimulation } from '../tuning.js';
import { answerAffected } from './affected.js';
import type { Answerer } from './answer.js';
import { answerCircular } from './circular.js';
import { answerCuts } from './cuts.js';
import { answerEarlyReads } from './early-reads.js';
import { answerFix } from './fix.js';
import { answerGraph, answerMissing, answerOrphans } from './listings.js';
import { answerLoadErrors } from './load-errors.js';
import { answerWhy } from './why.js';

const ANSWERERS: Record<Question, Answerer> = {
  'load-errors': answerLoadErrors,
  fix: answerFix,
  circular: answerCircular,
  'early-reads': answerEarlyReads,
  cuts: answerCuts,
  why: answerWhy,
  graph: answerGraph,
  affected: answerAffected,
  orphans: answerOrphans,
  missing: answerMissing,
};

/** Checks that must fail on empty input. */
const CHECKS: Question[] = ['load-errors', 'fix', 'circular', 'early-reads', 'cuts', 'missing'];

const SIMULATING: Question[] = ['load-errors', 'circular', 'early-reads'];

export async function runOnGraph(options: Options, question: Question): Promise<void> {
  const progress = new Progress(true);
  const graph = readProject(options, progress);
  if (graph.summary.sourceCount === 0 && CHECKS.includes(question)) {
    printDiagnostics(graph.listDiagnostics(true));
    refuseUsage(`--${question} has found no file to read in ${options.paths.join(', ')}`);
  }
  const tally = graph.tallyEdges();
  if (SIMULATING.includes(question)) tuneEngineForSimulation(graph.countLargestGroup());
  try {
    const answer = await ANSWERERS[question](graph, options, tally);
    const { output, notices = [], summary = [], hasFailed } = answer;
    const diagnostics = graph.listDiagnostics(true);
    printDiagnostics(diagnostics);
    progress.failedCount = diagnostics.filter(({ isError }) => isError).length;
    if (hasFailed || progress.failedCount > 0) process.exitCode = FAILED;
    print(output);
    for (const line of notices) warn(line);
    const { hasMetGitignore, frameworksWithAutoImports } = graph.summary;
    progress.finish(hasMetGitignore, [
      formatTally(tally),
      ...summary,
      ...frameworksWithAutoImports.map(
        (name) => `the edges of ${name}'s auto-imports are not known`,
      ),
    ]);
  } catch (error) {
    if (error instanceof NoEntryError) refuseUsage(`--entry: ${error.message}`);
    if (!(error instanceof ChangedFileError)) throw error;
    process.exitCode = FAILED;
    warn(error.message);
  }
}

function readProject(options: Options, progress: Progress): ProjectGraph {
  const { paths, exclude, git, call, alias, condition, question } = options;
  const cwd = realPathOf(process.cwd());
  const graph = ProjectGraph.read(
    {
      paths,
      // A program may start outside the folders that are asked about.
      entryFiles: options.entry?.filter(isFile) ?? [],
      options: {
        cwd,
        exclude,
        git,
        calls: call,
        alias,
        conditions: condition,
        skipTypes: options['skip-types'],
      },
    },
    { keepsBytes: question === 'fix', findsTestLoads: question === 'affected' },
    {
      // A fix compares each file with the bytes that were scanned, which the second thread does not keep.
      minSharedFiles: question === 'fix' ? Number.POSITIVE_INFINITY : MIN_SHARED_FILES,
      // The search for cuts and fixes has hot loops, for which the optimizers pay.
      onStarted: (count) => question === 'cuts' || question === 'fix' || tuneEngineFor(count),
      onScan: (hasFailed) => progress.count(hasFailed),
    },
  );
  progress.hide();
  return graph;
}

/** Prints each error in full, and one line for all warnings that have the same cause. */
function printDiagnostics(diagnostics: Diagnostic[]): void {
  const byCause = new Map<Diagnostic | string, Diagnostic[]>();
  for (const one of diagnostics)
    remember(byCause, one.isError ? one : one.problem.message, () => []).push(one);
  for (const [{ file, problem, isError }, ...others] of byCause.values()) {
    const text = formatProblem(file, problem, { isBrief: !isError });
    printError(
      others.length > 0 ? `${text.trimEnd()} (${others.length + 1} times in all)\n` : text,
    );
  }
}

function formatTally({ count, missing, computedCount }: EdgeTally): string {
  return `${counted(count, 'edge')}, ${missing.length} missing, ${computedCount} computed`;
}
