import { Mode } from '../../assembly/protocol.js';
import type { Lang } from '../types/scan.js';

const TYPESCRIPT = Mode.TypeScript | Mode.ImportTypes;

/** The lexer's mode for a language. Throws a `TypeError` for an unknown one. */
export function modeOf(lang: Lang): number {
  if (lang === 'js') return 0;
  if (lang === 'ts') return TYPESCRIPT;
  if (lang === 'jsx') return Mode.Jsx;
  if (lang === 'tsx') return TYPESCRIPT | Mode.Jsx;
  throw new TypeError(`lang must be 'js', 'jsx', 'ts' or 'tsx', not '${String(lang)}'`);
}

/** In lower case, with its dot. A `?query` is ignored. */
export function extensionOf(filename: string): string {
  // The `?` of a Windows path that starts with `\\?\` is no query.
  const query = filename.indexOf('?', filename.startsWith('\\\\?\\') ? 4 : 0);
  const end = query < 0 ? filename.length : query;
  return filename.slice(filename.lastIndexOf('.', end), end).toLowerCase();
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
