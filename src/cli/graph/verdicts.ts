// A group of files as text: whether it can fail, and the imports that show it.

import type { Module } from '../../project/graph/link/module.js';
import { exampleOf, firstStepOf } from '../../project/graph/questions/cycles.js';
import { importsTo, verdictOn } from '../../project/graph/questions/early-reads.js';
import type { Arc, Group } from '../../project/graph/questions/groups.js';
import type { FailingRead } from '../../project/graph/questions/reads.js';
import { formatPlace } from '../places.js';
import { counted } from '../progress.js';
import { escapeControls } from '../terminal.js';

export function formatRead({ reader, start, name, definer }: FailingRead): string {
  const { file, line, column } = reader.placeAt(start);
  const what =
    name === null
      ? `requires ${definer.path} before that has set its exports`
      : `reads ${name} before ${definer.path} has set it`;
  return escapeControls(`${file}:${line}:${column} ${what}`);
}

export function formatSize({ modules: { length } }: Group): string {
  return length === 1 ? '1 file loads itself' : `${length} files load each other`;
}

function formatUnread([first, ...others]: Module[]): string {
  const more = others.length > 0 ? ` and ${counted(others.length, 'other file')}` : '';
  return escapeControls(`${first.path}${more} could not be read to the end`);
}

export function warnOfUnread(unread: Module[]): string {
  return `An early read may be hidden: ${formatUnread(unread)}`;
}

export function* formatArcs(arcs: Arc[], indent: string = '  '): Generator<string> {
  for (const arc of arcs) yield `${indent}${formatPlace(firstStepOf(arc))}\n`;
}

export function* formatVerdict(group: Group): Generator<string> {
  const { reads, unread } = verdictOn(group);
  const isAlone = group.modules.length === 1;
  const [read] = reads;
  if (read) {
    const first = escapeControls(read.first.path);
    yield `${formatSize(group)}, and ${isAlone ? 'fails' : 'fail'} if ${first} is loaded first\n`;
    yield* formatArcs(importsTo(read));
    yield `  ${formatRead(read)}\n`;
    if (reads.length > 1)
      yield `  and ${counted(reads.length - 1, 'more early read')}, which --early-reads lists\n`;
    return;
  }
  const harmless = isAlone
    ? 'reads nothing of itself at load'
    : 'read nothing of each other at load';
  const verdict = unread.length > 0 ? `may fail: ${formatUnread(unread)}` : harmless;
  yield `${formatSize(group)}, and ${verdict}\n`;
  for (const step of exampleOf(group)) yield `  ${formatPlace(step)}\n`;
}

/** For the closing line. */
export function summarizeGroups(groups: Group[]): string[] {
  if (groups.length === 0) return [];
  const files = groups.reduce((sum, { modules }) => sum + modules.length, 0);
  const failing = groups.filter((group) => verdictOn(group).reads.length > 0).length;
  const all = counted(groups.length, 'group');
  return [`${counted(files, 'file')} in cycles`, `${failing} of ${all} can fail`];
}
