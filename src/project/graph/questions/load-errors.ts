// The findings of the simulation as users are given them.

import type { CycleStep, EarlyRead, FilePlace, LoadError } from '../../../types/graph.js';
import { pathOf } from '../link/module.js';
import type { Project } from '../link/project.js';
import { nodeErrorOf } from '../simulate/effects.js';
import type { Finding, LoadFailure } from '../simulate/findings.js';

/** A finding, with what the command and the plugin need to explain it. */
export interface ReadReport {
  readonly record: EarlyRead;
  /** What the code does wrong, as a phrase such as "reads a before b.js has initialized it". */
  readonly cause: string;
  /** What follows from that, as a sentence. It quotes Node's error where that is known. */
  readonly consequence: string;
  /** It goes wrong if a program starts at this file. */
  readonly first: string;
  /** The imports from that file to the one that is running. */
  findSteps(): CycleStep[];
  /** The same, with the file to which each leads, and then the import that the read goes through. */
  findPairs(): [from: string, to: string][];
}

export interface LoadErrorReport extends ReadReport {
  readonly entryCount: number;
  readonly calls: FilePlace[];
  describe(): LoadError;
}

function causeOf({ name, definer, reader, failure }: Finding): string {
  const file = pathOf(definer);
  if (!failure)
    return `awaits ${file}, which imports ${pathOf(reader)} and so waits for it in turn`;
  const { kind, module, isLocal, memberCount } = failure.requirement;
  const subject = name ?? failure.planned.read.members.slice(0, memberCount).join('.');
  if (kind === 'copy')
    return `uses ${subject}, which was taken from ${file} before that file had initialized it`;
  if (kind === 'replacement') return `loads ${file} before that file has assigned module.exports`;
  if (kind === 'star')
    return `reads ${subject}, which the export * of ${pathOf(module)} has not copied from ${file}`;
  if (kind !== 'import') return `reads ${subject} before ${file} has initialized it`;
  return `reads ${subject} before ${pathOf(module)} has ${isLocal ? 'imported' : 're-exported'} it`;
}

function consequenceOf({ failure, name }: Finding): string {
  if (!failure) return 'The top-level await never settles, and Node exits with code 13.';
  const condition = failure.planned.read.isConditional ? 'If this conditional code runs: ' : '';
  if (failure.throws) return condition + (nodeErrorOf(failure, name) ?? 'It throws a TypeError.');
  if (failure.outcome === 'stale-exports' && failure.requirement.pendingCount === 0)
    return `${condition}It keeps the object that module.exports held before.`;
  if (!failure.inOtherFormat?.throws) return `${condition}The value is undefined.`;
  return `${condition}As an ES module it throws a ReferenceError, and as CommonJS the value is undefined.`;
}

export function describeRead(
  project: Project,
  { reader, start, name, definer, effect }: Finding,
): EarlyRead {
  return { ...project.findPlace(reader, start), name, definedIn: pathOf(definer), effect };
}

export function reportRead(project: Project, finding: Finding): ReadReport {
  return {
    record: describeRead(project, finding),
    cause: causeOf(finding),
    consequence: consequenceOf(finding),
    first: pathOf(finding.first),
    findSteps: () => finding.findEdges().map((edge) => project.findStep(edge)),
    findPairs: () =>
      [...finding.findEdges(), finding.failure?.planned.origin.edge ?? []]
        .flat()
        .map(({ importer, targets }) => [pathOf(importer), pathOf(targets[0] ?? finding.definer)]),
  };
}

export function reportLoadError(project: Project, failure: LoadFailure): LoadErrorReport {
  const report = reportRead(project, failure);
  const entryCount = failure.listEntries().size;
  const calls: FilePlace[] = [];
  for (let site = failure.call; site; site = site.outer)
    calls.push(project.findPlace(site.module, site.callee.start));
  calls.reverse();
  return {
    ...report,
    entryCount,
    calls,
    describe: () => ({
      ...report.record,
      entry: report.first,
      entryCount,
      steps: report.findSteps(),
      calls,
    }),
  };
}
