// The settings of a project's tools, and the files that its test runners load besides the tests.

import type { Dependency } from '../../../../types/dependencies.js';
import type { File, Folder } from '../../../files/disk.js';
import { isRelative, lastNameOf, pathFrom } from '../../../files/paths.js';
import { hasKnownType } from '../../../files/search.js';
import { remember } from '../../../remember.js';
import { scriptFinder } from '../../../resolve/scripts.js';
import { type Manifest, wordsOfScripts } from '../../../settings/manifests.js';
import { readConfigText, rootIn, stringsIn } from '../../../settings/runner-configs.js';
import { searchFrom } from '../../algorithms/shortest-paths.js';
import type { Linker } from '../../link/linker.js';
import type { Module } from '../../link/module.js';
import type { Project } from '../../link/project.js';
import { TOOL_FACTS } from './tool-facts.js';

const SCRIPT_EXTENSION = /\.[cm]?[jt]sx?$/;
/** Globs, regexes, URLs and prose name no file. */
const NO_PATH = /[*^|\\\n]|:\/\/|^[-.]*$|.{300}/;
/** YAML, TOML and Mocha's options need no quotes around a path. */
const UNQUOTED_NAME = /\.(?:ya?ml|toml|opts)$/;

/** A key, such as the name of an alias, loads nothing. */
const PACKAGE_AS_KEY = /(?<=[{,]\s*)(['"])[\w@][^'"\n]*\1(?=\s*:)/g;

const findScript = scriptFinder();

/** Whether a file of this name, in this folder, affects each file under the folder. */
export function isSetting(name: string, folder: Folder | undefined): boolean {
  if (TOOL_FACTS.ofPackages.test(name) || TOOL_FACTS.ofRunners.test(name)) return true;
  if (!folder || !TOOL_FACTS.ofOtherTools.test(name) || TOOL_FACTS.linters.test(name)) return false;
  return isTopFolder(folder);
}

/** The file's name. Countless files are named `index`, so such a name comes with its folder's. */
function endingOf(path: string): string {
  const name = lastNameOf(path);
  return name.startsWith('index.') ? path.split('/').slice(-2).join('/') : name;
}

function isTopFolder(folder: Folder): boolean {
  return folder === folder.disk.current || folder.file('package.json') !== undefined;
}

/** The scripts that run tests, and those that such a script runs by name. */
function wordsOfTestScripts(manifest: Manifest): string[] {
  const scripts = wordsOfScripts(manifest);
  const ofTests = [...scripts].flatMap(([name, commands]) =>
    TOOL_FACTS.testScripts.test(`${name} ${commands.flat().join(' ')}`) ? name : [],
  );
  const wordsOf = (name: string): string[] => scripts.get(name)?.flat() ?? [];
  return [
    ...searchFrom(ofTests, (name) => wordsOf(name).filter((word) => scripts.has(word))).keys(),
  ].flatMap((name) => scripts.get(name)?.flatMap(withPlainArgumentsAsPaths) ?? []);
}

/** A command or the value of a flag may name a package, but `vue` in `node build.js vue` loads none. */
function withPlainArgumentsAsPaths(words: string[]): string[] {
  return words.map((word, index) =>
    index > 0 && !words[index - 1].startsWith('-') && /^\w[\w-]*$/.test(word) ? `./${word}` : word,
  );
}

export class ToolSettings {
  /** Settings and setup files that lie outside the graph, with all that they import. */
  readonly outside: Linker;
  /** For each file that a runner loads, the folders whose tests it runs for. */
  private readonly users = new Map<File, Set<Folder>>();
  /** The same for strings that name no existing file, keyed by absolute path and by file name. */
  private readonly usersOfMissing = new Map<string, Set<Folder>>();
  private readonly configs = new Set<File>();

  constructor(private readonly project: Project) {
    this.outside = project.createOuterLinker();
    const folders = searchFrom(
      new Set(project.modules.map(({ file }) => file.folder)),
      ({ parent }) => (parent ? [parent] : []),
    );
    for (const folder of folders.keys()) {
      const isTop = isTopFolder(folder);
      for (const { name } of folder.entries()) {
        const file =
          (isTop ? isSetting(name, folder) : TOOL_FACTS.ofRunners.test(name)) && folder.file(name);
        if (file) this.addSetting(file);
      }
    }
  }

  isConfig(file: File): boolean {
    return this.configs.has(file) || isSetting(file.name, file.folder);
  }

  /** The folders whose tests load the file at this absolute path. It may have been deleted. */
  usersOf(path: string, file: File | undefined, isImported: boolean): Folder[] {
    const users = [...((file && this.users.get(file)) ?? [])];
    if (isImported) return users;
    // A path that is put together, as in `join(root, 'test', 'setup.js')`, still has its last name.
    const name = lastNameOf(path);
    const ending = endingOf(path);
    for (const key of file ? [ending] : [ending, path, path.replace(SCRIPT_EXTENSION, '')])
      users.push(...(this.usersOfMissing.get(key) ?? []));
    if (!TOOL_FACTS.unnamedSetups.test(name)) return users;
    const { disk, manifests } = this.project.settings;
    return [...users, manifests.nearest(disk.candidateAt(path).folder)?.folder ?? disk.current];
  }

  private addSetting(file: File): void {
    const { folder, name } = file;
    const manifest =
      name === 'package.json' ? this.project.settings.manifests.in(folder) : undefined;
    if (manifest) {
      const text = JSON.stringify(TOOL_FACTS.runnerFields.map((field) => manifest.fields[field]));
      const words = wordsOfTestScripts(manifest);
      this.addNames(words, file, [folder], [folder]);
      // A program that a script runs, such as a build, is like a config. A flag's value is loaded by the tests.
      for (const [index, word] of words.entries()) {
        const program =
          !words[index - 1]?.startsWith('-') &&
          SCRIPT_EXTENSION.test(word) &&
          findScript(folder, `./${word}`);
        if (program && !TOOL_FACTS.tests.test(program.path)) this.configs.add(program);
      }
      this.addConfigText(text, file, file, folder);
    } else if (TOOL_FACTS.ofRunners.test(name)) {
      this.addLoaded(file, folder);
    } else if (hasKnownType(name)) {
      this.moduleOf(file);
    }
  }

  private addLoaded(file: File, user: Folder): void {
    const users = remember(this.users, file, () => new Set());
    if (users.has(user)) return;
    users.add(user);
    this.moduleOf(file);
    if (!TOOL_FACTS.ofRunners.test(file.name) && !TOOL_FACTS.configNames.test(file.name)) return;
    if (/^(?:package|[jt]sconfig.*)\.json$/.test(file.name)) return;
    this.configs.add(file);
    for (const part of searchFrom([file], (one) => this.targetsOf(one)).keys()) {
      const text = readConfigText(part);
      // Vite's config counts as a test runner's only if it mentions tests.
      const counts =
        part === file
          ? !file.name.startsWith('vite.') || /test/.test(text)
          : TOOL_FACTS.runnerKeys.test(text);
      if (counts) this.addConfigText(text, part, file, user);
    }
  }

  /** `part` holds the text. It is the config itself, or a file that the config imports. */
  private addConfigText(text: string, part: File, config: File, user: Folder): void {
    const root = config.folder.folderAt(rootIn(text) ?? '.');
    const users = root && root !== user && !root.path.startsWith(user.path) ? [user, root] : [user];
    if (users.length > 1) this.addLoaded(config, users[1]);
    const loading = text.replace(TOOL_FACTS.selectionLists, '').replace(PACKAGE_AS_KEY, '');
    const names = UNQUOTED_NAME.test(part.name)
      ? loading.split(/[\s,=[\]'"]+/)
      : stringsIn(loading);
    const manifest = this.project.settings.manifests.nearest(config.folder);
    const starts = [root, config.folder, part.folder, user, manifest?.folder].filter(
      (one) => one !== undefined,
    );
    // Another tool's config, or a shared list of aliases, mentions many packages that it never loads.
    const namesPackages =
      TOOL_FACTS.ofRunners.test(part.name) ||
      !SCRIPT_EXTENSION.test(part.name) ||
      TOOL_FACTS.packageKeys.test(text);
    const isPath = (name: string): boolean => isRelative(name) || name.includes('.');
    this.addNames(namesPackages ? names : names.filter(isPath), part, [...new Set(starts)], users);
  }

  private addNames(names: readonly string[], namer: File, starts: Folder[], users: Folder[]): void {
    // The config's imports are edges already, and only those that load count.
    const imported = new Set(
      this.moduleOf(namer).edges.map(({ dependency }) => dependency.specifier),
    );
    for (const name of new Set(names)) {
      if (NO_PATH.test(name) || imported.has(name)) continue;
      const files = this.filesNamed(name, namer, starts);
      for (const file of files)
        if (!TOOL_FACTS.tests.test(file.name)) for (const user of users) this.addLoaded(file, user);
      const isPath = SCRIPT_EXTENSION.test(name) || isRelative(name);
      if (files.length > 0 || !isPath || TOOL_FACTS.tests.test(name)) continue;
      // A computed path to some package's entry is an alias, which only that package's importers load.
      if (endingOf(name).startsWith('src/index.')) continue;
      for (const key of [endingOf(name), ...starts.map(({ path }) => pathFrom(path, name))])
        for (const user of users) remember(this.usersOfMissing, key, () => new Set()).add(user);
    }
  }

  /**
   * A folder resolves only to the preset in it, because a config names many folders whose index it
   * never loads.
   */
  private filesNamed(name: string, namer: File, starts: Folder[]): File[] {
    const path = `./${name.replace(/^\//, '')}`;
    const files = starts.flatMap((start) => {
      const folder = start.folderAt(path);
      const isSetup = TOOL_FACTS.runnerKeys.test(name);
      return (
        (folder && findScript(folder, './jest-preset')) ??
        (folder && !isSetup ? undefined : findScript(start, path)) ??
        []
      );
    });
    if (files.length > 0 || isRelative(name))
      return files.filter(({ folder }) => !folder.isInstalled);
    const { resolver, settings } = this.project;
    const requests = [`${name}/jest-preset`, name].map(
      (specifier): Dependency => ({ kind: 'import', specifier, start: 0, end: 0, typeOnly: false }),
    );
    return resolver
      .resolveAll(namer, settings.configs.of(namer), requests)
      .flatMap(({ targets }) => targets);
  }

  private moduleOf(file: File): Module {
    const known = this.project.moduleOf(file) ?? this.outside.moduleOf(file);
    if (known) return known;
    const module = this.outside.addSource(file);
    this.outside.linkAll();
    return module;
  }

  private targetsOf(file: File): File[] {
    return this.moduleOf(file).edges.flatMap(({ dependency, resolution }) =>
      dependency.typeOnly ? [] : resolution.targets,
    );
  }
}
