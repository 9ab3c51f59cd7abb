// Reads each config once, merges it by TypeScript's rules, and says which one a file belongs to.

import { File, type Folder } from '../files/disk.js';
import { remember } from '../remember.js';
import { Config } from './config.js';
import { findBase, type Packages } from './config-bases.js';
import { type ConfigFields, ownFieldsOf, settledFields } from './config-fields.js';
import { isString, isStringList, type OnFault, SettingsFile } from './settings-file.js';

const CONFIG_NAMES = ['tsconfig.json', 'jsconfig.json'];
const ANY_CONFIG_NAME = /^[jt]sconfig(?:[.-].*)?\.json$/;
const TYPESCRIPT_NAME = /\.(?:[cm]?ts|tsx)$/;
const JAVASCRIPT_NAME = /\.(?:[cm]?js|jsx)$/;
/** Far more than any project has, and far fewer than would fill the stack. */
const MAX_EXTENDS_DEPTH = 100;

/** A config that may hold files of some folder. */
interface Holder {
  config: Config;
  holds(name: string): boolean;
}

function isReferenceList(value: unknown): value is { path: string }[] {
  return Array.isArray(value) && value.every((reference) => isString(reference?.path));
}

function holdsFile({ config, holds }: Holder, name: string): boolean {
  if (TYPESCRIPT_NAME.test(name)) return holds(name);
  if (JAVASCRIPT_NAME.test(name)) return config.allowsJs && holds(name);
  // A component or a stylesheet also goes with the TypeScript beside it.
  return holds(name) || holds(`${name}.ts`);
}

export class Configs {
  private readonly sources = new Map<File, SettingsFile>();
  private readonly merged = new Map<File, ConfigFields>();
  private readonly configs = new Map<File, Config>();
  private readonly ownByFolder = new Map<Folder, Config[]>();
  private readonly buildersByFolder = new Map<Folder, Config[]>();
  private readonly holdersByFolder = new Map<Folder, Holder[][]>();

  constructor(
    private readonly packages: Packages,
    private readonly onFault: OnFault,
  ) {}

  /**
   * As in an editor: the nearest config that holds the file, or that refers to one which does.
   * Failing that, it is the one that would hold TypeScript there, and then the nearest.
   */
  of(folder: Folder, name: string): Config | undefined {
    return (
      this.find(folder, (holder) => holdsFile(holder, name)) ??
      this.find(folder, ({ holds }) => holds(`${name}.ts`)) ??
      this.nearest(folder)
    );
  }

  /** Those that may build the package in this folder, whatever their names. */
  ofPackage(folder: Folder): Config[] {
    return remember(this.buildersByFolder, folder, () => {
      const files = folder.entries().filter(({ name }) => ANY_CONFIG_NAME.test(name));
      const own = files.flatMap(({ name }) => folder.file(name) ?? []).map((file) => this.at(file));
      return this.withReferences(own.length > 0 ? own : [this.nearest(folder) ?? []].flat());
    });
  }

  nearest(folder: Folder | undefined): Config | undefined {
    return folder && (this.in(folder).at(-1) ?? this.nearest(folder.parent));
  }

  /** The folders above are asked only as far as is needed, so a config there is read only then. */
  private find(folder: Folder, isWanted: (holder: Holder) => boolean): Config | undefined {
    const levels = this.holdersByFolder.get(folder) ?? [];
    this.holdersByFolder.set(folder, levels);
    let level = 0;
    for (let above: Folder | undefined = folder; above; above = above.parent, level++) {
      levels[level] ??= this.in(above).flatMap((config) => {
        const holds = config.namesHeldIn(folder);
        return holds ? { config, holds } : [];
      });
      const holder = levels[level].find(isWanted);
      if (holder) return holder.config;
    }
    return undefined;
  }

  /** The configs of this very folder, each after those that it refers to. */
  private in(folder: Folder): Config[] {
    return remember(this.ownByFolder, folder, () => {
      const files = CONFIG_NAMES.flatMap((name) => folder.file(name) ?? []);
      return this.withReferences(files.map((file) => this.at(file)));
    });
  }

  private withReferences(configs: Config[]): Config[] {
    const seen = new Set<Config>();
    const ordered: Config[] = [];
    const waiting = configs.map((config) => ({ config, isReady: false })).reverse();
    for (let next = waiting.pop(); next; next = waiting.pop()) {
      const { config, isReady } = next;
      if (isReady) ordered.push(config);
      if (seen.has(config)) continue;
      seen.add(config);
      waiting.push({ config, isReady: true });
      for (const file of [...config.references].reverse())
        waiting.push({ config: this.at(file), isReady: false });
    }
    return ordered;
  }

  private at(file: File): Config {
    return remember(this.configs, file, () => {
      const fields = settledFields(this.mergedFields(file, []), file.folder);
      return new Config(file.folder, fields, this.referencesOf(file));
    });
  }

  private sourceOf(file: File): SettingsFile {
    return remember(this.sources, file, () => new SettingsFile(file, 'config', this.onFault));
  }

  private referencesOf(file: File): File[] {
    const source = this.sourceOf(file);
    return (source.field(['references'], isReferenceList) ?? []).flatMap(({ path }, index) => {
      const slashed = path.replaceAll('\\', '/') || '.';
      const found = file.folder.at(path.endsWith('.json') ? slashed : `${slashed}/tsconfig.json`);
      if (found instanceof File) return found;
      const cause = `cannot refer to ${JSON.stringify(path)}: there is no such config`;
      source.reportField(['references', index, 'path'], cause);
      return [];
    });
  }

  /** `extenders` are the configs that wait for this one. */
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
      if (base && !chain.includes(base) && chain.length <= MAX_EXTENDS_DEPTH) {
        Object.assign(fields, this.mergedFields(base, chain));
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
