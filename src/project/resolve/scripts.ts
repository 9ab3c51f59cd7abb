// The script that a path stands for: by TypeScript's rules, and then by those of Node and bundlers.

import type { File, Folder } from '../files/disk.js';
import { extensionOfName, lastNameOf } from '../files/paths.js';

/** The file that the `package.json` of a folder names. */
export type MainOf = (folder: Folder) => File | undefined;
export type Finder = (from: Folder, path: string, mainOf?: MainOf) => File | undefined;

export const DECLARATIONS_NAME = /\.d\.[cm]?ts$/;

/** The extensions to try. Each pass tries a file of the name, and then the index of a folder. */
export interface Pass {
  /** The extensions that are tried in place of the written one. */
  replacing: Record<string, readonly string[] | undefined>;
  added: readonly string[];
  /** The extensions for a folder's index file, if they differ from the others. */
  ofIndex?: readonly string[] | undefined;
}

function passOf(plain: string[], jsx: string[], module: string[], common: string[]): Pass {
  return {
    replacing: {
      '.js': plain,
      '.ts': plain,
      '.jsx': jsx,
      '.tsx': jsx,
      '.mjs': module,
      '.mts': module,
      '.cjs': common,
      '.cts': common,
    },
    added: plain,
  };
}

const CODE = passOf(
  ['.ts', '.tsx', '.js', '.jsx'],
  ['.tsx', '.ts', '.jsx', '.js'],
  ['.mts', '.mjs'],
  ['.cts', '.cjs'],
);
const TYPES = passOf(
  ['.ts', '.tsx', '.d.ts', '.js', '.jsx'],
  ['.tsx', '.ts', '.d.ts', '.jsx', '.js'],
  ['.mts', '.d.mts', '.mjs'],
  ['.cts', '.d.cts', '.cjs'],
);
/**
 * From JavaScript, a `.js` file wins over a TypeScript file of the same name, since it is what
 * runs.
 */
const JAVASCRIPT: Pass = {
  replacing: {
    ...CODE.replacing,
    '.js': ['.js', '.ts', '.tsx', '.jsx'],
    '.jsx': ['.jsx', '.tsx', '.ts', '.js'],
    '.mjs': ['.mjs', '.mts'],
    '.cjs': ['.cjs', '.cts'],
  },
  added: ['.js', '.ts', '.tsx', '.jsx'],
};
/** Node's `require` tries every file before a folder. */
const REQUIRED: Pass = {
  replacing: JAVASCRIPT.replacing,
  added: ['', ...JAVASCRIPT.added, '.json', '.node'],
  ofIndex: JAVASCRIPT.added,
};
const OTHERS: Pass = {
  replacing: {},
  added: ['', '.mjs', '.cjs', '.mts', '.json', '.node', '.vue'],
};

/** `a.svelte` is the component, even beside the module `a.svelte.ts`. */
const COMPONENT_EXTENSIONS = ['.vue', '.svelte', '.astro'];

/** The passes that each kind of import tries, in order. */
export const SEARCHES = {
  code: [CODE, OTHERS, TYPES],
  fromJavaScript: [JAVASCRIPT, OTHERS, TYPES],
  requiredFromJavaScript: [REQUIRED, OTHERS, TYPES],
  types: [TYPES, OTHERS],
};

function withAny(folder: Folder, stem: string, endings: readonly string[]): File | undefined {
  for (let index = 0; index < endings.length; index++) {
    const file = folder.file(stem + endings[index]);
    if (file) return file;
  }
  return undefined;
}

function fileNamed(folder: Folder, name: string, pass: Pass): File | undefined {
  const extension = extensionOfName(name);
  if (!extension) return withAny(folder, name, pass.added);
  const endings = pass.replacing[extension];
  return (
    (endings && withAny(folder, name.slice(0, -extension.length), endings)) ??
    (COMPONENT_EXTENSIONS.includes(extension) ? folder.file(name) : undefined) ??
    withAny(folder, name, pass.added)
  );
}

function withSuffixes({ replacing, added, ofIndex }: Pass, suffixes: readonly string[]): Pass {
  const extend = (endings: readonly string[] = []): string[] =>
    endings.flatMap((ending) => (ending ? suffixes.map((suffix) => suffix + ending) : ending));
  const entries = Object.entries(replacing).map(([written, endings]) => [written, extend(endings)]);
  return {
    replacing: Object.fromEntries(entries),
    added: extend(added),
    ofIndex: ofIndex && extend(ofIndex),
  };
}

/** `suffixes` is TypeScript's `moduleSuffixes`. */
export function scriptFinder(search: Pass[] = SEARCHES.code, suffixes?: readonly string[]): Finder {
  const passes = suffixes?.length ? search.map((pass) => withSuffixes(pass, suffixes)) : search;
  return (from, path, mainOf) => {
    const parent = from.parentFolderOf(path);
    if (!parent) return undefined;
    const name = lastNameOf(path);
    for (let count = 0; count < passes.length; count++) {
      const pass = passes[count];
      const file = name ? fileNamed(parent, name, pass) : undefined;
      if (file) return file;
      const folder = name ? parent.folder(name) : parent;
      const index =
        folder && (mainOf?.(folder) ?? withAny(folder, 'index', pass.ofIndex ?? pass.added));
      if (index) return index;
    }
    return undefined;
  };
}
