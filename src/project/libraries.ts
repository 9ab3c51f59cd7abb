// The bundled libraries. A `require` in a function runs only when it is called, so a project that
// needs none of them does not pay for their start.

export const globs = (): typeof import('picomatch') => require('picomatch/posix.js');

export const jsonWithComments = (): typeof import('jsonc-parser') => require('jsonc-parser');

export const packageMaps = (): typeof import('resolve-pkg-maps') => require('resolve-pkg-maps');

export const yaml = (): typeof import('js-yaml') => require('js-yaml');

export const magicString = (): typeof import('magic-string').default =>
  require('magic-string').default;

export const diff = (): typeof import('diff') => require('diff');
