// `modlex/v3`, in place of es-module-lexer 3.

import { EITHER_LANGUAGE } from '../api/v3-option.js';
import { type Export, type Import, scan } from './index.js';

export type * from '../types/version-3.js';
export type {
  DirectExport,
  DynamicImport,
  Export,
  Import,
  ImportMetaRef,
  ImportPhase,
  ImportType,
  ParseError,
  Reexport,
  ReexportAll,
  StaticImport,
} from './index.js';
export { init } from './minimal.js';

/**
 * Finds the imports and exports of JavaScript or TypeScript. It throws on JSX.
 *
 * @param name Names the source in errors. It does not pick the language.
 * @example
 * const [[record]] = parse(`import type { A } from 'a'`);
 * if (record.type === 'static') record.typeOnly; // true
 */
export function parse(
  source: string,
  name?: string,
): [imports: Import[], exports: Export[], facade: boolean, hasModuleSyntax: boolean] {
  const options = { filename: name, [EITHER_LANGUAGE]: true };
  const { imports, exports, facade, hasModuleSyntax } = scan(source, options);
  return [imports, exports, facade, hasModuleSyntax];
}
