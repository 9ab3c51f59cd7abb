// The output of `--cuts`.

import type {
  CutPlan,
  CutReport,
  EdgeTally,
  GroupReport,
  ProjectGraph,
} from '../../project/graph/project-graph.js';
import type { Options } from '../arguments.js';
import { formatJson } from '../json.js';
import { counted } from '../progress.js';
import { escapeControls } from '../terminal.js';
import type { Answer } from './answer.js';
import { formatNone, warnOfUnresolved } from './caveats.js';
import { formatSteps } from './findings.js';
import { drawCuts } from './pictures.js';
import { formatSize, summarizeGroups } from './verdicts.js';

const MAX_NAMES_SHOWN = 6;

function listed(names: string[]): string {
  const more = names.length - MAX_NAMES_SHOWN;
  return more > 1
    ? `${names.slice(0, MAX_NAMES_SHOWN).join(', ')} and ${more} more`
    : names.join(', ');
}

function adviceOn({
  record: { file, target, names, instead },
  statements,
  isReexport,
  isPublic,
}: CutReport): string[] {
  if (instead)
    return [
      'write instead:',
      ...statements.flatMap((one) => one.split(/\r?\n|\r/)).map((line) => `  ${line}`),
    ];
  if (file === target) return ['remove it: the file imports itself'];
  if (isPublic)
    return [
      `these files re-export each other: move what ${target} defines to a new file, and re-export that in its place`,
    ];
  if (isReexport) return [`remove it, and let its users import from ${target} themselves`];
  if (names.length === 0) return [`remove it, and load ${target} from a file outside the cycle`];
  const what = names.includes('*')
    ? `what it uses of ${target}`
    : listed(names.map((name) => (name === 'default' ? `the default export of ${target}` : name)));
  return [`remove it: move ${what}, or the code that needs it, to a new file`];
}

function* formatPlan(group: GroupReport, { cuts }: CutPlan): Generator<string> {
  const removals = cuts.filter(({ record }) => !record.instead).length;
  const steps = [
    cuts.length > removals && `redirect ${counted(cuts.length - removals, 'import')}`,
    removals > 0 && `remove ${counted(removals, 'import')}`,
  ];
  yield `${formatSize(group)}. To end that, ${steps.filter(Boolean).join(' and ')}:\n`;
  for (const cut of cuts) {
    const { left } = cut.record;
    yield* formatSteps(cut.steps);
    for (const line of adviceOn(cut)) yield `    ${escapeControls(line.replaceAll('\t', '  '))}\n`;
    yield `    that leaves ${left > 0 ? `${counted(left, 'file')} in cycles` : 'no cycle'}\n`;
  }
}

function* formatPlans(
  groups: GroupReport[],
  plans: CutPlan[],
  { json }: Options,
): Generator<string> {
  for (const [index, plan] of plans.entries()) {
    if (!json) yield* formatPlan(groups[index], plan);
    else for (const { record } of plan.cuts) yield* formatJson(record);
  }
}

function noticesOn(
  { files }: GroupReport,
  { isRoughlyOrdered, mayHaveNeedlessSteps }: CutPlan,
): string[] {
  const start = `The group of ${files.length} files is so large that`;
  if (mayHaveNeedlessSteps)
    return [`${start} its steps are chosen coarsely, and some may be needless`];
  return isRoughlyOrdered ? [`${start} its later steps are not ordered by what they gain`] : [];
}

export function answerCuts(graph: ProjectGraph, options: Options, tally: EdgeTally): Answer {
  const { groups } = graph.findGroups({});
  const plans = graph.planCuts();
  const text =
    plans.length === 0 && !options.json
      ? [formatNone('no cycles', graph, false)]
      : formatPlans(groups, plans, options);
  const { output, notices = [] }: Answer =
    options.format === undefined ? { output: text } : drawCuts(groups, plans, options);
  if (!options.json && plans.some(({ cuts }) => cuts.some(({ record }) => record.instead)))
    notices.push(
      'A redirect changes the order of loading; --fix makes those that it has checked to be safe',
    );
  return {
    output,
    notices: [
      ...notices,
      ...plans.flatMap((plan, index) => noticesOn(groups[index], plan)),
      ...warnOfUnresolved(tally, 'a cycle'),
    ],
    summary: summarizeGroups(groups),
  };
}
