// The formats of a baseline, which holds the cycles and the load errors that a project already has.
//
// Version 1 is the output of `--circular --json`, of which only `edges` is read. Version 2 lists
// files and early reads under a `group` line. In version 3 each line stands on its own, so that it
// means the same wherever a merge puts it.

import { FileProblem } from '../../files/file-problem.js';
import { compareTexts } from '../../files/paths.js';
import { remember } from '../../remember.js';
import { isString, isStringList } from '../../settings/settings-file.js';
import { searchFrom } from '../algorithms/shortest-paths.js';

const TITLE = 'modlex baseline, version ';
const VERSION = 3;
const END = 'end';
const CUT_SHORT = `the baseline is cut short: its last line is not "${END}"`;
const MERGE_MARKER = /^(?:<{7}|={7}|>{7}|\|{7})(?: |$)/;
const ENTRY = /^(file|read|error) (.*)$/s;
/** A `#` starts a comment, unless it is in a string. */
const COMMENT = /^((?:"(?:[^"\\]|\\.)*"|[^"#])*)(#.*)$/s;

export type KnownRead = [file: string, name: string | null, definedIn: string];
/** `entry` is one entry point that fails. It is a program unless only tests do. */
export type KnownError = [...KnownRead, failing: 'program' | 'tests', entry: string];

export interface Contents {
  /** The files of each group. */
  groups: string[][];
  reads: KnownRead[];
  errors: KnownError[];
}

/** A comment, and the lines that it is about, nearest first. */
export interface Comment {
  text: string;
  /** It stands at the end of a line, and not on a line of its own. */
  isTrailing: boolean;
  /** The index in `Baseline.keys` of its line, or of the next one. */
  position: number;
}

export interface Baseline extends Contents {
  version: number;
  /** Only version 1 has these. */
  edges: [from: string, to: string][];
  /** The files after which version 3 has named its groups. */
  anchors: Set<string>;
  comments: Comment[];
  /** What each line is about, in order, so that an update can put the comments back. */
  keys: string[];
  /** Only the first is kept, since a file of another kind would have one in each line. */
  problem: FileProblem | undefined;
}

export function emptyBaseline(version: number): Baseline {
  return {
    version,
    groups: [],
    reads: [],
    errors: [],
    edges: [],
    anchors: new Set(),
    comments: [],
    keys: [],
    problem: undefined,
  };
}

function jsonOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

const isPair = (value: unknown): value is [string, string] =>
  isStringList(value) && value.length === 2;

function startsWithRead(value: unknown, length: number): value is unknown[] {
  if (!Array.isArray(value) || value.length !== length) return false;
  return isString(value[0]) && (value[1] === null || isString(value[1])) && isString(value[2]);
}

/** The part of a line that stays the same when its group or its entry point changes. */
function keyOf(line: string): string {
  const [, kind, json] = ENTRY.exec(line) ?? [];
  if (!kind) return line.startsWith(TITLE) ? TITLE : line;
  return kind + JSON.stringify([jsonOf(json)].flat().slice(0, kind === 'file' ? 1 : 3));
}

/** Returns why the line cannot be added, if it cannot. */
function addJsonLine({ edges }: Baseline, line: string): string | undefined {
  const value = jsonOf(line) as { edges?: unknown } | null | undefined;
  if (!Array.isArray(value?.edges) || !value.edges.every(isPair)) {
    const why =
      value === undefined ? 'it is not JSON' : 'it has no "edges" that are pairs of paths';
    return `unknown line in the baseline, since ${why}`;
  }
  for (const pair of value.edges) edges.push(pair);
  return undefined;
}

function addLine({ version, groups, reads, errors }: Baseline, line: string): string | undefined {
  const [, kind, json = ''] = ENTRY.exec(line) ?? [];
  const value = jsonOf(json);
  const group = groups.at(-1);
  const isError =
    startsWithRead(value, 5) &&
    (value[3] === 'program' || value[3] === 'tests') &&
    isString(value[4]);
  if (version === 2 && line === 'group') groups.push([]);
  else if (version === 2 && kind === 'file' && group && isString(value)) group.push(value);
  else if (version > 2 && kind === 'file' && isPair(value)) groups.push(value);
  else if (version > 2 && kind === 'error' && isError) errors.push(value as KnownError);
  else if (kind === 'read' && startsWithRead(value, 3)) reads.push(value as KnownRead);
  else return 'unknown line in the baseline';
  return undefined;
}

/** Each line of version 3 pairs a file with its group's anchor, which is one of the group's files. */
function joinPairs(pairs: string[][]): string[][] {
  const neighbours = new Map<string, string[]>();
  for (const [file, anchor] of pairs) {
    remember(neighbours, file, () => []).push(anchor);
    remember(neighbours, anchor, () => []).push(file);
  }
  const groups: string[][] = [];
  for (const start of neighbours.keys()) {
    const files = [...searchFrom([start], (file) => neighbours.get(file) ?? []).keys()];
    for (const file of files) neighbours.delete(file);
    groups.push(files.sort(compareTexts));
  }
  return groups;
}

/** As much as can be read counts, beside the problem. */
export function parseBaseline(text: string): Baseline {
  const lines = Array.from(text.matchAll(/\S[^\r\n]*/g), ({ 0: line, index }) => ({
    line: line.trimEnd(),
    index,
  }));
  const title = lines.find(({ line }) => line.startsWith(TITLE));
  const baseline = emptyBaseline(title ? Number(title.line.slice(TITLE.length).split('#')[0]) : 1);
  const { version } = baseline;
  const report = (cause: string | undefined, offset: number): void => {
    if (cause) baseline.problem ??= new FileProblem(cause, text, offset);
  };
  const marker = lines.find(({ line }) => MERGE_MARKER.test(line));
  if (marker)
    report(
      'the baseline has a merge marker; resolve the conflict, or keep either side and update it',
      marker.index,
    );
  if (!title) {
    if (lines.length === 1 && TITLE.startsWith(lines[0].line))
      report(CUT_SHORT, text.trimEnd().length);
    for (const { line, index } of lines) report(addJsonLine(baseline, line), index);
    return baseline;
  }
  if (version > VERSION)
    report(
      `the baseline is of version ${version}, from a newer modlex; upgrade modlex`,
      title.index,
    );
  else if (version !== 2 && version !== VERSION)
    report('the baseline has no known version', title.index);
  for (const entry of version === VERSION ? lines : []) {
    const [, code = entry.line, comment] = COMMENT.exec(entry.line) ?? [];
    entry.line = code.trimEnd();
    if (comment)
      baseline.comments.push({
        text: comment,
        isTrailing: code !== '',
        position: baseline.keys.length,
      });
    if (code !== '') baseline.keys.push(keyOf(entry.line));
  }
  if (!lines.some(({ line }) => line === END)) report(CUT_SHORT, text.trimEnd().length);
  for (const entry of lines)
    if (entry !== title && entry.line !== END && entry.line !== '')
      report(addLine(baseline, entry.line), entry.index);
  if (version !== VERSION) return baseline;
  baseline.anchors = new Set(baseline.groups.map(([, anchor]) => anchor));
  baseline.groups = joinPairs(baseline.groups);
  return baseline;
}

/** A comment stays with its line. If that line is gone, it goes before the next one that is left. */
function withComments(lines: string[], { comments, keys }: Baseline): string[] {
  if (comments.length === 0) return lines;
  const indexes = new Map(lines.map((line, index) => [keyOf(line), index]));
  const before = new Map<number, string[]>();
  const commented = [...lines];
  for (const { text, isTrailing, position } of comments) {
    const own = indexes.get(keys[position]);
    const index = indexes.get(
      keys.slice(position).find((key) => indexes.has(key)) ?? END,
    ) as number;
    if (isTrailing && own !== undefined) commented[own] += ` ${text}`;
    else remember(before, index, () => []).push(text);
  }
  return commented.flatMap((line, index) => [...(before.get(index) ?? []), line]);
}

/** Each group has its own reads and errors under it, so that work on two groups changes lines far apart. */
export function formatBaseline({ groups, reads, errors }: Contents, earlier: Baseline): string {
  const blocks = new Map<string, string[]>();
  const anchorOf = new Map<string, string>();
  const add = (file: string, line: string): void => {
    remember(blocks, anchorOf.get(file) ?? file, () => []).push(line);
  };
  for (const files of groups) {
    // A group keeps its anchor, so that a file which joins it changes only one line.
    const anchor = files.find((file) => earlier.anchors.has(file)) ?? files[0];
    for (const file of files) anchorOf.set(file, anchor);
    for (const file of files) add(file, `file ${JSON.stringify([file, anchor])}`);
  }
  for (const [kind, records] of [
    ['read', reads],
    ['error', errors],
  ] as const)
    for (const json of new Set(records.map((record) => JSON.stringify(record)).sort()))
      add(JSON.parse(json)[0], `${kind} ${json}`);
  const sorted = [...blocks].sort(([first], [second]) => compareTexts(first, second));
  const lines = [TITLE + VERSION, '', ...sorted.flatMap(([, block]) => [...block, '']), END];
  return `${withComments(lines, earlier).join('\n')}\n`;
}
