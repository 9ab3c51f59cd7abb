// The output of `--graph`, `--orphans` and `--missing`.

import type { EdgeTally, ProjectGraph, UnresolvedEdge } from '../../project/graph/project-graph.js';
import type { Options } from '../arguments.js';
import { formatJson } from '../json.js';
import { formatPlace } from '../places.js';
import { counted } from '../progress.js';
import { escapeControls } from '../terminal.js';
import { formatAnnotation } from './annotations.js';
import { type Answer, questionOf } from './answer.js';
import { warnOfUnresolved } from './caveats.js';
import { drawProject } from './pictures.js';

export function* formatPaths(paths: string[], { json }: Options): Generator<string> {
  for (const file of paths) {
    if (json) yield* formatJson({ file });
    else yield `${escapeControls(file)}\n`;
  }
}

export function answerOrphans(graph: ProjectGraph, options: Options, tally: EdgeTally): Answer {
  const orphans = graph.findOrphans(questionOf(options));
  const notices = options.entry ? warnOfUnresolved(tally, 'a use of these files') : [];
  if (options.entry && tally.computedCount > 0)
    notices.push(
      `${counted(tally.computedCount, 'computed import')} may reach some of these files`,
    );
  return { output: formatPaths(orphans, options), notices };
}

function* formatGraph(graph: ProjectGraph, { json }: Options): Generator<string> {
  for (const { file, listTargets, describeEdges } of graph.listFiles()) {
    if (json) {
      yield* formatJson({ file, dependencies: describeEdges() });
      continue;
    }
    yield `${escapeControls(file)}\n`;
    for (const path of listTargets(true)) yield `  ${escapeControls(path)}\n`;
  }
}

export function answerGraph(graph: ProjectGraph, options: Options): Answer {
  if (options.format === undefined) return { output: formatGraph(graph, options) };
  return drawProject(graph, graph.findGroups(questionOf(options)).groups, options);
}

function* formatMissing(edges: UnresolvedEdge[], { json, format }: Options): Generator<string> {
  for (const edge of edges) {
    const step = edge.findStep();
    const { file, line, column, specifier } = step;
    if (json) yield* formatJson({ file, line, column, ...edge.describe() });
    else if (format)
      yield formatAnnotation(step, 'Missing import', [
        `${JSON.stringify(specifier)} leads to no file.`,
      ]);
    else yield `${formatPlace(step)}\n`;
  }
}

export function answerMissing(_: ProjectGraph, options: Options, { missing }: EdgeTally): Answer {
  return { output: formatMissing(missing, options), hasFailed: missing.length > 0 };
}
