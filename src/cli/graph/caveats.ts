// What may make an answer about a graph incomplete.

import { mayLoad } from '../../project/graph/link/loading.js';
import type { ModuleEdge } from '../../project/graph/link/module.js';
import { type EdgeTally, stepOf } from '../../project/graph/questions/edges.js';
import { formatPlace } from '../places.js';
import { counted } from '../progress.js';

const EXAMPLE_COUNT = 3;

/** A few with different specifiers, and first those that could close a cycle. */
function examplesOf(edges: ModuleEdge[]): string[] {
  const shown = new Map<string, ModuleEdge>();
  for (const edge of [...edges.filter(mayLoad), ...edges]) {
    if (shown.size === EXAMPLE_COUNT) break;
    if (!shown.has(edge.dependency.specifier)) shown.set(edge.dependency.specifier, edge);
  }
  return Array.from(shown.values(), (edge) => `  ${formatPlace(stepOf(edge))}`);
}

function warnOfMissing(edges: ModuleEdge[], hidden: string): string[] {
  const leads = edges.length === 1 ? 'leads' : 'lead';
  return [
    `${counted(edges.length, 'edge')} ${leads} to no file, so ${hidden} may be hidden:`,
    ...examplesOf(edges),
    "--missing lists them all, and --alias NAME=PATH adds a bundler's alias",
  ];
}

function warnOfAliases(edges: ModuleEdge[], hidden: string): string[] {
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

/** The line that says that nothing was found, such as "no cycles", if all files were read. */
export function formatNone(none: string, unreadCount: number): string {
  if (unreadCount === 0) return `${none}\n`;
  return `not known: ${counted(unreadCount, 'file')} could not be read, and none was found in the rest\n`;
}
