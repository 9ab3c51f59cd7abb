// The entries `modlex` and `modlex/js`, which differ only in the backend that the build gives them.

export { ParseError } from './errors/parse-error.js';
export { init, initSync } from './init.js';
export { parse } from './parse.js';
export { scan } from './scan.js';
export {
  type ExportSpecifier,
  type ImportSpecifier,
  ImportType,
  type ParseResult,
} from './types/parse.js';
export type * from './types/scan.js';
