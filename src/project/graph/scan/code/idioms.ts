// Calls whose meaning is known from the callee's name: built-in functions, and compilers' helpers.

import type { Read } from './events.js';

/** These call their first argument before they return. */
export const ARRAY_METHODS = new Set([
  ...['map', 'flatMap', 'forEach', 'filter', 'reduce', 'reduceRight', 'some', 'every'],
  ...['find', 'findIndex', 'findLast', 'findLastIndex', 'sort', 'toSorted'],
]);

/** The wrappers that tsc, Babel, swc, Rollup and esbuild put around a `require`. */
const INTEROP_HELPER = /^_+(?:interop|import(?:Default|Star)|toESM)/;
/** swc and esbuild define all exports in one call, with a getter for each. */
const EXPORT_HELPER = /^__?export$/;

function isMethodOf(callee: Read, object: string, methods: readonly string[]): boolean {
  return (
    callee.root === object && callee.members.length === 1 && methods.includes(callee.members[0])
  );
}

export function isInteropHelper({ root, members }: Read): boolean {
  return INTEROP_HELPER.test(String(root)) || INTEROP_HELPER.test(members[0] ?? '');
}

export function isExportHelper({ root }: Read): boolean {
  return EXPORT_HELPER.test(String(root));
}

export function enumeratesArguments(callee: Read): boolean {
  return isMethodOf(callee, 'Object', ['keys', 'values', 'entries', 'assign']);
}

export function isArrayFrom(callee: Read): boolean {
  return isMethodOf(callee, 'Array', ['from']);
}

export function isDefineProperty(callee: Read): boolean {
  return isMethodOf(callee, 'Object', ['defineProperty']);
}

export function isObjectAssign(callee: Read): boolean {
  return isMethodOf(callee, 'Object', ['assign']);
}

/** Whether a decorator names a class inside a function, as `@Inject(forwardRef(() => A))` does. */
export function namesInFunction(decorator: string, name: string): boolean {
  const start = decorator.search(/=>|\bfunction\b/);
  return (
    start >= 0 &&
    decorator
      .slice(start)
      .split(/[^\w$\x80-\xff]+/)
      .includes(name)
  );
}
