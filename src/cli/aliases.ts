// Whether a file's `tsconfig.json` or `jsconfig.json` maps a name into the project.

import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { createFilesMatcher, createPathsMatcher, type PathsMatcher } from 'get-tsconfig';
import { readConfig } from './configs.js';
import { isFile, isModule, isStylesheet } from './module-files.js';

const CONFIG_NAMES = ['tsconfig.json', 'jsconfig.json'];
/** Unless it is told, get-tsconfig finds this out by writing a file. */
const IS_CASE_SENSITIVE = process.platform !== 'win32' && process.platform !== 'darwin';

interface Project {
  folder: string;
  references: string[];
  holds(file: string): unknown;
  targetsOf: PathsMatcher | null;
  /** What is known of each request, since many files make the same. */
  answers: Map<string, boolean>;
}

const projects = new Map<string, Project>();
const configsByFolder = new Map<string, string[]>();

function readProject(path: string): Project {
  const config = readConfig(path);
  const folder = dirname(path);
  if (basename(path) === 'jsconfig.json')
    config.compilerOptions = { allowJs: true, ...config.compilerOptions };
  return {
    folder,
    references: (config.references ?? [])
      .map((reference) => resolve(folder, reference.path))
      .map((target) => (target.endsWith('.json') ? target : join(target, 'tsconfig.json'))),
    holds: createFilesMatcher({ path, config }, IS_CASE_SENSITIVE),
    targetsOf: createPathsMatcher({ path, config }),
    answers: new Map(),
  };
}

function projectAt(path: string): Project {
  const project = projects.get(path) ?? readProject(path);
  projects.set(path, project);
  return project;
}

/** The configs of this folder and of those above it, the nearest first. */
function configsFrom(folder: string): string[] {
  const parent = dirname(folder);
  const configs = configsByFolder.get(folder) ?? [
    ...CONFIG_NAMES.map((name) => join(folder, name)).filter(isFile),
    ...(parent === folder ? [] : configsFrom(parent)),
  ];
  configsByFolder.set(folder, configs);
  return configs;
}

/** As in an editor: the nearest config that holds the file, or that refers to one which does. */
function projectHolding(file: string, configs: string[], seen: Set<string>): Project | undefined {
  for (const path of configs) {
    if (seen.has(path)) continue;
    seen.add(path);
    const project = projectAt(path);
    const holder = projectHolding(file, project.references, seen) ?? project;
    if (holder.holds(file)) return holder;
  }
  return undefined;
}

function projectOf(file: string): Project | undefined {
  const configs = configsFrom(dirname(file));
  if (configs.length === 0) return undefined;
  return (
    projectHolding(file, configs, new Set()) ??
    // No config holds a component or a stylesheet, so it goes with the TypeScript beside it.
    projectHolding(`${file}.ts`, configs, new Set()) ??
    projectAt(configs[0])
  );
}

function mapsIntoProject({ folder, targetsOf }: Project, path: string, isStyle: boolean): boolean {
  const target = targetsOf?.(path).find(isStyle ? isStylesheet : isModule);
  return target !== undefined && !relative(folder, target).split(sep).includes('node_modules');
}

/** The test for the requests of one file. */
export function aliasesFor(file: string): (request: string, isStyle: boolean) => boolean {
  const project = projectOf(resolve(file));
  return (request, isStyle) => {
    if (!project) return false;
    const path = request.replace(/[?#].*/s, '');
    const key = `${isStyle} ${path}`;
    const isAlias = project.answers.get(key) ?? mapsIntoProject(project, path, isStyle);
    project.answers.set(key, isAlias);
    return isAlias;
  };
}
