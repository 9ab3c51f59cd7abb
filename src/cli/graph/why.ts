// The output of `--why`.

import { isFile } from '../../project/files/search.js';
import type { ChainReport, EdgeTally, ProjectGraph } from '../../project/graph/project-graph.js';
import type { Options } from '../arguments.js';
import { formatJson } from '../json.js';
import { formatPlace } from '../places.js';
import { escapeControls, refuseUsage } from '../terminal.js';
import { type Answer, questionOf } from './answer.js';
import { warnOfUnresolved } from './caveats.js';

function markOf(kind: string): string {
  if (kind === 'loads') return '';
  if (kind === 'erased') return ' (type only)';
  return kind === 'dynamic' || kind === 'dynamic-glob' ? ' (lazy)' : ` (lazy: ${kind})`;
}

function* formatChains(chains: ChainReport[], goal: string, options: Options): Generator<string> {
  for (const { start, steps, kinds } of chains) {
    if (options.json) {
      yield* formatJson({ steps });
      continue;
    }
    const heading = options.entry ? `${start} reaches ${goal}` : `${goal} leads back to itself`;
    yield `${escapeControls(steps.length > 0 ? heading : `${goal} is an entry`)}\n`;
    for (const [index, step] of steps.entries())
      yield `  ${formatPlace(step)}${markOf(kinds[index])}\n`;
  }
}

export function answerWhy(graph: ProjectGraph, options: Options, tally: EdgeTally): Answer {
  const { why = '', entry, json } = options;
  const found = graph.findChains(why, questionOf(options));
  if (!found && !isFile(why)) refuseUsage(`--why takes a file, and there is none at '${why}'`);
  if (found?.chains.length) return { output: formatChains(found.chains, found.file, options) };
  const path = found?.file ?? why;
  const none = entry
    ? `no entry is known to reach ${path}`
    : `${path} is in no known cycle; with --entry, this shows how a program reaches it`;
  return {
    output: json ? [] : [`${escapeControls(none)}\n`],
    notices: warnOfUnresolved(tally, 'a chain'),
    hasFailed: true,
  };
}
