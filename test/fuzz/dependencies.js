// `dependencies` against `inspect`, on valid and invalid input.

import { dequal } from 'dequal';
import { inBytes } from '../oracle/bytes.js';
import { flatten } from '../oracle/dependencies.js';
import { inspectBuilds } from '../support/builds.js';
import { CALLS } from '../support/compare.js';
import { generate, generateDependency } from './generate.js';
import { damage } from './mutate.js';
import { isValidSource } from './validity.js';

/** The tail has no dependency, so the search has to cross it, at every offset of its steps. */
const TAILS = ['', '', ';', '\n', '\nf(Array.from(a), required, important)', '\nexports.a = /`/;'];

/** Any kind of input. Most are code with a dependency, in an awkward form, put last. */
export function putDependencyLast(lang, random) {
  const last = generateDependency(lang, random);
  if (last === undefined || random.oneIn(5))
    return (random.oneIn(2) ? generate : damage)(lang, random);
  const head = random.oneIn(2) ? '' : `${generate(lang, random)}\n;`;
  return head + last + random.pick(TAILS) + ' '.repeat(random.below(130));
}

/** The two may cross invalid code in different ways, but the list must not be short even then. */
function isSafeForInvalidCode(actual, expected, source, lang) {
  if (isValidSource(source, lang)) return false;
  if (typeof actual === 'string') return actual.startsWith('ParseError');
  return expected.every((entry) => actual.some((found) => dequal(found, entry)));
}

export function checkDependencies(source, lang) {
  // JavaScript and Flow are also read as a file of either would be, with no `lang`.
  const options = {
    lang: /^(jsx|flow)$/.test(lang) && source.length % 2 ? undefined : lang,
    computed: source.length % 5 < 2,
    calls: source.length % 3 ? CALLS : undefined,
  };
  for (const [name, { inspect, dependencies, ParseError }] of inspectBuilds) {
    let expected;
    try {
      expected = flatten(inspect(source, options), source);
    } catch (error) {
      if (error instanceof ParseError) return { valid: false };
      throw error;
    }
    const inputs = [[source, expected]];
    if (source.isWellFormed()) inputs.push([Buffer.from(source), inBytes(expected, source)]);
    for (const [input, list] of inputs) {
      let actual;
      try {
        actual = dependencies(input, options);
      } catch (error) {
        actual = String(error);
      }
      if (!dequal(actual, list) && !isSafeForInvalidCode(actual, list, source, lang))
        return {
          valid: true,
          problem: `${name} differs: ${JSON.stringify([actual, list, options.lang])}`,
        };
    }
  }
  return { valid: true };
}
