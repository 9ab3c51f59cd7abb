// The settings of a project's tools, and the setup files that they name.

import { dependencies } from '../../../../api/dependencies.js';
import type { File, Folder } from '../../../files/disk.js';
import { pathFrom, withoutQueryMarks } from '../../../files/paths.js';
import { hasKnownType } from '../../../files/search.js';
import { remember } from '../../../remember.js';
import { isObject, isString } from '../../../settings/settings-file.js';
import { searchFrom } from '../../algorithms/shortest-paths.js';
import type { Module } from '../../link/module.js';
import { Project } from '../../link/project.js';
import { readSource } from '../../scan/source.js';
import { TOOL_FACTS } from './tool-facts.js';

const { setupKeys } = TOOL_FACTS;
const STRING = /(['"])(.+?)\1/g;
const SETUP_LISTS = new RegExp(`(?:${setupKeys.join('|')})\\W{1,4}\\[[^\\]]*`, 'g');

/** Whether a file of this name, in this folder, affects each file under the folder. */
export function isSetting(name: string, folder: Folder | undefined): boolean {
  if (TOOL_FACTS.ofPackages.test(name) || TOOL_FACTS.ofRunners.test(name)) return true;
  if (!folder || !TOOL_FACTS.ofOtherTools.test(name) || TOOL_FACTS.linters.test(name)) return false;
  return isTopFolder(folder);
}

function isTopFolder(folder: Folder): boolean {
  return folder === folder.disk.current || folder.file('package.json') !== undefined;
}

/** The strings under the setup keys, at the top of some JSON, under `jest` or under `projects`. */
function setupNamesInJson(value: unknown): string[] {
  const names: unknown[] = [];
  const pending = [value];
  for (const next of pending) {
    if (Array.isArray(next)) pending.push(...next.filter(isObject));
    if (!isObject(next)) continue;
    for (const key of setupKeys) names.push(next[key]);
    pending.push(next.jest, next.projects);
  }
  return names.flat().filter(isString);
}

interface SetupNames {
  names: string[];
  /** Text that may name more, as `join('a', 'b.js')` does: the keys' lists, or else the whole script. */
  unreadText?: string | undefined;
}

function setupNamesIn(file: File): SetupNames {
  try {
    const source = readSource(file.path);
    const keys = setupKeys.filter((key) => source.includes(key));
    if (keys.length === 0) return { names: [] };
    const text = source.toString().trimStart();
    if (file.name.endsWith('.json')) return { names: setupNamesInJson(JSON.parse(text)) };
    const list = dependencies(text, { filename: withoutQueryMarks(file.name), keys });
    const names = list.flatMap(({ kind, specifier }) => (kind === 'key' ? specifier : []));
    const lists = text.match(SETUP_LISTS)?.join('\n') ?? '';
    // `keys` gives no string within a call, as in `resolve('./setup.js')`. In doubt, it counts.
    const inCalls = Array.from(lists.matchAll(STRING), ([, , content]) => content);
    return {
      names: [...new Set([...names, ...inCalls])],
      unreadText: names.length === 0 ? text : lists,
    };
  } catch {
    // A file that cannot be read is reported where it is scanned, and may load anything.
    return { names: [] };
  }
}

export class ToolSettings {
  /** Settings and setup files that lie outside the graph, with all that they import. */
  readonly outside: Project;
  /** For each setup file, the folders of the configs that name it. */
  readonly setupFolders = new Map<File, Folder[]>();
  /** The start of the path of each setup file that is named, but is not there. */
  readonly missingSetups: [string, Folder][] = [];
  /** For each config, the text in which a setup file with a computed path may be named. */
  readonly texts: [string, Folder][] = [];
  private readonly setupNames = new Map<File, SetupNames>();

  constructor(private readonly project: Project) {
    this.outside = new Project({ ...project.options, exclude: undefined }, {}, project.settings);
    const folders = new Set<Folder>();
    for (const { file } of project.modules)
      for (
        let folder: Folder | undefined = file.folder;
        folder && !folders.has(folder);
        folder = folder.parent
      )
        folders.add(folder);
    for (const folder of folders) {
      const isTop = isTopFolder(folder);
      for (const { name } of folder.entries())
        if (isTop ? isSetting(name, folder) : TOOL_FACTS.ofRunners.test(name))
          this.readConfig(folder.file(name));
    }
  }

  private readConfig(config: File | undefined): void {
    if (!config || !(hasKnownType(config.name) || /^(?:package|jest.*)\.json$/.test(config.name)))
      return;
    // Its keys may stand in a file that it imports.
    for (const file of searchFrom([config], (one) => this.targetsOf(one)).keys()) {
      const { names, unreadText } = remember(this.setupNames, file, () => setupNamesIn(file));
      for (const name of names) this.addSetup(name, config, file);
      if (unreadText) this.texts.push([unreadText, config.folder]);
    }
  }

  private addSetup(name: string, config: File, namer: File): void {
    const { resolver, settings } = this.project;
    const path = name.replace(TOOL_FACTS.rootPlaceholder, '.');
    // Vitest takes a bare name for a path, and Jest for a package.
    const requests = [`./${path}`, path].map(
      (specifier) => ({ kind: 'import', specifier, start: 0, end: 0, typeOnly: false }) as const,
    );
    const files = [...new Set([config, namer])]
      .flatMap((importer) => resolver.resolveAll(importer, settings.configs.of(importer), requests))
      .flatMap(({ targets }) => targets);
    if (files.length === 0)
      this.missingSetups.push([pathFrom(config.folder.path, path), config.folder]);
    for (const file of new Set(files)) {
      this.moduleOf(file);
      remember(this.setupFolders, file, () => []).push(config.folder);
    }
  }

  private moduleOf(file: File): Module {
    const known = this.project.moduleOf(file) ?? this.outside.moduleOf(file);
    if (known) return known;
    const module = this.outside.addFile(file);
    this.outside.linkAll();
    return module;
  }

  private targetsOf(file: File): File[] {
    return this.moduleOf(file).edges.flatMap(({ dependency, resolution }) =>
      dependency.typeOnly ? [] : resolution.targets,
    );
  }
}
