// Reads a project's graph, prints the answer to a question about it, and sums up.

import { Project } from '../../project/graph/project.js';
import type { Options, Question } from '../arguments.js';
import { formatProblem } from '../problems.js';
import { counted, Progress } from '../progress.js';
import { FAILED, print, printError, refuseUsage } from '../terminal.js';
import type { Answer } from './answer.js';
import { answerCircular } from './circular.js';
import { answerAffected, answerGraph, answerMissing, answerOrphans } from './listings.js';
import { shareReading } from './sharing.js';
import { tuneEngineFor } from './tuning.js';

const ANSWERS: Record<Question, (project: Project, options: Options) => Answer | Promise<Answer>> =
  {
    circular: answerCircular,
    graph: answerGraph,
    affected: answerAffected,
    orphans: answerOrphans,
    missing: answerMissing,
  };

export async function runOnGraph(options: Options, question: Question): Promise<void> {
  const { paths, exclude, git, call, alias, condition, json } = options;
  const progress = new Progress(true);
  const withPlaces = question === 'graph' && json === true;
  const skipsPages = question === 'circular' && !options['all-edges'];
  const project = new Project(
    { exclude, git, calls: call, alias, conditions: condition },
    { withPlaces, skipsPages, onRead: (hasFailed) => progress.count(hasFailed) },
  );
  for (const path of paths) project.addPath(path);
  tuneEngineFor(project.modules.length);
  if (!withPlaces)
    shareReading(project.modules, call, (module, list) => project.read(module, list));
  project.readAll();
  progress.hide();

  const hasTried = progress.readCount + progress.failedCount > 0;
  const { problems } = project;
  for (const { file, problem, isError } of problems)
    printError(formatProblem(file, problem, { isBrief: !isError }));
  if (!hasTried && (question === 'circular' || question === 'missing'))
    refuseUsage(`--${question} has found no file to read in ${paths.join(', ')}`);
  progress.failedCount = problems.filter(({ isError }) => isError).length;

  const { output, notices = [], notes = [], hasFailed } = await ANSWERS[question](project, options);
  if (hasFailed || progress.failedCount > 0) process.exitCode = FAILED;
  print(output);
  for (const line of notices) printError(`${line}\n`);
  progress.finish(project.search.hasMetGitignore, [countEdges(project), ...notes]);
}

function countEdges({ edgeCount, missing, computedCount }: Project): string {
  return `${counted(edgeCount, 'edge')}, ${missing.length} missing, ${computedCount} computed`;
}
