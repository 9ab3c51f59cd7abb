// The frameworks that a package depends on, with their aliases made absolute.

import FRAMEWORKS from '#frameworks';
import { dependencies } from '../../api/dependencies.js';
import type { Folder } from '../files/disk.js';
import type { Framework } from '../framework.js';
import { Aliases } from './aliases.js';
import type { Manifest } from './manifests.js';

const SOURCE_PLACEHOLDER = '<src>';

export interface ActiveFramework {
  framework: Framework;
  /** The version range that the manifest asks for. */
  range: string;
  aliases: Aliases | undefined;
}

function configIn(folder: Folder, { configName }: Framework): string | undefined {
  return configName && folder.entries().find(({ name }) => configName.test(name))?.name;
}

function literalIn(folder: Folder, filename: string, key: string): string | undefined {
  try {
    const file = folder.file(filename);
    if (!file) return undefined;
    const list = dependencies(folder.disk.readSetting(file), { filename, keys: [key] });
    return list.find(({ kind }) => kind === 'key')?.specifier;
  } catch {
    // The error is reported when the config is scanned as a source.
    return undefined;
  }
}

function sourceFolderOf(root: Folder, framework: Framework, range: string): string {
  if (!framework.sourceFolder) return '.';
  const { key, name, sinceVersion, markers, leftovers } = framework.sourceFolder;
  const config = configIn(root, framework);
  const written = config && literalIn(root, config, key);
  if (written) return written;
  const usual = root.folder(name);
  if (!usual || usual.entries().every((entry) => leftovers.test(entry.name))) return '.';
  // A range without a number, such as `latest` or `catalog:`, is treated as the newest version.
  const isNew = Number(/\d+/.exec(range)?.[0] ?? sinceVersion) >= sinceVersion;
  return isNew || markers.some((marker) => usual.entry(marker)) ? name : '.';
}

function activate(
  framework: Framework,
  root: Folder,
  range: string,
  fallback?: Aliases,
): ActiveFramework {
  if (!framework.aliases) return { framework, range, aliases: undefined };
  const sources = sourceFolderOf(root, framework, range);
  const entries = Object.entries(framework.aliases).map(([name, path]) => [
    name,
    path === SOURCE_PLACEHOLDER ? sources : path,
  ]);
  return { framework, range, aliases: new Aliases(Object.fromEntries(entries), root, fallback) };
}

/**
 * A package inherits the frameworks of the packages around it. If it has its own config, it is a
 * new root.
 */
export function frameworksOf(
  manifest: Manifest,
  inherited: readonly ActiveFramework[],
): ActiveFramework[] {
  return FRAMEWORKS.flatMap((framework) => {
    const outer = inherited.find((one) => one.framework === framework);
    const range = framework.packages
      .map((name) => manifest.rangeOf(name))
      .find((one) => one !== undefined);
    if (range !== undefined) return activate(framework, manifest.folder, range);
    if (outer && configIn(manifest.folder, framework))
      return activate(
        framework,
        manifest.folder,
        outer.range,
        framework.hasLayers ? outer.aliases : undefined,
      );
    return outer ?? [];
  });
}

/** The frameworks of a folder that has no manifest. It gives nothing unless the folder is a layer. */
export function frameworksOfLayer(
  folder: Folder,
  inherited: readonly ActiveFramework[],
): ActiveFramework[] | undefined {
  const isLayer = ({ framework }: ActiveFramework): boolean =>
    framework.hasLayers === true && configIn(folder, framework) !== undefined;
  if (!inherited.some(isLayer)) return undefined;
  return inherited.map((outer) =>
    isLayer(outer) ? activate(outer.framework, folder, outer.range, outer.aliases) : outer,
  );
}
