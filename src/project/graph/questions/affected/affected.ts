// Which files a change affects. Where in doubt, a file is affected.

import { relative } from 'node:path';
import type { AffectedNotice } from '../../../../types/graph.js';
import { type File, Folder } from '../../../files/disk.js';
import { compareTexts, lastNameOf, pathFrom, withSlashes } from '../../../files/paths.js';
import type { Module } from '../../link/module.js';
import type { Project } from '../../link/project.js';
import { ComputedLoads } from './computed-loads.js';
import { importersById, importersOfDeleted } from './importers.js';
import { Rules } from './rules.js';
import { TOOL_FACTS } from './tool-facts.js';
import { isSetting, ToolSettings } from './tool-settings.js';

export interface Affected {
  paths: string[];
  notices: AffectedNotice[];
  /** How many computed loads were not followed. */
  skippedCount: number;
}

type NoticePlace = Pick<AffectedNotice, 'file' | 'line' | 'column'>;

/**
 * A changed setting or a computed import, which affects many files. It is followed only after all
 * direct imports.
 */
interface WideCause {
  files(): readonly File[];
  notice(count: number): AffectedNotice;
}

class AffectedSearch {
  readonly notices: AffectedNotice[] = [];
  readonly computedLoads: ComputedLoads;
  private readonly affected = new Set<File>();
  /** The affected files that belong to the graph or have changed. */
  readonly listed = new Set<File>();
  private readonly settingCauses: WideCause[] = [];
  private readonly computedCauses: WideCause[] = [];
  /** These follow from an import that may load any file. Such a guess never affects a config. */
  private readonly guessedCauses: WideCause[] = [];
  private readonly coveredFolders = new Set<string>();
  private readonly tools: ToolSettings;
  private readonly rules: Rules;
  private readonly modules: Module[];
  private readonly importers: (Module[] | undefined)[];

  constructor(
    private readonly project: Project,
    skipsComputed: boolean,
  ) {
    this.tools = new ToolSettings(project);
    this.rules = new Rules(project);
    this.modules = [...project.modules, ...this.tools.outside.modules];
    this.importers = importersById(project, this.modules);
    this.computedLoads = new ComputedLoads(project, this.modules, skipsComputed);
  }

  /** The paths are absolute. A folder stands for the graph's files in it. */
  run(paths: string[]): void {
    const { disk } = this.project.settings;
    const found = paths.map((path) => disk.find(path));
    const deleted = paths.filter((_, index) => !found[index]);
    const formerImporters = importersOfDeleted(this.project, this.modules, deleted);
    for (const [index, entry] of found.entries()) {
      if (entry instanceof Folder) this.follow(this.filesUnder(entry.path));
      else this.change(entry?.path ?? paths[index], entry, formerImporters.get(paths[index]));
    }
    // Guesses come last, so that a config which is affected for a better reason is not passed over.
    const queues = [this.settingCauses, this.computedCauses, this.guessedCauses];
    const taken = queues.map(() => 0);
    for (;;) {
      const rank = queues.findIndex(({ length }, index) => taken[index] < length);
      if (rank < 0) return;
      const cause = queues[rank][taken[rank]++];
      const before = this.listed.size;
      this.follow(cause.files(), queues[rank] === this.guessedCauses);
      if (this.listed.size > before) this.notices.push(cause.notice(this.listed.size - before));
    }
  }

  private change(path: string, file: File | undefined, formerImporters: Module[] = []): void {
    const { rules } = this;
    const configured = rules.filesOfConfig(path);
    if (configured.length > 0) this.addSetting(path, () => configured);
    const dependents = [
      ...(file ? (this.importers[file.id] ?? []) : formerImporters).map((module) => module.file),
      ...rules.testsOfSnapshot(path),
      ...rules.usersOfMock(path),
      ...rules.importersOfLostPackage(path),
    ];
    const isUsed = dependents.length + configured.length + this.foldersOf(path, file).length > 0;
    if (!isUsed && !TOOL_FACTS.tests.test(path))
      this.notices.push({ kind: 'not-loaded', ...this.placeOf(path), count: 0 });
    if (file) this.listed.add(file);
    else this.findWideCauses(path, undefined, false);
    this.follow(file ? [file, ...dependents] : dependents);
  }

  private follow(files: readonly File[], isGuess: boolean = false): void {
    const pending = [...files];
    for (let file = pending.pop(); file; file = pending.pop()) {
      if (this.affected.has(file) || (isGuess && this.tools.isConfig(file))) continue;
      this.affected.add(file);
      if (this.project.moduleOf(file)) this.listed.add(file);
      const { path } = file;
      for (const importer of this.importers[file.id] ?? []) pending.push(importer.file);
      for (const user of this.rules.usersOfMock(path)) pending.push(user);
      this.findWideCauses(path, file, isGuess);
    }
  }

  private findWideCauses(path: string, file: File | undefined, isGuess: boolean): void {
    for (const folder of this.foldersOf(path, file))
      this.addSetting(path, () => this.filesUnder(folder));
    for (const { importer, start, hasFixedStart } of this.computedLoads.take(path)) {
      const place = (): NoticePlace =>
        start === undefined
          ? this.placeOf(importer.file.path)
          : this.project.findPlace(importer, start);
      const isCertain = !isGuess && (start === undefined || hasFixedStart);
      (isCertain ? this.computedCauses : this.guessedCauses).push({
        files: () => [importer.file],
        notice: (count) => ({ kind: 'computed', ...place(), count }),
      });
    }
  }

  /** Returns the folders for which this file is a setting or a setup file. */
  private foldersOf(path: string, file: File | undefined): string[] {
    const { tools } = this;
    const { current } = this.project.settings.disk;
    const name = lastNameOf(path);
    const isImported = file !== undefined && this.importers[file.id] !== undefined;
    const users = tools.usersOf(path, file, isImported).map((folder) => folder.path);
    if (!isSetting(name, file?.folder ?? current.parentFolderOf(path))) return users;
    const top = path.slice(0, Math.max(path.lastIndexOf(TOOL_FACTS.sharedFolder), 0) + 1);
    return [
      top.length > 1 && current.at(`${top}rush.json`) ? top : path.slice(0, -name.length),
      ...users,
    ];
  }

  private addSetting(path: string, files: () => readonly File[]): void {
    this.settingCauses.push({
      files,
      notice: (count) => ({ kind: 'setting', ...this.placeOf(path), count }),
    });
  }

  /** Returns nothing if the files of this folder, or of a parent, have been returned before. */
  private filesUnder(folder: string): File[] {
    for (let end = folder.length; end > 0; end = folder.lastIndexOf('/', end - 2) + 1) {
      if (this.coveredFolders.has(folder.slice(0, end))) return [];
      if (end === 1) break;
    }
    this.coveredFolders.add(folder);
    return this.rules.modulesUnder(folder).map(({ file }) => file);
  }

  private placeOf(path: string): NoticePlace {
    const { current } = this.project.settings.disk;
    return { file: withSlashes(relative(current.path, path)), line: null, column: null };
  }
}

/** Deleted files are left out of the answer. */
export function findAffected(
  project: Project,
  changed: readonly string[],
  skipsComputed: boolean,
): Affected {
  const search = new AffectedSearch(project, skipsComputed);
  const { current } = project.settings.disk;
  search.run([...new Set(changed.map((path) => pathFrom(current.path, path)))].sort(compareTexts));
  return {
    paths: Array.from(search.listed, ({ shownPath }) => shownPath).sort(compareTexts),
    notices: search.notices,
    skippedCount: search.computedLoads.skippedCount,
  };
}
