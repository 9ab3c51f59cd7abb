import { Header } from '../../assembly/protocol.js';
import type { Source } from '../sources/source.js';
import type { ScanResult } from '../types/scan.js';
import { readExports } from './scan-exports.js';
import { readImports } from './scan-imports.js';

export function readScanResult(words: Int32Array, text: Source): ScanResult {
  const imports = readImports(words, text);
  return {
    imports,
    exports: readExports(words, text, imports),
    facade: words[Header.Facade] !== 0,
    hasModuleSyntax: words[Header.HasModuleSyntax] !== 0,
  };
}
