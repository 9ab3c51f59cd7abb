// The escapes of a stylesheet's strings and URLs.

import { characterOf } from './entities.js';

/** Hex digits and one space, a line end, or any other character. */
const ESCAPE = /\\(?:([\da-f]{1,6})(?:\r\n|[ \t\n\f\r])?|\r\n|[\n\f\r]|(.)|$)/gis;

export function decodeCssEscapes(raw: string): string {
  if (!raw.includes('\\')) return raw;
  return raw.replace(ESCAPE, (_, hex?: string, char?: string) =>
    hex ? characterOf(Number.parseInt(hex, 16)) : (char ?? ''),
  );
}
