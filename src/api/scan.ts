// `scan`: records with descriptive names, for JavaScript, TypeScript and JSX.

import { Mode } from '../../assembly/protocol.js';
import { runLexer } from '../engine/run.js';
import { readScanResult } from '../results/scan-result.js';
import { sourceOf } from '../sources/either-source.js';
import { requireString } from '../sources/string-source.js';
import type { ScanOptions, ScanResult } from '../types/scan.js';
import { extensionOf, languageOfExtension, modeOf } from './language.js';
import { filenameOf } from './options.js';
import { EITHER_LANGUAGE } from './v3-option.js';

/**
 * Finds the imports and exports of JavaScript, TypeScript, JSX or TSX.
 *
 * @param source A string, or UTF-8. Offsets count its code units or its bytes.
 * @throws {ParseError} If the source cannot be lexed.
 * @example
 * const { imports } = scan(`import { a as b } from 'c'`, { filename: 'app.tsx' });
 * imports[0].specifier; // 'c'
 * imports[0].bindings[0].localName; // 'b'
 */
export function scan(source: string | Uint8Array, options: ScanOptions = {}): ScanResult {
  const name = filenameOf(options, 'scan');
  const mode =
    EITHER_LANGUAGE in options
      ? Mode.ImportTypes | Mode.TypesInFacade
      : modeOf(options.lang ?? languageOfExtension(extensionOf(name)) ?? 'js');
  // The stand-in takes only strings, as its peer does.
  const text = sourceOf(EITHER_LANGUAGE in options ? requireString(source) : source, name);
  return readScanResult(runLexer(text, mode | Mode.Details), text);
}
