// A page can lie in a cycle only if something imports it, and hardly any is imported. Some projects
// have more text in pages than in code, so a search for cycles alone passes over the rest.

import type { File } from '../files/disk.js';
import { readFile } from '../files/read.js';

const PAGE_NAME = /\.(?:html?|mdx)$/;

export function isPage({ name }: File): boolean {
  return PAGE_NAME.test(name);
}

/** Pages of MDX could also form a cycle among themselves. Such an import has the extension. */
export function mayImportPage({ name, path }: File): boolean {
  if (!name.endsWith('.mdx')) return false;
  try {
    const bytes = readFile(path, true);
    return bytes.includes(".mdx'") || bytes.includes('.mdx"');
  } catch {
    // Reading it will report the cause.
    return true;
  }
}
