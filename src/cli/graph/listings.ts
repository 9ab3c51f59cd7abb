// The output of `--graph`, `--affected`, `--orphans` and `--missing`.

import { compareTexts } from '../../project/files/paths.js';
import { findGroups } from '../../project/graph/cycles.js';
import { findAffected, findOrphans } from '../../project/graph/dependents.js';
import { byPath, type Module } from '../../project/graph/module.js';
import type { Project } from '../../project/graph/project.js';
import type { Options } from '../arguments.js';
import { formatJson } from '../json.js';
import { formatPlace } from '../places.js';
import { escapeControls } from '../terminal.js';
import type { Answer } from './answer.js';
import { changedFiles } from './changed.js';
import { drawProject } from './pictures.js';

function* formatPaths(paths: string[], { json }: Options): Generator<string> {
  for (const file of paths) {
    if (json) yield* formatJson({ file });
    else yield `${escapeControls(file)}\n`;
  }
}

export async function answerAffected(project: Project, options: Options): Promise<Answer> {
  const { paths, absent } = await changedFiles(options.affected ?? [], project.settings.disk);
  const output = formatPaths(findAffected(project, paths), options);
  if (absent.length === 0) return { output };
  // A misspelt name would otherwise affect nothing, in silence.
  const first = escapeControls(JSON.stringify(absent[0]));
  const others = absent.length > 1 ? `, and ${absent.length - 1} more` : '';
  return { output, notices: [`Not on the disk, so taken as deleted: ${first}${others}`] };
}

export function answerOrphans(project: Project, options: Options): Answer {
  return { output: formatPaths(findOrphans(project), options) };
}

function* formatGraph({ modules }: Project, { json }: Options): Generator<string> {
  for (const module of [...modules].sort(byPath)) {
    const file = module.file.shownPath;
    if (json) {
      yield* formatJson({ file, dependencies: module.edges() });
      continue;
    }
    const targets = new Set(module.resolutions.flatMap(({ targets }) => targets));
    yield `${escapeControls(file)}\n`;
    for (const path of Array.from(targets, ({ shownPath }) => shownPath).sort(compareTexts))
      yield `  ${escapeControls(path)}\n`;
  }
}

export function answerGraph(project: Project, options: Options): Answer {
  if (options.format === undefined) return { output: formatGraph(project, options) };
  return drawProject(project, findGroups(project, options['all-edges'] ?? false), options);
}

/** Each as a module and the index of its dependency, by path. */
export function missingEdges({ missing }: Project): [Module, number][] {
  return [...missing].sort(([first], [second]) => byPath(first, second));
}

function* formatMissing(edges: [Module, number][], { json }: Options): Generator<string> {
  for (const [module, index] of edges) {
    const step = module.stepAt(index);
    const { file, line, column } = step;
    if (json) yield* formatJson({ file, line, column, ...module.edgeAt(index) });
    else yield `${formatPlace(step)}\n`;
  }
}

export function answerMissing(project: Project, options: Options): Answer {
  const edges = missingEdges(project);
  return { output: formatMissing(edges, options), hasFailed: edges.length > 0 };
}
