// `scan`: records with descriptive names, for JavaScript, TypeScript and JSX.

import { Header, Mode } from '../../assembly/protocol.js';
import { runLexer } from '../engine/run.js';
import { readExports } from '../results/scan-exports.js';
import { readImports } from '../results/scan-imports.js';
import { sourceOf } from '../sources/either-source.js';
import { requireString } from '../sources/string-source.js';
import type { ScanOptions, ScanResult } from '../types/scan.js';
import { languageOf, modeOf } from './language.js';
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
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(`The options of scan must be an object, such as { filename: 'app.ts' }`);
  }
  const name = options.filename ?? '@';
  const mode =
    EITHER_LANGUAGE in options
      ? Mode.ImportTypes | Mode.TypesInFacade
      : modeOf(options.lang ?? languageOf(name) ?? 'js');
  // The stand-in takes only strings, as its peer does.
  const text = sourceOf(EITHER_LANGUAGE in options ? requireString(source) : source, name);
  const words = runLexer(text, mode | Mode.Details);
  const imports = readImports(words, text);
  return {
    imports,
    exports: readExports(words, text, imports),
    facade: words[Header.Facade] !== 0,
    hasModuleSyntax: words[Header.HasModuleSyntax] !== 0,
  };
}
