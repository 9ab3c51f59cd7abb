// The file that a path stands for in a stylesheet, or as a URL.

import { File, type Folder } from '../files/disk.js';
import { extensionOfName, lastNameOf } from '../files/paths.js';
import { type Finder, scriptFinder } from './scripts.js';

const SASS_EXTENSIONS = ['.scss', '.sass', '.css'];

function asWritten(from: Folder, path: string): File | undefined {
  const found = from.at(path);
  return found instanceof File ? found : undefined;
}

function sassFileIn(folder: Folder, name: string): File | undefined {
  for (const extension of SASS_EXTENSIONS.includes(extensionOfName(name))
    ? ['']
    : SASS_EXTENSIONS) {
    const file = folder.file(name + extension) ?? folder.file(`_${name}${extension}`);
    if (file) return file;
  }
  return undefined;
}

export const findSass: Finder = (from, path) => {
  const parent = from.parentFolderOf(path);
  const name = lastNameOf(path);
  const folder = name ? parent?.folder(name) : parent;
  return (
    (parent && name ? sassFileIn(parent, name) : undefined) ??
    (folder && sassFileIn(folder, 'index')) ??
    asWritten(from, path)
  );
};

export const findLess: Finder = (from, path) =>
  (extensionOfName(lastNameOf(path)) ? asWritten(from, path) : undefined) ??
  asWritten(from, `${path}.less`);

/** A browser uses a CSS path exactly as it is written. Bundlers also try an extension. */
export const findCss: Finder = (from, path) =>
  asWritten(from, path) ?? asWritten(from, `${path}.css`) ?? asWritten(from, `${path}/index.css`);

/** For the styles of a component, which may be in any dialect. */
export const findAnyStyle: Finder = (from, path) =>
  findSass(from, path) ?? findLess(from, path) ?? findCss(from, path);

const findScript = scriptFinder();

/**
 * A worker's URL may name the compiled form of a script. The URL of a folder resolves to no file.
 */
export const findUrl: Finder = (from, path) =>
  from.at(path) ? asWritten(from, path) : findScript(from, path);
