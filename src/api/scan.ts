// `scan`: records with descriptive names, for JavaScript, TypeScript and JSX.

import { Header, Mode } from '../../assembly/protocol.js';
import { modeOf } from '../engine/modes.js';
import { lexText } from '../engine/run.js';
import { readScanRecords } from '../results/scan-result.js';
import { refuseSource, textOf } from '../sources/text.js';
import type { Export, Import, ScanOptions, ScanResult } from '../types/scan.js';
import { publicError } from './errors.js';
import { extensionOf, languageOfExtension } from './language.js';
import { filenameOf } from './options.js';
import { EITHER_LANGUAGE } from './v3-option.js';

/**
 * Finds the imports and exports of JavaScript, TypeScript, JSX or TSX.
 *
 * @param source A string, or UTF-8. Offsets count its code units or its bytes.
 * @throws {ParseError} If the source cannot be lexed.
 * @example
 * const [record] = scan(`import { a as b } from 'c'`, { filename: 'app.tsx' }).imports;
 * record.specifier; // 'c'
 * if (record.type === 'static') record.bindings[0].localName; // 'b'
 */
export function scan(source: string | Uint8Array, options: ScanOptions = {}): ScanResult {
  const name = filenameOf(options, 'scan');
  const isStandIn = EITHER_LANGUAGE in options;
  const mode = isStandIn
    ? Mode.ImportTypes | Mode.TypesInFacade
    : modeOf(options.lang ?? languageOfExtension(extensionOf(name)) ?? 'js');
  // The stand-in takes only strings, as its peer does.
  if (isStandIn && typeof source !== 'string') refuseSource();
  try {
    const text = textOf(source);
    const words = lexText(text, mode | Mode.Details);
    // Until V8 has optimized this, it would leave a literal within a literal to its runtime.
    const imports: Import[] = [];
    const exports: Export[] = [];
    const result: ScanResult = {
      imports,
      exports,
      facade: words[Header.Facade] !== 0,
      hasModuleSyntax: words[Header.HasModuleSyntax] !== 0,
    };
    readScanRecords(words, text, result);
    return result;
  } catch (error) {
    throw publicError(error, source, name);
  }
}
