// The output of `--graph`, `--orphans` and `--missing`.

import { compareTexts } from '../../project/files/paths.js';
import { byPath, type ModuleEdge } from '../../project/graph/link/module.js';
import type { Project } from '../../project/graph/link/project.js';
import { describeEdge, type EdgeTally, stepOf } from '../../project/graph/questions/edges.js';
import { findEntries } from '../../project/graph/questions/entries.js';
import { findGroups } from '../../project/graph/questions/groups.js';
import { findOrphans } from '../../project/graph/questions/orphans.js';
import type { Options } from '../arguments.js';
import { formatJson } from '../json.js';
import { formatPlace } from '../places.js';
import { counted } from '../progress.js';
import { escapeControls } from '../terminal.js';
import type { Answer } from './answer.js';
import { warnOfUnresolved } from './caveats.js';
import { drawProject } from './pictures.js';

export function* formatPaths(paths: string[], { json }: Options): Generator<string> {
  for (const file of paths) {
    if (json) yield* formatJson({ file });
    else yield `${escapeControls(file)}\n`;
  }
}

export function answerOrphans(project: Project, options: Options, tally: EdgeTally): Answer {
  const entries = options.entry && findEntries(project, options.entry);
  const notices = entries ? warnOfUnresolved(tally, 'a use of these files') : [];
  if (entries && tally.computedCount > 0)
    notices.push(`${counted(tally.computedCount, 'computed load')} may reach some of these files`);
  return { output: formatPaths(findOrphans(project, entries), options), notices };
}

function* formatGraph({ modules }: Project, { json }: Options): Generator<string> {
  for (const module of [...modules].sort(byPath)) {
    const file = module.file.shownPath;
    if (json) {
      yield* formatJson({ file, dependencies: module.edges.map(describeEdge) });
      continue;
    }
    const targets = new Set(module.edges.flatMap(({ resolution }) => resolution.targets));
    yield `${escapeControls(file)}\n`;
    for (const path of Array.from(targets, ({ shownPath }) => shownPath).sort(compareTexts))
      yield `  ${escapeControls(path)}\n`;
  }
}

export function answerGraph(project: Project, options: Options): Answer {
  if (options.format === undefined) return { output: formatGraph(project, options) };
  return drawProject(project, findGroups(project, options['all-edges'] ?? false), options);
}

function* formatMissing(edges: ModuleEdge[], { json }: Options): Generator<string> {
  for (const edge of edges) {
    const step = stepOf(edge);
    const { file, line, column } = step;
    if (json) yield* formatJson({ file, line, column, ...describeEdge(edge) });
    else yield `${formatPlace(step)}\n`;
  }
}

export function answerMissing(_: Project, options: Options, { missing }: EdgeTally): Answer {
  return { output: formatMissing(missing, options), hasFailed: missing.length > 0 };
}
