// `readGraph`: the public face of a project's graph. It checks its arguments, and gives plain data.

import { statSync } from 'node:fs';
import { resolve } from 'node:path';
import { dependencies } from '../../api/dependencies.js';
import { placeFinder } from '../../errors/lines.js';
import type { Edge, EntryOptions, Graph, GraphOptions, GraphProblem } from '../../types/graph.js';
import { realPathOf } from '../files/paths.js';
import { isObject, isString, isStringList } from '../settings/settings-file.js';
import { type Diagnostic, NoEntryError, ProjectGraph, type Question } from './project-graph.js';

const OVER_BUDGET =
  'the simulation of its group has run out of its budget, so an early read may be hidden';

/**
 * Reads the files under these paths, and each file that they reach, but nothing in `node_modules`.
 * A file that cannot be read is listed in `problems`, and the rest still counts.
 *
 * @param paths Files and folders. The default is the current folder.
 * @example
 * const graph = await readGraph(['src']);
 * graph.cycles(); // [{ files: ['src/a.ts', 'src/b.ts'], edges, example }]
 */
export async function readGraph(
  paths: readonly string[] = ['.'],
  options: GraphOptions = {},
): Promise<Graph> {
  return readGraphSync(paths, options);
}

/**
 * `readGraph` without the promise.
 *
 * @example
 * const graph = readGraphSync(['src'], { cwd: 'packages/app' });
 * graph.update('src/a.ts', `import './b'`);
 */
export function readGraphSync(paths: readonly string[] = ['.'], options: GraphOptions = {}): Graph {
  checkList(paths, 'The paths of readGraph');
  checkOptions(options);
  const cwd = realPathOf(resolve(options.cwd ?? '.'));
  const graph = ProjectGraph.read(
    { paths: [...paths], entryFiles: [], options: { ...options, cwd } },
    { keepsBytes: true, findsTestLoads: true },
  );
  // Most updates are followed by one question, so these two lists are made when they are read.
  let files: Map<string, Edge[]> | undefined;
  let problems: GraphProblem[] | undefined;
  return {
    get files() {
      files ??= new Map(
        graph.listFiles().map(({ file, describeEdges }) => [file, describeEdges()]),
      );
      return files;
    },
    set files(value) {
      files = value;
    },
    get problems() {
      problems ??= problemsOf(graph);
      return problems;
    },
    set problems(value) {
      problems = value;
    },
    update(file, text) {
      if (!isString(file) || file === '') throw new TypeError('The file of update must be a path');
      if (text !== undefined && !isString(text))
        throw new TypeError('The text of update must be a string');
      graph.update([[file, text === undefined ? undefined : Buffer.from(text)]]);
      files = problems = undefined;
    },
    cycles: (cycleOptions = {}) =>
      graph
        .findGroups({ ...questionOf(cycleOptions), allEdges: cycleOptions.allEdges })
        .groups.map(({ describe }) => describe()),
    loadErrors(entryOptions = {}) {
      const question = questionOf(entryOptions);
      if (graph.countEntryPoints(question) === 0)
        throw new NoEntryError(
          "No entry point was found; name one, as in loadErrors({ entries: ['src/main.ts'] })",
        );
      const { errors } = graph.findLoadErrors(question);
      // Named entry points may have led the simulation to files that it could not read.
      if (question.entries) problems = undefined;
      return errors.map(({ describe }) => describe());
    },
    earlyReads: (entryOptions = {}) =>
      graph.findEarlyReads(questionOf(entryOptions)).reads.map(({ record }) => record),
    affected(changed, affectedOptions = {}) {
      checkList(changed, 'The files of affected');
      checkObject(affectedOptions, 'affected', '{ skipComputed: true }');
      const affected = graph.findAffected(changed, affectedOptions.skipComputed ?? false);
      for (const notice of affected.notices) affectedOptions.onNotice?.(notice);
      return affected.paths;
    },
    cuts: () => graph.planCuts().flatMap(({ cuts }) => cuts.map(({ record }) => record)),
    fix(entryOptions = {}) {
      const { changes, refusal } = graph.planFix(questionOf(entryOptions));
      if (refusal) throw new Error(`No fix can be checked, since ${refusal}`);
      return new Map(changes.map(({ file, after }) => [file, after]));
    },
    why(file, entryOptions = {}) {
      if (!isString(file)) throw new TypeError('The file of why must be a string');
      return (
        graph.findChains(file, questionOf(entryOptions))?.chains.map(({ steps }) => ({ steps })) ??
        []
      );
    },
    orphans: (entryOptions = {}) => graph.findOrphans(questionOf(entryOptions)),
  };
}

function problemsOf(graph: ProjectGraph): GraphProblem[] {
  // The simulation may find that a file is broken after its last dependency.
  graph.findEarlyReads({});
  const overBudget = graph.listGaps().overBudget.map(
    (file): GraphProblem => ({
      file,
      line: null,
      column: null,
      cause: OVER_BUDGET,
      severity: 'warning',
    }),
  );
  return [...graph.listDiagnostics(false).map(describeDiagnostic), ...overBudget];
}

function describeDiagnostic({ file, problem, isError }: Diagnostic): GraphProblem {
  const { text, offset, message } = problem;
  const place = text === undefined ? { line: null, column: null } : placeFinder(text)(offset);
  return { file, ...place, cause: message, severity: isError ? 'error' : 'warning' };
}

function questionOf(options: EntryOptions): Question {
  checkObject(options, 'a question', "{ entries: ['src/main.ts'] }");
  const { entries } = options;
  if (entries !== undefined) checkList(entries, 'entries');
  return { entries };
}

function checkList(value: unknown, name: string): void {
  if (!isStringList(value)) throw new TypeError(`${name} must be an array of strings`);
}

function checkObject(options: unknown, name: string, example: string): void {
  if (!isObject(options))
    throw new TypeError(`The options of ${name} must be an object, such as ${example}`);
}

function checkOptions(options: GraphOptions): void {
  checkObject(options, 'readGraph', '{ git: true }');
  const { exclude = [], conditions = [], alias = {}, calls, cwd } = options;
  checkList(exclude, 'exclude');
  checkList(conditions, 'conditions');
  if (!isObject(alias) || alias instanceof Map || !Object.values(alias).every(isString))
    throw new TypeError(`alias must be an object of paths, such as { '@': 'src' }`);
  if (
    cwd !== undefined &&
    !(isString(cwd) && statSync(resolve(cwd), { throwIfNoEntry: false })?.isDirectory())
  )
    throw new TypeError(
      `cwd must be the path of a folder, and there is none at ${JSON.stringify(cwd)}`,
    );
  dependencies('', { calls });
}
