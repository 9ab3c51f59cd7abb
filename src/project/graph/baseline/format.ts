// The two formats of a baseline, which holds the cycles that a project already has.
//
// The first is the output of `--circular --json`, a line for each group, of which only `edges` is
// read. The second has a line for each file and each early read, so that git can merge it.

import { FileProblem } from '../../files/file-problem.js';
import { compareTexts } from '../../files/paths.js';
import { isString, isStringList } from '../../settings/settings-file.js';

const TITLE = 'modlex baseline, version ';
const VERSION = 2;
const END = 'end';
const CUT_SHORT = `the baseline is cut short: its last line is not "${END}"`;
const MERGE_MARKER = /^(?:<{7}|={7}|>{7}|\|{7})(?: |$)/;
const ENTRY = /^\s*(file|read) (.*)$/s;

export type Pair = [from: string, to: string];
export type KnownRead = [file: string, name: string | null, definedIn: string];

export interface EdgeBaseline {
  version: 1;
  edges: Pair[];
}

export interface FileBaseline {
  version: 2;
  /** The files of each group. */
  groups: string[][];
  reads: KnownRead[];
}

export type Baseline = (EdgeBaseline | FileBaseline) & {
  /** The first, since a file of another kind would have one in each line. */
  problem?: FileProblem | undefined;
};

function jsonOf(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function isPairList(value: unknown): value is Pair[] {
  return Array.isArray(value) && value.every((pair) => isStringList(pair) && pair.length === 2);
}

function isKnownRead(value: unknown): value is KnownRead {
  if (!Array.isArray(value) || value.length !== 3) return false;
  return isString(value[0]) && (value[1] === null || isString(value[1])) && isString(value[2]);
}

/** Returns why the line cannot be added, if it cannot. */
function addFirstFormatLine(baseline: EdgeBaseline, line: string): string | undefined {
  const value = jsonOf(line) as { edges?: unknown } | null | undefined;
  if (!isPairList(value?.edges)) {
    const why =
      value === undefined ? 'it is not JSON' : 'it has no "edges" that are pairs of paths';
    return `this is no line of --circular --json, since ${why}`;
  }
  for (const pair of value.edges) baseline.edges.push(pair);
  return undefined;
}

function addSecondFormatLine(baseline: FileBaseline, line: string): string | undefined {
  const [, kind, json = ''] = ENTRY.exec(line) ?? [];
  const value = jsonOf(json);
  const group = baseline.groups.at(-1);
  if (line === 'group') baseline.groups.push([]);
  else if (kind === 'file' && group && isString(value)) group.push(value);
  else if (kind === 'read' && isKnownRead(value)) baseline.reads.push(value);
  else return 'this is no line of a baseline';
  return undefined;
}

/** As much as can be read counts, beside the problem. */
export function parseBaseline(text: string): Baseline {
  const lines = Array.from(text.matchAll(/\S[^\r\n]*/g), ({ 0: line, index }) => ({
    line: line.trimEnd(),
    index,
  }));
  const title = lines.find(({ line }) => line.startsWith(TITLE));
  const baseline: Baseline = title
    ? { version: 2, groups: [], reads: [] }
    : { version: 1, edges: [] };
  const report = (cause: string | undefined, offset: number): void => {
    if (cause) baseline.problem ??= new FileProblem(cause, text, offset);
  };
  const marker = lines.find(({ line }) => MERGE_MARKER.test(line));
  if (marker)
    report(
      'the baseline has a merge marker; resolve the conflict, or keep either side and update it',
      marker.index,
    );
  if (baseline.version === 1 || !title) {
    if (lines.length === 1 && TITLE.startsWith(lines[0].line))
      report(CUT_SHORT, text.trimEnd().length);
    for (const { line, index } of lines)
      report(addFirstFormatLine(baseline as EdgeBaseline, line), index);
    return baseline;
  }
  const version = Number(title.line.slice(TITLE.length));
  if (version > VERSION)
    report(
      `the baseline is of version ${version}, from a newer modlex; upgrade modlex`,
      title.index,
    );
  else if (version !== VERSION) report('the baseline has no known version', title.index);
  const end = lines.find(({ line }) => line === END);
  if (!end) report(CUT_SHORT, text.trimEnd().length);
  for (const entry of lines)
    if (entry !== title && entry !== end)
      report(addSecondFormatLine(baseline, entry.line), entry.index);
  return baseline;
}

/** Each group has its own reads under it, so that work on two groups changes lines far apart. */
export function formatBaseline(groups: { files: string[]; reads: KnownRead[] }[]): string {
  const blocks = [...groups]
    .sort((first, second) => compareTexts(first.files[0], second.files[0]))
    .map(({ files, reads }) => {
      const readLines = new Set(reads.map((read) => `  read ${JSON.stringify(read)}`).sort());
      return ['group', ...files.map((file) => `  file ${JSON.stringify(file)}`), ...readLines].join(
        '\n',
      );
    });
  return `${[TITLE + VERSION, ...blocks, END].join('\n\n')}\n`;
}
