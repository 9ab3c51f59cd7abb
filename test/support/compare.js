// Compares every build with the oracle on one source.

import * as util from 'node:util';
import { dequal } from 'dequal';
import * as v3 from 'modlex/v3';
import { inBytes, oddView } from '../oracle/bytes.js';
import { flatten } from '../oracle/dependencies.js';
import { expectedInspect, expectedParse, expectedScan } from '../oracle/index.js';
import { treeOf, typescriptAccepts } from '../oracle/trees.js';
import { builds, inspectBuilds } from './builds.js';
import { counts, resetCounts } from './counts.js';

export const CALLS = [
  'jest.mock',
  'Worker',
  'window.require',
  'require.context',
  'import.meta.globEager',
  'naïve.load',
];

function show(value) {
  return util.inspect(value, { depth: 4, sorted: true, breakLength: Number.POSITIVE_INFINITY });
}

/** Narrows a difference down to its first record, since whole results can be very long. */
function describe(actual, expected, path = '') {
  if (
    path.split('.').length < 3 &&
    [actual, expected].every((value) => value && typeof value === 'object')
  ) {
    for (const key of Object.keys({ ...expected, ...actual })) {
      if (!dequal(actual[key], expected[key]))
        return describe(actual[key], expected[key], `${path}.${key}`);
    }
  }
  return `at ${path}\n  got      ${show(actual)}\n  expected ${show(expected)}`;
}

export function differ(label, call, expected) {
  try {
    const actual = call();
    return dequal(actual, expected) ? null : `${label} differs ${describe(actual, expected)}`;
  } catch (error) {
    return `${label} threw ${error}`;
  }
}

/** `modlex/v3` may guess that `a < import('b') > (c)` has a type. Nothing else is a guess. */
function scanLikeV3(source) {
  const [imports, exports, facade, hasModuleSyntax] = v3.parse(source);
  for (const record of imports) {
    if (record.probablyTypeOnly && /<|\?/.test(source.slice(0, record.start)))
      record.probablyTypeOnly = false;
  }
  return { imports, exports, facade, hasModuleSyntax };
}

/** A compiler's helpers give more than the forms that the oracle knows, but must give those too. */
function withoutExtras(result, { commonjs }) {
  const keepKnown = (key) =>
    result.commonjs?.[key].filter((name) => commonjs[key].includes(name)).sort();
  for (const list of Object.values(commonjs ?? {})) list.sort();
  return {
    ...result,
    commonjs: commonjs && { exports: keepKnown('exports'), reexports: keepKnown('reexports') },
  };
}

/** With no `lang` to go by, JSX is refused, or else none of its imports is lost. */
function differInJsx(source, scanned) {
  const placesOf = (imports) => imports.map((record) => record.ss ?? record.importStart);
  for (const [name, parse] of [
    ['parse', builds[0][1].parse],
    ['modlex/v3', v3.parse],
  ]) {
    const difference = differ(name, () => placesOf(parse(source)[0]), placesOf(scanned.imports));
    if (difference && !difference.includes('threw ParseError')) return difference;
  }
  return null;
}

/** A description of the first difference from what this tree implies, or `null`. */
export function findDifference(source, lang, tree, { isCompiled = false } = {}) {
  const scanned = expectedScan(tree, source);
  const parsed = lang === 'js' ? expectedParse(tree, source, scanned) : null;
  // Only some sources are read with each option, since they change where the skimmer stops.
  const calls = /jest|Worker|window|naïve/.test(source) ? CALLS : undefined;
  const options = { calls, computed: source.length % 2 === 0 };
  const inspected = expectedInspect(tree, source, lang, scanned, options);
  const listed = flatten(inspected, source);
  const bytes = source.isWellFormed() && oddView(Buffer.from(source));
  const differInBoth = (name, lexWith, expected) =>
    differ(name, () => lexWith(source), expected) ??
    (bytes ? differ(`${name}, on bytes,`, () => lexWith(bytes), inBytes(expected, source)) : null);
  resetCounts();
  for (const [name, { scan, parse }] of lang === 'flow' ? [] : builds) {
    const difference =
      differInBoth(`scan of ${name}`, (input) => scan(input, { lang }), scanned) ??
      (parsed && differ(`parse of ${name}`, () => parse(source), parsed));
    if (difference) return difference;
  }
  for (const [name, { inspect, dependencies }] of inspectBuilds) {
    const inspectOne = (input) => {
      const result = inspect(input, { lang, ...options });
      return isCompiled ? withoutExtras(result, inspected) : result;
    };
    const difference =
      differInBoth(`inspect of ${name}`, inspectOne, inspected) ??
      differInBoth(
        `dependencies of ${name}`,
        (input) => dependencies(input, { lang, ...options }),
        listed,
      );
    if (difference) return difference;
  }
  // `a </b/` is rare enough to be read again, for the sake of telling it from a closing tag.
  if (!source.includes('</')) {
    const hasTypes = lang !== 'js' && lang !== 'jsx';
    if (counts.recoveries > 0 && hasTypes && (lang === 'flow' || typescriptAccepts(source, lang))) {
      return 'the reader of types gave up on valid code';
    }
    if (counts.needlessReruns > 0) return 'the skimmer gave up on valid code';
  }
  // With no `lang`, JavaScript must not be taken for Flow.
  if (lang === 'jsx')
    return (
      differ(
        'inspect with no lang',
        () => inspectBuilds[0][1].inspect(source, options),
        inspected,
      ) ?? differInJsx(source, scanned)
    );
  return parsed && differ('modlex/v3', () => scanLikeV3(source), scanned);
}

/** Throws unless a full parser accepts the source and every build agrees with it. */
export function assertMatchesOracle(source, lang, name = show(source), options = {}) {
  const tree = treeOf(source, lang, name.endsWith('.d.ts') ? name : undefined);
  if (!tree) throw new Error(`No full parser accepts ${name}`);
  const difference = findDifference(source, lang, tree, options);
  if (difference) throw new Error(`${name}: ${difference}`);
}
