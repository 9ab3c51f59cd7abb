// The output of `--circular`.

import {
  type Arrow,
  describeGroup,
  exampleOf,
  findGroups,
  type Group,
  pairOf,
} from '../../project/graph/cycles.js';
import { loadsAtOnce } from '../../project/graph/erasure.js';
import type { Module } from '../../project/graph/module.js';
import type { Project } from '../../project/graph/project.js';
import type { Options } from '../arguments.js';
import { formatJson } from '../json.js';
import { formatPlace } from '../places.js';
import { formatProblem } from '../problems.js';
import { counted } from '../progress.js';
import { escapeControls, printError } from '../terminal.js';
import type { Answer } from './answer.js';
import { keyOf, readBaseline } from './baseline.js';
import { missingEdges } from './listings.js';
import { drawGroups } from './pictures.js';

const MISSING_SHOWN = 3;

interface Finding {
  group: Group;
  /** With a baseline, the edges that it lacks. */
  newArrows?: Arrow[];
}

function* formatAsJson(findings: Finding[]): Generator<string> {
  for (const { group, newArrows } of findings)
    yield* formatJson({
      ...describeGroup(group),
      ...(newArrows && { newEdges: newArrows.map(pairOf) }),
    });
}

function* formatAsText(findings: Finding[], none: string): Generator<string> {
  if (findings.length === 0) yield `${none}\n`;
  for (const { group, newArrows } of findings) {
    const { length } = group.modules;
    const example = exampleOf(group);
    if (length === 1) yield '1 file loads itself\n';
    else yield `${length} files load each other${example.length < length ? ', as these do' : ''}\n`;
    for (const step of example) yield `  ${formatPlace(step)}\n`;
    if (newArrows) yield '  not in the baseline:\n';
    for (const { from, to, index } of newArrows ?? [])
      yield `    ${formatPlace(from.stepAt(index))} loads ${escapeControls(to.file.shownPath)}\n`;
  }
}

/** A few with different specifiers, and first those that could close a cycle. */
function warnOfMissing(project: Project): string[] {
  const edges = missingEdges(project);
  if (edges.length === 0) return [];
  const shown = new Map<string, [Module, number]>();
  for (const mustLoad of [true, false]) {
    for (const edge of edges) {
      if (shown.size === MISSING_SHOWN) break;
      const dependency = edge[0].dependencies[edge[1]];
      if (!shown.has(dependency.specifier) && loadsAtOnce(dependency, edge[1]) === mustLoad)
        shown.set(dependency.specifier, edge);
    }
  }
  const leads = edges.length === 1 ? 'leads' : 'lead';
  return [
    `${counted(edges.length, 'edge')} ${leads} to no file, so a cycle may be hidden:`,
    ...Array.from(shown.values(), ([module, index]) => `  ${formatPlace(module.stepAt(index))}`),
    "--missing lists them all, and --alias NAME=PATH adds a bundler's alias",
  ];
}

function compareWithBaseline(
  groups: Group[],
  path: string,
): { findings: Finding[]; remarks: string[]; isBroken: boolean } {
  const baseline = readBaseline(path);
  if (baseline.problem) printError(formatProblem(path, baseline.problem));
  const known = new Set(baseline.groups.flat());
  const present = new Set<string>();
  const findings = groups.flatMap((group) => {
    const newArrows = group.arrows.flat().filter((arrow) => {
      const key = keyOf(pairOf(arrow));
      present.add(key);
      return !known.has(key);
    });
    return newArrows.length > 0 ? { group, newArrows } : [];
  });
  const gone = [...known].filter((key) => !present.has(key)).length;
  const remark = `Some known cycles are gone, with ${counted(gone, 'edge')} of the baseline; write it anew with --circular --json`;
  return { findings, remarks: gone > 0 ? [remark] : [], isBroken: baseline.problem !== undefined };
}

export function answerCircular(project: Project, options: Options): Answer {
  const { baseline, json, format } = options;
  const groups = findGroups(project, options['all-edges'] ?? false);
  const { findings, remarks, isBroken } =
    baseline === undefined
      ? { findings: groups.map((group) => ({ group })), remarks: [], isBroken: false }
      : compareWithBaseline(groups, baseline);
  const none = baseline === undefined ? 'no cycles' : 'no new cycles';
  const { output, notices = [] }: Answer =
    format === undefined
      ? { output: json ? formatAsJson(findings) : formatAsText(findings, none) }
      : drawGroups(
          findings.map(({ group }) => group),
          options,
        );
  const files = groups.reduce((sum, { modules }) => sum + modules.length, 0);
  return {
    output,
    notices: [...notices, ...remarks, ...warnOfMissing(project)],
    notes: files > 0 ? [`${counted(files, 'file')} in cycles`] : [],
    hasFailed: findings.length > 0 || isBroken,
  };
}
