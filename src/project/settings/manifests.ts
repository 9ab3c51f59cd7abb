// The `package.json` files of a project, and the `deno.json` files that play their part.

import { File, type Folder } from '../files/disk.js';
import { remember } from '../remember.js';
import { type Fields, isObject, isString, type OnFault, SettingsFile } from './settings-file.js';

const DEPENDENCY_FIELDS = [
  'dependencies',
  'devDependencies',
  'peerDependencies',
  'optionalDependencies',
];

export class Manifest {
  readonly file: File;
  readonly fields: Fields;
  readonly name: string | undefined;
  /** Caches `exports` and `imports` with their conditions applied, for each list of conditions. */
  readonly decidedMaps = new Map<string, NonNullable<unknown>>();
  private rangeTables: Fields[] | undefined;

  constructor(
    readonly folder: Folder,
    readonly source: SettingsFile,
    /** The manifest above this one. It is read only when it is asked for. */
    readonly outer: () => Manifest | undefined,
  ) {
    this.file = source.file;
    this.fields = source.fields;
    this.name = isString(this.fields.name) ? this.fields.name : undefined;
  }

  /** Returns the version range or the path with which the manifest depends on this package. */
  rangeOf(name: string): string | undefined {
    this.rangeTables ??= DEPENDENCY_FIELDS.map((field) => this.fields[field]).filter(isObject);
    for (const ranges of this.rangeTables)
      if (Object.hasOwn(ranges, name)) return isString(ranges[name]) ? ranges[name] : '';
    return undefined;
  }

  /** The names of all packages that it depends on. */
  listDependencies(): string[] {
    return DEPENDENCY_FIELDS.map((field) => this.fields[field])
      .filter(isObject)
      .flatMap(Object.keys);
  }

  /** Whether it or a manifest above it has this name, as its own or as that of a dependency. */
  declares(name: string): boolean {
    return (
      this.name === name ||
      this.rangeOf(name) !== undefined ||
      Boolean(this.outer()?.declares(name))
    );
  }

  /** Whether the nearest manifest that depends on the package says that it is a workspace. */
  wantsWorkspace(name: string): boolean {
    const range = this.rangeOf(name);
    return range === undefined
      ? Boolean(this.outer()?.wantsWorkspace(name))
      : range.startsWith('workspace:');
  }

  /** The values of those fields that are paths. */
  pathsIn(fields: readonly string[]): string[] {
    return fields
      .map((field) => this.fields[field])
      .filter((value) => isString(value) && value !== '') as string[];
  }
}

export class Manifests {
  private readonly nearestByFolder = new Map<Folder, Manifest | undefined>();

  private readonly ofBareFolders = new Map<Folder, Manifest>();
  private readonly ofDeno = new Map<File, Manifest>();

  constructor(private readonly onFault: OnFault) {}

  /** Returns the manifest that lies directly in this folder. */
  in(folder: Folder): Manifest | undefined {
    return folder.file('package.json') && this.nearest(folder);
  }

  /** A `link:` needs no `package.json` at its target, which is then a package with no fields. */
  ofLinked(folder: Folder): Manifest {
    const make = (): Manifest =>
      new Manifest(
        folder,
        new SettingsFile(new File(folder, 'package.json'), 'absent', this.onFault),
        () => undefined,
      );
    return this.in(folder) ?? remember(this.ofBareFolders, folder, make);
  }

  denoIn(folder: Folder): Manifest | undefined {
    const file = folder.file('deno.json') ?? folder.file('deno.jsonc');
    return (
      file &&
      remember(
        this.ofDeno,
        file,
        () => new Manifest(folder, new SettingsFile(file, 'config', this.onFault), () => undefined),
      )
    );
  }

  nearest(folder: Folder | undefined): Manifest | undefined {
    if (!folder) return undefined;
    let manifest = this.nearestByFolder.get(folder);
    if (manifest || this.nearestByFolder.has(folder)) return manifest;
    const file = folder.file('package.json');
    const outer = (): Manifest | undefined => this.nearest(folder.parent);
    manifest = file
      ? new Manifest(folder, new SettingsFile(file, 'manifest', this.onFault), outer)
      : outer();
    this.nearestByFolder.set(folder, manifest);
    return manifest;
  }
}

/** Returns the name of a package's types, such as `@types/a__b` for `@a/b`. */
export function typesPackageOf(name: string): string {
  return `@types/${name.replace(/^@(.*)\//, '$1__')}`;
}

/** For each script, the words of each of its commands. A flag and its value are two words. */
export function wordsOfScripts({ fields: { scripts } }: Manifest): Map<string, string[][]> {
  const wordsOf = (command: string): string[] => command.split(/[\s='"]+/).filter(Boolean);
  return new Map(
    Object.entries(isObject(scripts) ? scripts : {}).map(([name, script]) => [
      name,
      isString(script) ? script.split(/[&|;]+/).map(wordsOf) : [],
    ]),
  );
}
