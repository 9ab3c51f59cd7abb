// Finds what a glob names on the disk.

import { globs } from '../libraries.js';
import { type Entry, Folder, Link } from './disk.js';

type Visit = (entry: Entry, path: string, parent: Folder) => void;

const SPECIAL = /[*?[{(\\]/;
const STAR_AND_SUFFIX = /^\*[\w.-]*$/;
const NAMES_DOT_ENTRY = /(?:^|[/{,(|])\./;

/**
 * Matches one path segment with `*` and `?`. It backtracks only to the latest `*`, so it is never
 * slow.
 */
export function matchesSegment(step: string, name: string): boolean {
  let star = -1;
  let matchedByStar = 0;
  let inStep = 0;
  for (let inName = 0; inName < name.length; ) {
    if (step[inStep] === '*') {
      star = inStep++;
      matchedByStar = inName;
    } else if (step[inStep] === '?' || step[inStep] === name[inName]) {
      inStep++;
      inName++;
    } else if (star < 0) {
      return false;
    } else {
      inStep = star + 1;
      inName = ++matchedByStar;
    }
  }
  while (step[inStep] === '*') inStep++;
  return inStep === step.length;
}

/** The folders that a glob starts with, with a closing slash, and the rest of it. */
export function splitGlob(glob: string, special: RegExp = SPECIAL): [string, string] {
  const first = glob.search(special);
  const end = glob.lastIndexOf('/', first < 0 ? glob.length : first) + 1;
  return [glob.slice(0, end), glob.slice(end)];
}

/**
 * Calls `visit` with each entry down to this depth, and with its path from the folder. A linked
 * folder is entered unless it is already on the current path. Under `**`, each folder is entered
 * through only one link, because folders that link to each other have exponentially many paths.
 */
function visitEntries(top: Folder, depth: number, entersDotFolders: boolean, visit: Visit): void {
  const above: Folder[] = [];
  const linked = new Set<Folder>();
  const walk = (folder: Folder, prefix: string): void => {
    above.push(folder);
    for (const entry of folder.entries()) {
      if (entry.name === 'node_modules') continue;
      visit(entry, prefix + entry.name, folder);
      const inner = entry instanceof Link ? entry.target : entry;
      const isOpen = above.length < depth && (entersDotFolders || entry.name[0] !== '.');
      if (!isOpen || !(inner instanceof Folder) || above.includes(inner)) continue;
      if (inner !== entry && depth === Number.POSITIVE_INFINITY) {
        if (linked.has(inner)) continue;
        linked.add(inner);
      }
      walk(inner, `${prefix + entry.name}/`);
    }
    above.pop();
  };
  walk(top, '');
}

/** The most common globs, such as `*.json` and `**`, are matched without loading the glob library. */
function matcherOf(glob: string): (path: string) => boolean {
  if (glob === '**') return (path) => path[0] !== '.' && !path.includes('/.');
  if (!STAR_AND_SUFFIX.test(glob)) return globs()(glob);
  const suffix = glob.slice('*'.length);
  return (name) => name[0] !== '.' && name.endsWith(suffix);
}

/** Calls `visit` for each entry whose path from the folder fits the glob. */
export function visitMatches(folder: Folder, glob: string, visit: Visit): void {
  if (!SPECIAL.test(glob) && !glob.includes('/')) {
    const entry = folder.entry(glob);
    if (entry) visit(entry, glob, folder);
    return;
  }
  const fits = matcherOf(glob);
  const depth = glob.includes('**') ? Number.POSITIVE_INFINITY : glob.split('/').length;
  visitEntries(folder, depth, NAMES_DOT_ENTRY.test(glob), (entry, path, parent) => {
    if (fits(path)) visit(entry, path, parent);
  });
}

/**
 * A glob as it is written, and with its parentheses and brackets taken literally. Frameworks name
 * folders `(shop)` and `[id]`, which a glob would read as a group and a character class.
 */
export function spellingsOfGlob(glob: string): string[] {
  const plain = glob.replace(/^\.\//, '');
  const literal = plain.replace(/(?<=^|\/)[([][^/]*[)\]](?=[./]|$)/g, (step) =>
    step.replace(/[()[\]]/g, '\\$&'),
  );
  return literal === plain ? [plain] : [plain, literal];
}
