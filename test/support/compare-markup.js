// Compares every build of `inspect` with the oracles on one page, component or stylesheet.

import { inBytes, oddView } from '../oracle/bytes.js';
import { expectedComponent } from '../oracle/components.js';
import { flatten } from '../oracle/dependencies.js';
import { inspectBuilds } from './builds.js';
import { differ } from './compare.js';

/** A verdict with `valid`, and with a `problem` if modlex did wrong. See `expectedStyleAssets`. */
export function checkMarkup(source, lang, compiles = false) {
  const options = { lang, computed: source.length % 2 === 0 };
  const expected =
    source.isWellFormed() && expectedComponent(source, lang, { ...options, compiles });
  if (!expected) return { valid: false };
  const bytes = oddView(Buffer.from(source));
  for (const [name, { inspect, dependencies }] of inspectBuilds) {
    const problem =
      differ(name, () => inspect(source, options), expected) ??
      differ(`${name}, on bytes,`, () => inspect(bytes, options), inBytes(expected, source)) ??
      differ(
        `dependencies of ${name}`,
        () => dependencies(source, options),
        flatten(expected, source),
      );
    if (problem) return { valid: true, problem };
  }
  return { valid: true };
}
