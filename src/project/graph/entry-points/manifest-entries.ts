// The programs that a `package.json` names: its main files, its commands and its scripts.

import type { File } from '../../files/disk.js';
import { hasKnownType } from '../../files/search.js';
import { type Manifest, wordsOfScripts } from '../../settings/manifests.js';
import { isObject, isString } from '../../settings/settings-file.js';
import type { Project } from '../link/project.js';

const SCRIPT_NAME = /\.[cm]?[jt]sx?$/;
/** Each of these runs the file after it, which then needs no extension. */
const RUNTIMES = ['node', 'nodemon', 'tsx', 'ts-node', 'ts-node-dev', 'babel-node', 'vite-node'];
const NODE_HASHBANG = /^#!.*\b(?:node|bun|tsx)\b/;

/** Every target of `exports` or `bin`, under any condition but `types`. */
function targetsIn(value: unknown): string[] {
  if (isString(value)) return value.includes('*') ? [] : [value];
  if (Array.isArray(value)) return value.flatMap(targetsIn);
  if (!isObject(value)) return [];
  return Object.entries(value).flatMap(([key, inner]) =>
    key.startsWith('types') || key.includes('*') ? [] : targetsIn(inner),
  );
}

function pathsInScripts(manifest: Manifest): string[] {
  return [...wordsOfScripts(manifest).values()].flat().flatMap((words) => {
    const runtime = words.findIndex((word) => RUNTIMES.includes(word));
    const program =
      runtime < 0 ? undefined : words.slice(runtime + 1).find((word) => word[0] !== '-');
    return words.filter(
      (word) => word === program || (SCRIPT_NAME.test(word) && !word.includes('*')),
    );
  });
}

/** A command with no extension may as well be a shell script. */
function isRunByNode({ scanner }: Project, file: File): boolean {
  try {
    const start = scanner.texts.readIntoSharedBuffer(file.path).toString('latin1', 0, 100);
    return NODE_HASHBANG.test(start);
  } catch {
    return false;
  }
}

/** Returns the files that a manifest names, each mapped from the package's output to its source. */
export function filesNamedBy(project: Project, manifest: Manifest): File[] {
  const { resolver } = project;
  const { main, module, bin, exports } = manifest.fields;
  const mainExport = isObject(exports) && '.' in exports ? exports['.'] : undefined;
  const hasSubpaths = isObject(exports) && Object.keys(exports)[0]?.[0] === '.';
  const mains = new Set(targetsIn([main, module, hasSubpaths ? mainExport : exports]));
  const targets = new Set([...mains, ...targetsIn([bin, exports]), ...pathsInScripts(manifest)]);
  return [...targets].flatMap((target) => {
    const file = target.endsWith('.json')
      ? undefined
      : resolver.findInPackage(manifest, target, mains.has(target));
    if (!file) return [];
    const isSource = hasKnownType(file.name) && project.moduleOf(file);
    return isSource || (!file.name.includes('.') && isRunByNode(project, file)) ? file : [];
  });
}
