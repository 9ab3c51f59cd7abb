// Reads each config once, merges it by TypeScript's rules, and says which one a file belongs to.

import { File, type Folder } from '../files/disk.js';
import { remember } from '../remember.js';
import { Config } from './config.js';
import { findBase, type Packages } from './config-bases.js';
import { type ConfigFields, ownFieldsOf, settledFields } from './config-fields.js';
import { Level } from './config-level.js';
import { isString, isStringList, type OnFault, SettingsFile } from './settings-file.js';

export const CONFIG_NAMES = ['tsconfig.json', 'jsconfig.json'];
export const ANY_CONFIG_NAME = /^[jt]sconfig(?:[.-].*)?\.json$/;
const TYPESCRIPT_NAME = /\.(?:[cm]?ts|tsx)$/;
export const JAVASCRIPT_NAME = /\.(?:[cm]?js|jsx)$/;
/** This limit is far above what real projects need, and far below what would overflow the stack. */
const MAX_EXTENDS_DEPTH = 100;

type Holds = (config: Config, path: string) => boolean;

function hasConfig(folder: Folder): boolean {
  return (folder.file(CONFIG_NAMES[0]) ?? folder.file(CONFIG_NAMES[1])) !== undefined;
}

function isReferenceList(value: unknown): value is { path: string }[] {
  return Array.isArray(value) && value.every((reference) => isString(reference?.path));
}

const holdsTypeScriptBeside: Holds = (config, path) => config.holds(`${path}.ts`);

function holdsFile(config: Config, path: string): boolean {
  if (TYPESCRIPT_NAME.test(path)) return config.holds(path);
  if (JAVASCRIPT_NAME.test(path)) return config.allowsJs && config.holds(path);
  // A component or a stylesheet belongs to the config that includes the TypeScript files beside it.
  return config.holds(path) || holdsTypeScriptBeside(config, path);
}

export class Configs {
  private readonly sources = new Map<File, SettingsFile>();
  private readonly merged = new Map<File, ConfigFields>();
  /** What each config extends: a file, or the name of one that was not found. */
  private readonly bases = new Map<File, (File | string)[]>();
  private readonly configs = new Map<File, Config>();
  private readonly levels = new Map<Folder, Level | null>();
  private readonly buildersByFolder = new Map<Folder, Config[]>();

  constructor(
    private readonly packages: Packages,
    private readonly onFault: OnFault,
  ) {}

  /**
   * Finds a file's config as an editor does: the nearest one that includes the file, directly or
   * through a reference. The fallbacks are the config that would include a TypeScript file there,
   * and then the nearest.
   */
  of({ folder, name }: Pick<File, 'folder' | 'name'>): Config | undefined {
    const level = this.levelOf(folder);
    if (!level) return undefined;
    if (level.isOutermost && level.configs.length === 1) return level.configs[0];
    const path = folder.path + name;
    return (
      this.find(level, folder, path, holdsFile) ??
      this.find(level, folder, path, holdsTypeScriptBeside) ??
      level.configs.at(-1)
    );
  }

  /** Returns the configs that may build the package in this folder, whatever their file names. */
  ofPackage(folder: Folder): Config[] {
    return remember(this.buildersByFolder, folder, () => {
      const files = folder.entries().filter(({ name }) => ANY_CONFIG_NAME.test(name));
      const own = files.flatMap(({ name }) => folder.file(name) ?? []).map((file) => this.at(file));
      return this.withReferences(own.length > 0 ? own : [this.nearest(folder) ?? []].flat());
    });
  }

  nearest(folder: Folder): Config | undefined {
    return this.levelOf(folder)?.configs.at(-1);
  }

  /** The config's own file, and all that it extends. A base that was not found is given as written. */
  sourcesOf({ file }: Config): Set<File | string> {
    const sources = new Set<File | string>([file]);
    for (const source of sources)
      if (source instanceof File)
        for (const base of this.bases.get(source) ?? []) sources.add(base);
    return sources;
  }

  /**
   * Searches upwards, and reads the configs of a parent folder only if no nearer one includes the
   * file.
   */
  private find(nearest: Level, folder: Folder, path: string, holds: Holds): Config | undefined {
    for (let level: Level | null = nearest; level; level = this.levelOf(level.folder.parent)) {
      const configs = level.configsFor(folder);
      for (let index = 0; index < configs.length; index++)
        if (holds(configs[index], path)) return configs[index];
    }
    return undefined;
  }

  /** Returns the configs of the nearest folder that has any. */
  private levelOf(folder: Folder | undefined): Level | null {
    if (!folder) return null;
    let level = this.levels.get(folder);
    if (level !== undefined) return level;
    level = hasConfig(folder) ? this.readLevel(folder) : this.levelOf(folder.parent);
    this.levels.set(folder, level);
    return level;
  }

  private readLevel(folder: Folder): Level {
    const files = CONFIG_NAMES.flatMap((name) => folder.file(name) ?? []);
    let above = folder.parent;
    while (above && !hasConfig(above)) above = above.parent;
    return new Level(folder, this.withReferences(files.map((file) => this.at(file))), !above);
  }

  /**
   * Adds the referenced configs. A reference into another package is not followed further, because
   * each package's references could otherwise lead through the whole project.
   */
  private withReferences(configs: Config[]): Config[] {
    const top = configs[0]?.folder.path;
    const seen = new Set<Config>();
    const ordered: Config[] = [];
    const waiting = configs.map((config) => ({ config, isReady: false })).reverse();
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const { config, isReady } = next;
      if (isReady) ordered.push(config);
      if (seen.has(config)) continue;
      seen.add(config);
      waiting.push({ config, isReady: true });
      for (const file of config.folder.path.startsWith(top) ? [...config.references].reverse() : [])
        waiting.push({ config: this.at(file), isReady: false });
    }
    return ordered;
  }

  private at(file: File): Config {
    return remember(this.configs, file, () => {
      const { references, defaults } = this.referencesOf(file);
      const fields = settledFields({ ...defaults, ...this.mergedFields(file, []) }, file.folder);
      return new Config(file, fields, references);
    });
  }

  private sourceOf(file: File): SettingsFile {
    return remember(this.sources, file, () => new SettingsFile(file, 'config', this.onFault));
  }

  /** Returns the fields that a missing config would have, if a framework generates it. */
  private generatedFields(written: string, from: Folder): ConfigFields | undefined {
    const { frameworks } = this.packages.packageScopes.of(from);
    const found = frameworks.find(({ framework }) => framework.generatedConfigs?.test(written));
    return found && (found.framework.compilerOptions ?? {});
  }

  /**
   * If a referenced config has not been generated yet, the referring config is used in its place.
   */
  private referencesOf(file: File): { references: File[]; defaults: ConfigFields } {
    const defaults: ConfigFields = {};
    const source = this.sourceOf(file);
    const references = (source.field(['references'], isReferenceList) ?? []).flatMap(
      ({ path }, index) => {
        const slashed = path.replaceAll('\\', '/') || '.';
        const found = file.folder.at(path.endsWith('.json') ? slashed : `${slashed}/tsconfig.json`);
        if (found instanceof File) return found;
        const cause = `cannot refer to ${JSON.stringify(path)}: there is no such config`;
        const generated = this.generatedFields(slashed, file.folder);
        if (generated) Object.assign(defaults, generated);
        else source.reportField(['references', index, 'path'], cause);
        return [];
      },
    );
    return { references, defaults };
  }

  /** `extenders` are the configs that are being merged and that extend this one. */
  private mergedFields(file: File, extenders: File[]): ConfigFields {
    const known = this.merged.get(file);
    if (known) return known;
    const source = this.sourceOf(file);
    const written = source.fields.extends;
    const bases = isString(written) ? [written] : (source.field(['extends'], isStringList) ?? []);
    const chain = [...extenders, file];
    const fields: ConfigFields = {};
    for (const [index, name] of bases.entries()) {
      const base = findBase(name, file.folder, this.packages);
      remember(this.bases, file, () => []).push(base ?? name);
      if (base && !chain.includes(base) && chain.length <= MAX_EXTENDS_DEPTH) {
        Object.assign(fields, this.mergedFields(base, chain));
        continue;
      }
      const generated = !base && this.generatedFields(name, file.folder);
      if (generated) {
        Object.assign(fields, generated);
        continue;
      }
      const why = base ? 'the configs extend each other without end' : 'there is no such config';
      const keys = isString(written) ? ['extends'] : ['extends', index];
      source.reportField(keys, `cannot extend ${JSON.stringify(name)}: ${why}`);
      fields.lacksBase = true;
    }
    Object.assign(fields, ownFieldsOf(source, file.folder));
    this.merged.set(file, fields);
    return fields;
  }
}
