// Maps what a package builds back to its source, so that it does not matter whether it is built.

import type { File, Folder } from '../files/disk.js';
import { pathFrom } from '../files/paths.js';
import type { Config } from '../settings/config.js';
import type { Finder } from './scripts.js';

const SOURCE_FOLDER = 'src';
const OUTPUT_FOLDER = /(?:^|\/)(?:dist|build|out|lib|es|esm|cjs)(?:[-_]\w+)?(?:\/|$)/;
/** Matches the subfolder for one build format, such as `esm` in `dist/esm/a.js`. */
const FORMAT_FOLDER =
  /(?<=^|\/)(?:f?es(?:m|next)?\d*|[cm]js|commonjs|umd|module|modern|legacy|node|browser|dev|prod|development|production|types|typings|d?ts|lib|src)\//;
const SCRIPT_ENDING = /(?:\.d)?\.[cm]?[jt]sx?$/;
/** Matches the part of a name that marks a build, as in `index.esm.js` and `index.min.js`. */
const INFIXES = /(?<=[^/.])\.[^/]*$/;
const JAVASCRIPT_NAME = /\.[cm]?jsx?$/;

/** `a.ts` may be built as `a.js`, `a.d.ts` or `a.mjs`, and `a.mts` as `a.mjs` or `a.d.mts`. */
function sourceIn(root: Folder, path: string, find: Finder): File | undefined {
  return (
    find(root, path.replace(/\.d(?=\.[cm]?ts$)/, '')) ?? find(root, path.replace(SCRIPT_ENDING, ''))
  );
}

function sourceByConfig(config: Config, path: string, find: Finder): File | undefined {
  const { outDir, declarationDir, rootDir } = config.fields;
  const output = [declarationDir, outDir].find((one) => one && `${path}/`.startsWith(`${one}/`));
  if (!output) return undefined;
  for (const start of rootDir ? [rootDir] : [...config.includedFolders, SOURCE_FOLDER, '.']) {
    const root = config.folder.folderAt(start);
    const file = root && sourceIn(root, `.${path.slice(output.length)}`, find);
    if (file && (rootDir || config.allowsJs || !JAVASCRIPT_NAME.test(file.name))) return file;
  }
  return undefined;
}

/** Finds the source that has the same relative path under `src/`. */
export function sourceAtSamePath(folder: Folder, target: string, find: Finder): File | undefined {
  const output = OUTPUT_FOLDER.exec(target);
  const root =
    output && folder.folderAt(`${target.slice(0, output.index) || '.'}/${SOURCE_FOLDER}`);
  if (!root) return undefined;
  for (let path = target.slice(output.index + output[0].length); ; ) {
    const file =
      sourceIn(root, path, find) ??
      (SCRIPT_ENDING.test(path) ? find(root, path.replace(INFIXES, '')) : undefined);
    if (file || !FORMAT_FOLDER.test(path)) return file;
    path = path.replace(FORMAT_FOLDER, '');
  }
}

/**
 * Finds the source by `outDir` and `rootDir` in the package's configs. `target` is relative to the
 * package.
 */
export function configuredSource(
  folder: Folder,
  configs: Config[],
  target: string,
  find: Finder,
): File | undefined {
  const path = pathFrom(folder.path, target);
  for (const config of configs) {
    const file = sourceByConfig(config, path, find);
    if (file) return file;
  }
  return undefined;
}

/**
 * Whether the target exists and lies in `lib/`, a folder that may hold either sources or output.
 */
export function mayBeSource(folder: Folder, target: string, find: Finder): boolean {
  const file = /^\/?lib/.test(OUTPUT_FOLDER.exec(target)?.[0] ?? '') && find(folder, target);
  return Boolean(file && !file.folder.file(`${file.name}.map`));
}

export function looksLikeOutput(path: string): boolean {
  return OUTPUT_FOLDER.test(path);
}

/**
 * Whether the target may be a bundle, whose name (`dist/my-lib.js`) need not match its source
 * (`src/index.ts`).
 */
export function isBundle(target: string): boolean {
  return OUTPUT_FOLDER.test(target) && SCRIPT_ENDING.test(target) && !/(?:^|\/)src\//.test(target);
}
