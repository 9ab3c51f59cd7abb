// The oracle for CommonJS that people write: run the module, and read its keys.

/** Functions have these of their own, and no module means to export them. */
const BUILT_IN = ['length', 'name', 'prototype', 'arguments', 'caller'];

/** The enumerable keys of what a module exports, and `all` of its own. */
export function keysOf(value) {
  if (Object(value) !== value || Array.isArray(value)) return { keys: [], all: [] };
  const all = Object.getOwnPropertyNames(value).filter(
    (key) => Object.keys(value).includes(key) || !BUILT_IN.includes(key),
  );
  return { keys: Object.keys(value), all };
}

/** Runs a source in which `require('a')` gives `{ from_a: 1 }`. */
export function runSource(source) {
  const module = { exports: {} };
  new Function('module', 'exports', 'require', source)(module, module.exports, (specifier) => ({
    [`from_${specifier}`]: 1,
  }));
  return keysOf(module.exports).all;
}
