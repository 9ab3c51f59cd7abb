// What may make an answer about a graph incomplete.

import type { EdgeTally, ProjectGraph, UnresolvedEdge } from '../../project/graph/project-graph.js';
import { formatPlace } from '../places.js';
import { counted } from '../progress.js';

const EXAMPLE_COUNT = 3;

/** Picks a few edges with different specifiers, and prefers those that could close a cycle. */
function examplesOf(edges: UnresolvedEdge[]): string[] {
  const shown = new Map<string, UnresolvedEdge>();
  for (const edge of [...edges.filter(({ mayLoad }) => mayLoad), ...edges]) {
    if (shown.size === EXAMPLE_COUNT) break;
    if (!shown.has(edge.specifier)) shown.set(edge.specifier, edge);
  }
  return Array.from(shown.values(), (edge) => `  ${formatPlace(edge.findStep())}`);
}

function warnOfMissing(edges: UnresolvedEdge[], hidden: string): string[] {
  const leads = edges.length === 1 ? 'leads' : 'lead';
  return [
    `${counted(edges.length, 'edge')} ${leads} to no file, so ${hidden} may be hidden:`,
    ...examplesOf(edges),
    "--missing lists them all, and --alias NAME=PATH adds a bundler's alias",
  ];
}

function warnOfAliases(edges: UnresolvedEdge[], hidden: string): string[] {
  const leads = edges.length === 1 ? 'leads' : 'lead';
  return [
    `${counted(edges.length, 'edge')} ${leads} to a package that nothing declares, and that is named like a folder:`,
    ...examplesOf(edges),
    `If that is an alias, ${hidden} may be hidden until you add it with --alias NAME=PATH`,
  ];
}

/** `hidden` is what the answer may lack, such as "a cycle". */
export function warnOfUnresolved({ missing, likelyAliases }: EdgeTally, hidden: string): string[] {
  return [
    ...(missing.length > 0 ? warnOfMissing(missing, hidden) : []),
    ...(likelyAliases.length > 0 ? warnOfAliases(likelyAliases, hidden) : []),
  ];
}

export function formatUnread([first, ...others]: string[]): string {
  const more = others.length > 0 ? ` and ${counted(others.length, 'other file')}` : '';
  return `${first}${more} could not be read to the end`;
}

/** What the simulation could not judge. `hidden` starts the sentence, as "A load error" does. */
export function warnOfGaps(graph: ProjectGraph, hidden: string): string[] {
  const { unread, overBudget } = graph.listGaps();
  return [
    ...(unread.length > 0 ? [`${hidden} may be hidden: ${formatUnread(unread)}`] : []),
    ...overBudget.map(
      (file) =>
        `${hidden} may be hidden: the simulation has run out of its budget in the group of ${file}`,
    ),
  ];
}

/**
 * Returns the line for an empty result, such as "no cycles", or says that the result is not known.
 */
export function formatNone(none: string, graph: ProjectGraph, simulates: boolean): string {
  const failed = graph.listDiagnostics(true).flatMap(({ file, isError }) => (isError ? file : []));
  const { unread, overBudget } = simulates ? graph.listGaps() : { unread: [], overBudget: [] };
  const unreadCount = new Set([...failed, ...unread]).size;
  if (unreadCount > 0)
    return `not known: ${counted(unreadCount, 'file')} could not be read, and nothing was found in the others\n`;
  return overBudget.length > 0
    ? 'not known: the simulation has run out of its budget\n'
    : `${none}\n`;
}
