// `readGraph`: a project's graph as plain data.

import { dependencies } from '../../api/dependencies.js';
import { placeFinder } from '../../errors/lines.js';
import type { Graph, GraphOptions, GraphProblem } from '../../types/graph.js';
import { isObject, isString, isStringList } from '../settings/settings-file.js';
import { describeGroup, findGroups } from './cycles.js';
import { findAffected, findOrphans } from './dependents.js';
import { byPath } from './module.js';
import { Project, type Trouble } from './project.js';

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
  const project = new Project(options, { withPlaces: true });
  for (const path of paths) project.addPath(path);
  project.readAll();
  // This may read files, so it is done before they can change.
  const loadGroups = findGroups(project, false);
  const modules = [...project.modules].sort(byPath);
  return {
    files: new Map(modules.map((module) => [module.file.shownPath, module.edges()])),
    problems: project.problems.map(describeTrouble),
    cycles: ({ allEdges } = {}) =>
      (allEdges ? findGroups(project, true) : loadGroups).map(describeGroup),
    affected(files) {
      checkList(files, 'The files of affected');
      return findAffected(project, files);
    },
    orphans: () => findOrphans(project),
  };
}

function describeTrouble({ file, problem, isError }: Trouble): GraphProblem {
  const { text, offset, message } = problem;
  const place = text === undefined ? { line: null, column: null } : placeFinder(text)(offset);
  return { file, ...place, cause: message, severity: isError ? 'error' : 'warning' };
}

function checkList(value: unknown, name: string): void {
  if (!isStringList(value)) throw new TypeError(`${name} must be an array of strings`);
}

function checkOptions(options: GraphOptions): void {
  if (!isObject(options as unknown))
    throw new TypeError('The options of readGraph must be an object, such as { git: true }');
  const { exclude = [], conditions = [], alias = {}, calls } = options;
  checkList(exclude, 'exclude');
  checkList(conditions, 'conditions');
  if (!isObject(alias) || alias instanceof Map || !Object.values(alias).every(isString))
    throw new TypeError(`alias must be an object of paths, such as { '@': 'src' }`);
  dependencies('', { calls });
}
