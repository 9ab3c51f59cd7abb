// `modlex/inspect`: all that any file of a project depends on and offers.

export { canRead } from '../api/can-read.js';
export { dependencies } from '../api/dependencies.js';
export { init, initSync } from '../api/init.js';
export { inspect } from '../api/inspect.js';
export { ParseError } from '../errors/parse-error.js';
export type * from '../types/dependencies.js';
export type * from '../types/inspect.js';
export type * from '../types/scan.js';
