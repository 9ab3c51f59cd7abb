// A `tsconfig.json` or `jsconfig.json`, with all that it extends.

import type { File, Folder } from '../files/disk.js';
import { lastNameOf, pathFrom } from '../files/paths.js';
import type { ConfigFields } from './config-fields.js';
import { ConfigGlob } from './config-globs.js';
import { ConfigPaths, type Mapping } from './config-paths.js';

export class Config {
  private paths: ConfigPaths | undefined;
  private globs:
    | { included: ConfigGlob[]; excluded: ConfigGlob[]; listed?: Set<string> }
    | undefined;

  constructor(
    readonly file: File,
    readonly fields: ConfigFields,
    readonly references: File[],
  ) {}

  get folder(): Folder {
    return this.file.folder;
  }

  get allowsJs(): boolean {
    return this.fields.allowJs ?? this.fields.checkJs ?? false;
  }

  /** The folders in which its sources may start, if it has no `rootDir`. */
  get includedFolders(): string[] {
    return this.compiledGlobs().included.map(({ start }) => start);
  }

  /** The folders that contain all files of the config, each with a trailing slash. */
  get heldFolders(): string[] {
    const listed = (this.fields.files ?? []).map((path) =>
      path.slice(0, path.lastIndexOf('/') + 1),
    );
    return [...new Set([...this.includedFolders, ...listed])];
  }

  /** Whether it lists or includes the file at this absolute path. */
  holds(path: string): boolean {
    const { included, excluded, listed } = this.compiledGlobs();
    return (
      (matchesAny(included, path) && !matchesAny(excluded, path)) || listed?.has(path) === true
    );
  }

  mappingOf(request: string): Mapping | undefined {
    this.paths ??= new ConfigPaths(this.folder, this.fields);
    return this.paths.mappingOf(request);
  }

  /**
   * Returns the other paths that a relative import may mean, since `rootDirs` merges several
   * folders.
   */
  pathsInRootDirs(from: Folder, relative: string): string[] {
    const path = pathFrom(from.path, relative) + (lastNameOf(relative) ? '' : '/');
    const { rootDirs = [] } = this.fields;
    const [own] = rootDirs
      .filter((root) => path.startsWith(`${root}/`))
      .sort((first, second) => second.length - first.length);
    return own ? rootDirs.map((root) => root + path.slice(own.length)) : [];
  }

  private compiledGlobs(): NonNullable<Config['globs']> {
    const { files, include, exclude, outDir, declarationDir } = this.fields;
    this.globs ??= {
      listed: files && new Set(files),
      included: (include ?? (files ? [] : [`${this.folder.path}**/*`])).map(
        (glob) => new ConfigGlob(glob, false),
      ),
      excluded: (exclude ?? [outDir ?? [], declarationDir ?? []].flat()).map(
        (glob) => new ConfigGlob(glob, true),
      ),
    };
    return this.globs;
  }
}

function matchesAny(globs: ConfigGlob[], path: string): boolean {
  for (let index = 0; index < globs.length; index++) if (globs[index].matches(path)) return true;
  return false;
}
