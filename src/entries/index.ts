// The entries `modlex` and `modlex/js`, which differ only in the backend that the build gives them.

export { init, initSync } from '../api/init.js';
export { parse } from '../api/parse.js';
export { scan } from '../api/scan.js';
export { ParseError } from '../errors/parse-error.js';
export {
  type ExportSpecifier,
  type ImportSpecifier,
  ImportType,
  type ParseResult,
} from '../types/parse.js';
export type * from '../types/scan.js';
