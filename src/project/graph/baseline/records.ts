// The lines of a baseline that a project has now, and which lines a run can speak for.

import { File, Folder } from '../../files/disk.js';
import { pathFrom } from '../../files/paths.js';
import type { EntryPoint } from '../entry-points/entry-points.js';
import { pathOf } from '../link/module.js';
import type { Project } from '../link/project.js';
import type { Finding, LoadFailure } from '../simulate/findings.js';
import type { KnownError, KnownRead } from './format.js';

export function knownReadOf({ reader, name, definer }: Finding): KnownRead {
  return [pathOf(reader), name, pathOf(definer)];
}

export function knownErrorOf(failure: LoadFailure): KnownError {
  const program = [...failure.listEntries()].find(({ isTest }) => !isTest);
  return [
    ...knownReadOf(failure),
    program ? 'program' : 'tests',
    pathOf(program?.module ?? failure.first),
  ];
}

/**
 * The lines under which version 2 may have recorded a finding. It knew nothing of calls or of the
 * order of compiled CommonJS, so it has none for those. It recorded a `require` in place of its reads.
 */
export function secondVersionReadsOf(finding: Finding): KnownRead[] {
  const { failure, name } = finding;
  if (!failure) return [];
  const { read, origin } = failure.planned;
  if (read.isInFunction || read.isEnumerated) return [];
  const [reader, , definer] = knownReadOf(finding);
  const { kind } = failure.requirement;
  const [target] = origin.edge?.targets ?? [];
  if (origin.edge?.dependency.kind === 'require' && target) return [[reader, null, pathOf(target)]];
  if (name === null || kind === 'import' || kind === 'star' || kind === 'copy') return [];
  const [root, member] = [read.root as string, ...read.members];
  return [...new Set([name, `${root}.${member}`, root])].map((one) => [reader, one, definer]);
}

/** A run on part of a project says nothing of the lines about the rest. */
export class RunScope {
  private readonly folders: string[];

  constructor(private readonly project: Project) {
    const { disk } = project.settings;
    this.folders = project.request.paths.flatMap((path) => {
      const found = disk.find(path);
      return found instanceof Folder ? found.path : [];
    });
  }

  readonly exists = (path: string): boolean =>
    this.project.settings.disk.current.at(path) !== undefined;

  /** Whether the run has read the file, or would have if it still existed. */
  covers(path: string): boolean {
    const { current } = this.project.settings.disk;
    const found = current.at(path);
    if (found) return found instanceof File && this.project.moduleOf(found) !== undefined;
    return this.folders.some((folder) => pathFrom(current.path, path).startsWith(folder));
  }

  /** With named entry points, only the errors of those are judged. */
  coversError([file, , , , entry]: KnownError, named: readonly EntryPoint[] | undefined): boolean {
    if (!this.covers(file)) return false;
    if (!named)
      return (
        this.covers(entry) || this.project.allModules.some((module) => pathOf(module) === entry)
      );
    return !this.exists(entry) || named.some(({ module }) => pathOf(module) === entry);
  }
}
