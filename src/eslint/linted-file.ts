// Finds the linted file in its project's graph, and reports at offsets of that file.

import { dirname, isAbsolute, resolve } from 'node:path';
import { placeFinder } from '../errors/lines.js';
import type { FileProblem } from '../project/files/file-problem.js';
import { realPathOf } from '../project/files/paths.js';
import { hasKnownType } from '../project/files/search.js';
import type { FileQuestions, ProjectGraph, Span } from '../project/graph/project-graph.js';
import { remember } from '../project/remember.js';
import { findRoot } from './root.js';
import type { RuleContext } from './types.js';
import { WatchedGraph } from './watched-graph.js';

const SCRIPT_NAME = /\.[cm]?[jt]sx?$/i;

const rootsByFolder = new Map<string, string>();
const graphsByRoot = new Map<string, WatchedGraph>();
const warnings = new Set<string>();

export interface LintedFile {
  readonly graph: ProjectGraph;
  readonly questions: FileQuestions;
  /** Moves a span of the file into the text that ESLint has, unless it lies outside that. */
  locate(span: Span): Span | undefined;
}

/** For what concerns the whole project, and so belongs to no linted file. */
export function warnOnce(message: string): void {
  if (!warnings.has(message)) process.emitWarning(message, 'modlex');
  warnings.add(message);
}

export function report(context: RuleContext, { start, end }: Span, message: string): void {
  const { sourceCode } = context;
  const [from, to] = [start, end].map((index) =>
    sourceCode.getLocFromIndex(Math.min(index, sourceCode.text.length)),
  );
  context.report({ loc: { start: from, end: to }, message });
}

function describeProblem({ message, text, offset }: FileProblem): string {
  return text === undefined ? message : `${message}, at line ${placeFinder(text)(offset).line}`;
}

/** It gives nothing for a file that modlex does not read, or that the project excludes. */
export function openLintedFile(context: RuleContext): LintedFile | undefined {
  const { filename, physicalFilename = filename, cwd, sourceCode } = context;
  if (!hasKnownType(physicalFilename)) return undefined;
  const path = realPathOf(
    isAbsolute(physicalFilename) ? physicalFilename : resolve(cwd, physicalFilename),
  );
  const root = remember(rootsByFolder, `${cwd}\0${dirname(path)}`, () =>
    realPathOf(findRoot(resolve(dirname(path)), realPathOf(cwd))),
  );
  const watched = remember(graphsByRoot, root, () => new WatchedGraph(root));
  const text = sourceCode.text.replace(/^\ufeff/, '');
  let questions: FileQuestions | undefined;
  let offset = 0;
  // A processor, or a linter that reads only scripts, passes a block of the file.
  const isBlock = filename !== physicalFilename;
  if (isBlock || !SCRIPT_NAME.test(path)) {
    questions = watched.open(path, undefined);
    offset = questions?.readText()?.indexOf(text) ?? -1;
    if (offset < 0 && isBlock) {
      if (questions)
        warnOnce(`${physicalFilename} is not checked, since a processor has changed its code`);
      return undefined;
    }
  }
  if (!questions || offset < 0) {
    questions = watched.open(path, text);
    offset = 0;
  }
  const locate = ({ start, end }: Span): Span | undefined =>
    start >= offset && start <= offset + text.length
      ? { start: start - offset, end: end - offset }
      : undefined;
  return questions && { graph: watched.graph, questions, locate };
}

const checkedVersions = new WeakSet<object>();

/** A file that cannot be read is reported where it is imported, and once for the whole project. */
export function reportUnread(
  context: RuleContext,
  { graph, questions, locate }: LintedFile,
  hidden: string,
): void {
  const own = questions.findProblem();
  if (own)
    report(
      context,
      { start: 0, end: 0 },
      `modlex cannot read this file (${describeProblem(own)}), so ${hidden} may be hidden.`,
    );
  for (const { file, problem, ...span } of questions.findUnreadImports()) {
    const located = locate(span);
    if (located)
      report(
        context,
        located,
        `modlex cannot read ${file} (${describeProblem(problem)}), so ${hidden} may be hidden.`,
      );
  }
  if (checkedVersions.has(graph.version)) return;
  checkedVersions.add(graph.version);
  for (const { file, problem, isError } of graph.listDiagnostics(false))
    if (isError || hasKnownType(file))
      warnOnce(`${file} cannot be read (${describeProblem(problem)}), so a cycle may be hidden`);
  for (const file of graph.listGaps().overBudget)
    warnOnce(
      `The simulation of the cycle of ${file} has run out of its budget, so a load error may be hidden`,
    );
}
