// The output of `--circular`.

import type { Regression } from '../../project/graph/baseline/compare.js';
import type { Project } from '../../project/graph/link/project.js';
import { describeGroup, pairOf } from '../../project/graph/questions/cycles.js';
import { describeRead, findUnread } from '../../project/graph/questions/early-reads.js';
import type { EdgeTally } from '../../project/graph/questions/edges.js';
import { findGroups, type Group } from '../../project/graph/questions/groups.js';
import type { Options } from '../arguments.js';
import { formatJson } from '../json.js';
import type { Answer } from './answer.js';
import { formatRegression, type Judgement, judgeByBaseline, updateBaseline } from './baseline.js';
import { formatNone, warnOfUnresolved } from './caveats.js';
import { drawGroups } from './pictures.js';
import { formatVerdict, summarizeGroups, warnOfUnread } from './verdicts.js';

function* formatAsJson(findings: Regression[]): Generator<string> {
  for (const { group, newArcs, newFiles, newReads } of findings)
    yield* formatJson({
      ...describeGroup(group),
      ...(newArcs && { newEdges: newArcs.map(pairOf) }),
      ...(newFiles && { newFiles: newFiles.map(({ path }) => path) }),
      ...(newReads && { newEarlyReads: newReads.map(describeRead) }),
    });
}

function* formatAsText(
  findings: Regression[],
  judgement: Judgement | undefined,
  unreadCount: number,
): Generator<string> {
  if (findings.length === 0 && !judgement?.isBroken)
    yield formatNone(judgement ? 'no new cycles' : 'no cycles', unreadCount);
  for (const finding of findings)
    yield* judgement ? formatRegression(finding) : formatVerdict(finding.group);
}

/** Removing the one cycle that is shown ends a group only if that is all of it. */
function needsCuts({ modules, arcs }: Group): boolean {
  return modules.length > 2 || arcs.flat().length > modules.length;
}

export function answerCircular(project: Project, options: Options, tally: EdgeTally): Answer {
  const { baseline, json, format } = options;
  const groups = findGroups(project, options['all-edges'] ?? false);
  const summary = summarizeGroups(groups);
  const caveats = warnOfUnresolved(tally, 'a cycle');
  if (baseline !== undefined && options['update-baseline']) {
    const answer = updateBaseline(project, groups, baseline);
    return { ...answer, notices: [...caveats, ...(answer.notices ?? [])], summary };
  }
  const judgement = baseline === undefined ? undefined : judgeByBaseline(project, groups, baseline);
  const findings = judgement?.regressions ?? groups.map((group) => ({ group }));
  const shown = findings.map(({ group }) => group);
  // The second format knows early reads, so it cannot pass a file whose reads are not known.
  const unread = judgement?.version === 2 ? findUnread(groups) : [];
  const unreadCount = project.diagnostics.errorCount + unread.length;
  const { output, notices = [] }: Answer =
    format === undefined
      ? { output: json ? formatAsJson(findings) : formatAsText(findings, judgement, unreadCount) }
      : drawGroups(shown, options);
  if (unread.length > 0) notices.push(warnOfUnread(unread));
  if (!json && !options['all-edges'] && shown.some(needsCuts))
    notices.push('To see which imports to change, run this with --cuts in place of --circular');
  return {
    output,
    notices: [...notices, ...(judgement?.notices ?? []), ...caveats],
    summary,
    hasFailed: findings.length > 0 || unread.length > 0 || judgement?.isBroken,
  };
}
