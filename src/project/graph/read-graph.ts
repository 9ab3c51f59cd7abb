// `readGraph`: a project's graph as plain data.

import { dependencies } from '../../api/dependencies.js';
import { placeFinder } from '../../errors/lines.js';
import type { EntryOptions, Graph, GraphOptions, GraphProblem } from '../../types/graph.js';
import { isObject, isString, isStringList } from '../settings/settings-file.js';
import type { Diagnostic } from './link/diagnostics.js';
import { byPath, type Module } from './link/module.js';
import { Project } from './link/project.js';
import { findAffected } from './questions/affected/affected.js';
import { describeCut, planCuts } from './questions/cuts.js';
import { describeGroup } from './questions/cycles.js';
import { describeRead, findEarlyReads } from './questions/early-reads.js';
import { describeEdge } from './questions/edges.js';
import { findEntries, moduleAt } from './questions/entries.js';
import { findEntryReads } from './questions/entry-reads.js';
import { findGroups } from './questions/groups.js';
import { findOrphans } from './questions/orphans.js';
import { describeChain, findChains } from './questions/why.js';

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
  checkList(paths, 'The paths of readGraph');
  checkOptions(options);
  const project = new Project(options, { keepsSources: true });
  for (const path of paths) project.addPath(path);
  project.linkAll();
  // This may find that a file is broken after its last dependency, which `problems` has to say.
  const loadGroups = findGroups(project, false);
  const earlyReads = findEarlyReads(loadGroups);
  const entriesOf = (entryOptions: EntryOptions): Module[] | undefined => {
    checkObject(entryOptions, 'a question', "{ entries: ['src/main.ts'] }");
    const { entries } = entryOptions;
    if (entries === undefined) return undefined;
    checkList(entries, 'entries');
    return entries.length > 0 ? findEntries(project, entries) : undefined;
  };
  const modules = [...project.modules].sort(byPath);
  return {
    files: new Map(modules.map((module) => [module.path, module.edges.map(describeEdge)])),
    problems: project.listDiagnostics().map(describeDiagnostic),
    cycles: ({ allEdges } = {}) =>
      (allEdges ? findGroups(project, true) : loadGroups).map(describeGroup),
    earlyReads(entryOptions = {}) {
      const entries = entriesOf(entryOptions);
      const reads = entries ? findEntryReads(project, loadGroups, entries).reads : earlyReads;
      return reads.map(describeRead);
    },
    affected(files, affectedOptions = {}) {
      checkList(files, 'The files of affected');
      checkObject(affectedOptions, 'affected', '{ skipComputed: true }');
      const { paths, notices } = findAffected(
        project,
        files,
        affectedOptions.skipComputed ?? false,
      );
      for (const notice of notices) affectedOptions.onNotice?.(notice);
      return paths;
    },
    cuts: () => loadGroups.flatMap((group) => planCuts(group).cuts.map(describeCut)),
    why(file, entryOptions = {}) {
      if (!isString(file)) throw new TypeError('The file of why must be a string');
      const entries = entriesOf(entryOptions);
      const goal = moduleAt(project, file);
      return goal ? findChains(project, goal, entries).map(describeChain) : [];
    },
    orphans: (entryOptions = {}) => findOrphans(project, entriesOf(entryOptions)),
  };
}

function describeDiagnostic({ file, problem, isError }: Diagnostic): GraphProblem {
  const { text, offset, message } = problem;
  const place = text === undefined ? { line: null, column: null } : placeFinder(text)(offset);
  return { file, ...place, cause: message, severity: isError ? 'error' : 'warning' };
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
  const { exclude = [], conditions = [], alias = {}, calls } = options;
  checkList(exclude, 'exclude');
  checkList(conditions, 'conditions');
  if (!isObject(alias) || alias instanceof Map || !Object.values(alias).every(isString))
    throw new TypeError(`alias must be an object of paths, such as { '@': 'src' }`);
  dependencies('', { calls });
}
