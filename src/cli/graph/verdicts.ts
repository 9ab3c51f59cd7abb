// A group of files as text: whether it fails, and the imports that show it.

import type { GroupReport } from '../../project/graph/project-graph.js';
import { counted } from '../progress.js';
import { escapeControls } from '../terminal.js';
import { formatAnnotation } from './annotations.js';
import { formatUnread } from './caveats.js';
import { formatRead, formatSteps } from './findings.js';

export function formatSize({ files: { length } }: GroupReport): string {
  return length === 1 ? '1 file loads itself' : `${length} files load each other`;
}

function headingOf(group: GroupReport, hasEntries: () => boolean): string {
  const verdict = group.findVerdict();
  const size = formatSize(group);
  const fail = group.files.length === 1 ? 'fails' : 'fail';
  if (verdict.kind === 'fails') return `${size}, and ${fail} when ${verdict.error.first} is loaded`;
  if (verdict.kind === 'fragile') {
    const entries = hasEntries() ? ', which no entry point does' : '; no entry point is known';
    return `${size}, and would fail if ${verdict.read.first} were loaded first${entries}`;
  }
  if (verdict.kind === 'no-early-read') return `${size}, and no early read was found`;
  const gap =
    verdict.unread.length > 0
      ? formatUnread(verdict.unread)
      : 'the simulation has run out of its budget';
  return `${size}, and may fail: ${gap}`;
}

function* formatEvidence(group: GroupReport): Generator<string> {
  const verdict = group.findVerdict();
  const read =
    verdict.kind === 'fails' ? verdict.error : verdict.kind === 'fragile' && verdict.read;
  yield* formatSteps(read ? read.findSteps() : group.findExample());
  if (read) yield `  ${formatRead(read)}\n`;
  if (verdict.kind === 'fails' && verdict.count > 1)
    yield `  and ${counted(verdict.count - 1, 'more load error')}, which --load-errors lists\n`;
}

export function* formatVerdict(group: GroupReport, hasEntries: () => boolean): Generator<string> {
  yield `${escapeControls(headingOf(group, hasEntries))}\n`;
  yield* formatEvidence(group);
}

export function annotateGroup(group: GroupReport, hasEntries: () => boolean): string {
  const text = [...formatVerdict(group, hasEntries)].join('').trimEnd();
  return formatAnnotation(group.findExample()[0], 'Import cycle', [text]);
}

/** Returns the counts of groups for the closing line. */
export function summarizeGroups(groups: GroupReport[]): string[] {
  if (groups.length === 0) return [];
  const files = groups.reduce((sum, group) => sum + group.files.length, 0);
  const kinds = groups.map((group) => group.findVerdict().kind);
  const failing = kinds.filter((kind) => kind === 'fails' || kind === 'fragile').length;
  return [
    `${counted(files, 'file')} in cycles`,
    `${failing} of ${counted(groups.length, 'group')} can fail`,
  ];
}
