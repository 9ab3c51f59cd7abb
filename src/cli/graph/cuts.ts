// The output of `--cuts`.

import type { Project } from '../../project/graph/link/project.js';
import {
  type CutPlan,
  describeCut,
  type FoundCut,
  planCuts,
} from '../../project/graph/questions/cuts.js';
import { type EdgeTally, stepOf } from '../../project/graph/questions/edges.js';
import { findGroups } from '../../project/graph/questions/groups.js';
import { ALL_NAMES } from '../../project/graph/scan/scan-names.js';
import { remember } from '../../project/remember.js';
import type { Options } from '../arguments.js';
import { formatJson } from '../json.js';
import { formatPlace } from '../places.js';
import { counted } from '../progress.js';
import { escapeControls } from '../terminal.js';
import type { Answer } from './answer.js';
import { formatNone, warnOfUnresolved } from './caveats.js';
import { drawCuts } from './pictures.js';
import { formatSize, summarizeGroups } from './verdicts.js';

const MAX_NAMES_SHOWN = 6;

function listed(names: string[]): string {
  const more = names.length - MAX_NAMES_SHOWN;
  return more > 1
    ? `${names.slice(0, MAX_NAMES_SHOWN).join(', ')} and ${more} more`
    : names.join(', ');
}

function adviceOn({ arc, names, instead }: FoundCut): string[] {
  const byFile = new Map<string, string[]>();
  for (const [index, { name, module }] of instead?.entries() ?? [])
    remember(byFile, module.path, () => []).push(
      name === names[index] ? name : `${name} as ${names[index]}`,
    );
  const passesOn = arc.edges.every(({ dependency }) => dependency.kind === 'reexport');
  const verb = passesOn ? 'export' : 'import';
  if (instead)
    return Array.from(
      byFile,
      ([file, own]) => `${verb} { ${own.join(', ')} } from ${file} instead`,
    );
  const target = arc.to.path;
  if (arc.from === arc.to) return ['remove it: the file imports itself'];
  if (passesOn) return [`remove it, and let its users import from ${target} themselves`];
  if (names.length === 0) return [`remove it, or load ${target} later with import()`];
  const what = names.includes(ALL_NAMES)
    ? `what it uses of ${target}`
    : listed(names.map((name) => (name === 'default' ? `the default export of ${target}` : name)));
  return [`remove it: move ${what}, or the code that needs it, to a new file, or use import()`];
}

function* formatPlan({ group, cuts }: CutPlan): Generator<string> {
  const removals = cuts.filter(({ instead }) => !instead).length;
  const steps = [
    cuts.length > removals && `redirect ${counted(cuts.length - removals, 'import')}`,
    removals > 0 && `remove ${counted(removals, 'import')}`,
  ];
  yield `${formatSize(group)}. To end that, ${steps.filter(Boolean).join(' and ')}:\n`;
  for (const cut of cuts) {
    for (const edge of cut.arc.edges) yield `  ${formatPlace(stepOf(edge))}\n`;
    for (const line of adviceOn(cut)) yield `    ${escapeControls(line)}\n`;
    yield `    that leaves ${cut.left > 0 ? `${counted(cut.left, 'file')} in cycles` : 'no cycle'}\n`;
  }
}

function* formatPlans(plans: CutPlan[], project: Project, { json }: Options): Generator<string> {
  if (plans.length === 0 && !json) yield formatNone('no cycles', project.diagnostics.errorCount);
  for (const plan of plans) {
    if (!json) yield* formatPlan(plan);
    else for (const cut of plan.cuts) yield* formatJson(describeCut(cut));
  }
}

function noticesOn({ group, isRoughlyOrdered, mayHaveNeedlessSteps }: CutPlan): string[] {
  const start = `The group of ${group.modules.length} files is so large that`;
  if (mayHaveNeedlessSteps)
    return [`${start} its steps are chosen coarsely, and some may be needless`];
  return isRoughlyOrdered ? [`${start} its later steps are not ordered by what they gain`] : [];
}

export function answerCuts(project: Project, options: Options, tally: EdgeTally): Answer {
  const groups = findGroups(project, false);
  const plans = groups.map(planCuts);
  const { output, notices = [] }: Answer =
    options.format === undefined
      ? { output: formatPlans(plans, project, options) }
      : drawCuts(plans, options);
  return {
    output,
    notices: [...notices, ...plans.flatMap(noticesOn), ...warnOfUnresolved(tally, 'a cycle')],
    summary: summarizeGroups(groups),
  };
}
