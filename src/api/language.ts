import type { Lang } from '../types/scan.js';

/** In lower case, with its dot. A `?query` is ignored. */
export function extensionOf(filename: string): string {
  let end = filename.indexOf('?');
  // The `?` of a Windows path that starts with `\\?\` is no query.
  if (end === 2 && filename.startsWith('\\\\?\\')) end = filename.indexOf('?', end + 1);
  if (end < 0) end = filename.length;
  // This is faster than `lastIndexOf`, which V8 leaves to its runtime.
  let dot = end;
  while (dot > 0 && filename[--dot] !== '.');
  return filename[dot] === '.' ? filename.slice(dot, end).toLowerCase() : '';
}

export function languageOfExtension(extension: string): Lang | undefined {
  switch (extension) {
    case '.js':
    case '.mjs':
    case '.cjs':
      return 'js';
    case '.ts':
    case '.mts':
    case '.cts':
      return 'ts';
    case '.jsx':
      return 'jsx';
    case '.tsx':
      return 'tsx';
    default:
      return undefined;
  }
}
