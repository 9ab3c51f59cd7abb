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
