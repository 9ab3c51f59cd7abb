// The output of `--circular`.

import type {
  EdgeTally,
  GroupReport,
  ProjectGraph,
  Regression,
} from '../../project/graph/project-graph.js';
import type { Options } from '../arguments.js';
import { formatJson } from '../json.js';
import { type Answer, questionOf } from './answer.js';
import {
  annotateRegression,
  formatRegression,
  noticesOnBaseline,
  updateBaseline,
} from './baseline.js';
import { formatNone, warnOfGaps, warnOfUnresolved } from './caveats.js';
import { drawGroups } from './pictures.js';
import { annotateGroup, formatVerdict, summarizeGroups } from './verdicts.js';

function* formatFindings(
  findings: Regression[],
  options: Options,
  hasEntries: () => boolean,
): Generator<string> {
  const { json, format, baseline } = options;
  for (const finding of findings) {
    const { group, newEdges, newFiles, newReads, newErrors } = finding;
    if (json)
      yield* formatJson({
        ...group.describe(),
        ...(newEdges && { newEdges: newEdges.map(({ pair }) => pair) }),
        ...(newFiles && { newFiles: newFiles.files }),
        ...(newReads && { newEarlyReads: newReads.map(({ record }) => record) }),
        ...(newErrors && { newLoadErrors: newErrors.map((error) => error.describe()) }),
      });
    else if (baseline !== undefined)
      yield* format ? annotateRegression(finding) : formatRegression(finding, hasEntries);
    else yield* format ? [annotateGroup(group, hasEntries)] : formatVerdict(group, hasEntries);
  }
}

/** Removing one import of the printed cycle ends a group only if the group is just that cycle. */
function needsCuts(group: GroupReport): boolean {
  return group.files.length > 2 || group.listEdges().length > group.files.length;
}

export function answerCircular(graph: ProjectGraph, options: Options, tally: EdgeTally): Answer {
  const { json, format } = options;
  const question = questionOf(options);
  const caveats = warnOfUnresolved(tally, 'a cycle');
  if (options['update-baseline'])
    return updateBaseline(
      graph,
      options,
      caveats,
      summarizeGroups(graph.findGroups({ ...question, baseline: undefined }).groups),
    );
  const { groups, regressions, baseline } = graph.findGroups(question);
  const summary = summarizeGroups(groups);
  const findings = regressions ?? groups.map((group) => ({ group }));
  const shown = findings.map(({ group }) => group);
  // From version 2 on, a baseline records early reads, so the check must fail if code was not
  // simulated.
  const judgesReads = baseline !== undefined && baseline.version > 1;
  const gaps = warnOfGaps(graph, 'An early read');
  const isClean = findings.length === 0 && !baseline?.problem;
  let hasEntries: boolean | undefined;
  const findEntries = (): boolean => {
    hasEntries ??= graph.countEntryPoints(question) > 0;
    return hasEntries;
  };
  const text =
    isClean && !json
      ? [formatNone(baseline ? 'no new cycles' : 'no cycles', graph, judgesReads)]
      : formatFindings(findings, options, findEntries);
  const { output, notices = [] }: Answer =
    format === 'dot' || format === 'mermaid' ? drawGroups(shown, options) : { output: text };
  if (!json && !options['all-edges'] && shown.some(needsCuts))
    notices.push('To see which imports to change, run this with --cuts in place of --circular');
  return {
    output,
    notices: [...gaps, ...notices, ...noticesOnBaseline(baseline, options), ...caveats],
    summary,
    hasFailed: !isClean || (judgesReads && gaps.length > 0),
  };
}
