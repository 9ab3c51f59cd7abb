// Which files are tests, which runner runs each, and what that runner loads before it.

import type { File, Folder } from '../../files/disk.js';
import { remember } from '../../remember.js';
import { scriptFinder } from '../../resolve/scripts.js';
import { RUNNER_CONFIG_NAME, setupNamesIn } from '../../settings/runner-configs.js';
import { searchFrom } from '../algorithms/shortest-paths.js';
import { targetsOf } from '../link/groups.js';
import type { Module } from '../link/module.js';
import type { Project } from '../link/project.js';

const TEST_NAME = /[._-](?:test|spec)\.[cm]?[jt]sx?$/;
const SCRIPT_NAME = /(?<!\.d)\.[cm]?[jt]sx?$/;
/** Runners take every script in these folders for a test, by default. */
const TEST_FOLDER = /(?:^|\/)__tests__\/(?!.*(?:fixtures|mocks|helpers|utils))|(?:^|\/)test\/$/;

/** Jest and Vitest evaluate modules as CommonJS does. The others are packages that bring Jest. */
const COMMONJS_RUNNERS = [
  'jest',
  'vitest',
  '@jest/globals',
  'ts-jest',
  'react-scripts',
  'jest-expo',
];
const OTHER_RUNNERS = ['node:test', 'bun:test', '@playwright/test', 'ava', 'mocha', 'uvu', 'tap'];
/** Create React App loads this file without being told to. */
const IMPLICIT_SETUP = './src/setupTests';

const findScript = scriptFinder();

/** `isImported` tells a helper from a test, where the name does not. */
export function isTest({ file }: Module, isImported: boolean): boolean {
  if (TEST_NAME.test(file.name)) return true;
  return !isImported && TEST_FOLDER.test(file.folder.shownPath) && SCRIPT_NAME.test(file.name);
}

interface Runner {
  isJestOrVitest: boolean;
  setupFiles: Module[];
}

const NO_RUNNER: Runner = { isJestOrVitest: false, setupFiles: [] };

export class TestRunners {
  private readonly byFolder = new Map<Folder, Runner>();

  constructor(private readonly project: Project) {}

  /** What a test imports says more than what its package declares. */
  runnerOf({ file, edges }: Module): Runner {
    const imports = (names: string[]): boolean =>
      edges.some(({ dependency }) => names.includes(dependency.specifier));
    if (imports(OTHER_RUNNERS)) return NO_RUNNER;
    const runner = this.runnerIn(file.folder);
    return runner.isJestOrVitest || !imports(COMMONJS_RUNNERS)
      ? runner
      : { ...runner, isJestOrVitest: true };
  }

  /** The nearest folder that has a runner's config or depends on a runner decides. */
  private runnerIn(folder: Folder | undefined): Runner {
    if (!folder) return NO_RUNNER;
    return remember(this.byFolder, folder, () => {
      const manifest = this.project.settings.manifests.in(folder);
      const configs = folder
        .entries()
        .flatMap(({ name }) => (RUNNER_CONFIG_NAME.test(name) && folder.file(name)) || []);
      const hasOwnConfig = configs.some(({ name }) => !name.startsWith('vite.'));
      if (manifest?.fields.jest) configs.push(manifest.file);
      const setups = configs.flatMap((config) => this.setupFilesOf(config));
      if (manifest?.rangeOf('react-scripts') !== undefined)
        setups.push(...[findScript(folder, IMPLICIT_SETUP) ?? []].flat());
      const setupFiles = [...new Set(setups)].flatMap((file) => this.project.include(file) ?? []);
      if (hasOwnConfig || manifest?.fields.jest || setups.length > 0)
        return { isJestOrVitest: true, setupFiles };
      const outer = this.runnerIn(folder.parent);
      const isDeclared = COMMONJS_RUNNERS.some((name) => manifest?.rangeOf(name) !== undefined);
      return isDeclared ? { ...outer, isJestOrVitest: true } : outer;
    });
  }

  /** The keys may also stand in a file that the config imports. */
  private setupFilesOf(config: File): File[] {
    const { project } = this;
    const module = project.moduleOf(config);
    const parts = module
      ? searchFrom([module], ({ edges }) =>
          targetsOf(edges.filter(({ dependency }) => dependency.specifier[0] === '.')),
        )
      : undefined;
    return (parts ? Array.from(parts.keys(), ({ file }) => file) : [config]).flatMap((file) => {
      const { names, root } = setupNamesIn(file);
      const starts = [config.folder.folderAt(root ?? '.'), config.folder, file.folder];
      return names.flatMap(
        (name) => starts.map((start) => start && findScript(start, name)).find(Boolean) ?? [],
      );
    });
  }
}
