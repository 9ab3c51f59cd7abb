// The output of `--circular`.

import type { Project } from '../../project/graph/link/project.js';
import { describeGroup, firstStepOf, pairOf } from '../../project/graph/questions/cycles.js';
import type { EdgeTally } from '../../project/graph/questions/edges.js';
import { type Arc, findGroups, type Group } from '../../project/graph/questions/groups.js';
import type { Options } from '../arguments.js';
import { formatJson } from '../json.js';
import { formatPlace } from '../places.js';
import { formatProblem } from '../problems.js';
import { counted } from '../progress.js';
import { escapeControls, printError } from '../terminal.js';
import type { Answer } from './answer.js';
import { keyOf, readBaseline } from './baseline.js';
import { formatNone, warnOfUnresolved } from './caveats.js';
import { drawGroups } from './pictures.js';
import { formatVerdict, summarizeGroups } from './verdicts.js';

interface Finding {
  group: Group;
  /** With a baseline, the edges that it lacks. */
  newArcs?: Arc[];
}

function* formatAsJson(findings: Finding[]): Generator<string> {
  for (const { group, newArcs } of findings)
    yield* formatJson({
      ...describeGroup(group),
      ...(newArcs && { newEdges: newArcs.map(pairOf) }),
    });
}

function* formatAsText(findings: Finding[], none: string): Generator<string> {
  if (findings.length === 0) yield none;
  for (const { group, newArcs } of findings) {
    yield* formatVerdict(group);
    if (newArcs) yield '  not in the baseline:\n';
    for (const arc of newArcs ?? [])
      yield `    ${formatPlace(firstStepOf(arc))} loads ${escapeControls(arc.to.path)}\n`;
  }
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
    const newArcs = group.arcs.flat().filter((arc) => {
      const key = keyOf(pairOf(arc));
      present.add(key);
      return !known.has(key);
    });
    return newArcs.length > 0 ? { group, newArcs } : [];
  });
  const gone = [...known].filter((key) => !present.has(key)).length;
  const remark = `Some known cycles are gone, with ${counted(gone, 'edge')} of the baseline; write it anew with --circular --json`;
  return { findings, remarks: gone > 0 ? [remark] : [], isBroken: baseline.problem !== undefined };
}

export function answerCircular(project: Project, options: Options, tally: EdgeTally): Answer {
  const { baseline, json, format } = options;
  const groups = findGroups(project, options['all-edges'] ?? false);
  const { findings, remarks, isBroken } =
    baseline === undefined
      ? { findings: groups.map((group) => ({ group })), remarks: [], isBroken: false }
      : compareWithBaseline(groups, baseline);
  const none = formatNone(
    baseline === undefined ? 'no cycles' : 'no new cycles',
    project.diagnostics.errorCount,
  );
  const { output, notices = [] }: Answer =
    format === undefined
      ? { output: json ? formatAsJson(findings) : formatAsText(findings, none) }
      : drawGroups(
          findings.map(({ group }) => group),
          options,
        );
  return {
    output,
    notices: [...notices, ...remarks, ...warnOfUnresolved(tally, 'a cycle')],
    summary: summarizeGroups(groups),
    hasFailed: findings.length > 0 || isBroken,
  };
}
