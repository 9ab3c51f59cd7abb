// The output of `--why`.

import { isFile } from '../../project/files/search.js';
import { isErased, loads } from '../../project/graph/link/loading.js';
import type { ModuleEdge } from '../../project/graph/link/module.js';
import type { Project } from '../../project/graph/link/project.js';
import { type EdgeTally, stepOf } from '../../project/graph/questions/edges.js';
import { findEntries, moduleAt } from '../../project/graph/questions/entries.js';
import { describeChain, type FoundChain, findChains } from '../../project/graph/questions/why.js';
import type { Options } from '../arguments.js';
import { formatJson } from '../json.js';
import { formatPlace } from '../places.js';
import { escapeControls, refuseUsage } from '../terminal.js';
import type { Answer } from './answer.js';
import { warnOfUnresolved } from './caveats.js';

function markOf(edge: ModuleEdge): string {
  if (loads(edge)) return '';
  if (isErased(edge)) return ' (type only)';
  const { kind } = edge.dependency;
  return kind === 'dynamic' || kind === 'dynamic-glob' ? ' (lazy)' : ` (lazy: ${kind})`;
}

function* formatChains(chains: FoundChain[], goal: string, options: Options): Generator<string> {
  for (const chain of chains) {
    if (options.json) {
      yield* formatJson(describeChain(chain));
      continue;
    }
    const { start, edges } = chain;
    const way = options.entry ? `${start.path} reaches ${goal}` : `${goal} leads back to itself`;
    yield `${escapeControls(edges.length > 0 ? way : `${goal} is an entry`)}\n`;
    for (const edge of edges) yield `  ${formatPlace(stepOf(edge))}${markOf(edge)}\n`;
  }
}

export function answerWhy(project: Project, options: Options, tally: EdgeTally): Answer {
  const { why = '', entry, json } = options;
  const entries = entry && findEntries(project, entry);
  const goal = moduleAt(project, why);
  if (!goal && !isFile(why)) refuseUsage(`--why takes a file, and there is none at '${why}'`);
  const chains = goal ? findChains(project, goal, entries) : [];
  if (goal && chains.length > 0) return { output: formatChains(chains, goal.path, options) };
  const path = goal?.path ?? why;
  const none = entry
    ? `no entry is known to reach ${path}`
    : `${path} is in no known cycle; with --entry, this shows how a program reaches it`;
  return {
    output: json ? [] : [`${escapeControls(none)}\n`],
    notices: warnOfUnresolved(tally, 'a chain'),
    hasFailed: true,
  };
}
