// Judges one input. A verdict has `valid`, and a `problem` if modlex did wrong. It has the
// reason as `skipped` if the input meets a documented limit.

import { dequal } from 'dequal';
import { differenceFromPeer } from '../commonjs/peer.js';
import { hasBrokenDocType } from '../oracle/comments.js';
import { expectedComponent } from '../oracle/components.js';
import { flowTree } from '../oracle/flow.js';
import { expectedInspect } from '../oracle/index.js';
import { FORMATS } from '../oracle/markup.js';
import { STYLE_FORMATS } from '../oracle/styles.js';
import {
  acornTree,
  esbuildAccepts,
  oxcTree,
  typescriptAccepts,
  usesReservedName,
} from '../oracle/trees.js';
import { builds, cjsBuilds, inspectBuilds } from '../support/builds.js';
import { CALLS, findDifference } from '../support/compare.js';

/** In a script these can be names or comments, which is a documented limit. */
const SCRIPT_ONLY = /\b(await|yield)\b|<!--|-->/;

/** `class A extends match(b) {}` in Flow, which is another. */
const REFUSED_BASE_CLASS = /extends.*threw ParseError.*unexpected "match"/s;

function checkAgainst(source, lang, tree) {
  const problem = findDifference(source, lang, tree);
  return problem && hasBrokenDocType(source, tree.comments)
    ? { valid: false }
    : { valid: true, problem };
}

/** Each parser has faults of its own, so one of modlex's counts only if both see it. */
function checkFlow(source) {
  let verdict;
  for (const parser of ['hermes-parser', 'flow-parser']) {
    const tree = flowTree(source, parser);
    verdict = tree && !tree.hasAwaitAsName ? checkAgainst(source, 'flow', tree) : { valid: false };
    if (!verdict.problem) break;
  }
  return REFUSED_BASE_CLASS.test(`${source} ${verdict.problem}`) ? { valid: false } : verdict;
}

/** TypeScript 5 has no say on a source that may have `import source`, which it lacks. */
function onlyOxcAccepts(source, lang) {
  if (usesReservedName(source, lang)) return true;
  return lang.startsWith('ts') && !/\bsource\b/.test(source) && !typescriptAccepts(source, lang);
}

export function checkExactness(source, lang) {
  if (lang === 'flow') return checkFlow(source);
  const acorn = lang === 'js' ? acornTree(source) : null;
  const verdict = acorn && checkAgainst(source, lang, acorn);
  if (verdict && !verdict.problem) return verdict;

  // Acorn lacks some syntax, and has rare slash faults of its own. oxc settles both.
  const oxc = oxcTree(source, lang);
  if (oxc) {
    const settled = { ...checkAgainst(source, lang, oxc), overruled: Boolean(acorn) };
    return settled.problem && onlyOxcAccepts(source, lang) ? { valid: false } : settled;
  }
  // Its faults can also let it accept what is not valid. A third parser breaks that tie.
  if (verdict) return esbuildAccepts(source, lang) ? verdict : { valid: false };
  return lang === 'js' && !SCRIPT_ONLY.test(source) ? checkAsScript(source) : { valid: false };
}

function checkAsScript(source) {
  const acorn = acornTree(source, 'script');
  if (!acorn) return { valid: false };
  const verdict = checkAgainst(source, 'js', acorn);
  if (!verdict.problem) return verdict;
  const oxc = oxcTree(source, 'js', { sourceType: 'commonjs' });
  return oxc ? { ...checkAgainst(source, 'js', oxc), overruled: true } : { valid: false };
}

const GOOD_SOURCE = 'import a from "b"; f(a) / 2; export { a }';
const GOOD_RESULT = [
  [{ n: 'b', t: 1, s: 15, e: 16, ss: 0, se: 17, d: -1, a: -1, at: null }],
  [{ n: 'a', s: 38, e: 39, ln: 'a', ls: 38, le: 39, ss: 29 }],
  false,
  true,
];

/** Each has a dependency that state left by an earlier call would hide or invent. */
const NEXT_CALLS = [
  ...[
    ['js', `/** @type {import('a')} */ load('no'); jest.mock('no'); exports.b = require('c')`],
  ].map(([lang, source]) => [lang, source, expectedInspect(acornTree(source), source, lang)]),
  ...[
    ['html', `<textarea><script>import 'no'</script></textarea><img src="a">`],
    ['vue', `<template><img src="a"></template><script>import 'b'</script>`],
    ['svelte', `{#if a}{import('b')}{/if}<script>import 'c'</script>`],
    ['astro', `{a && <script>import 'b'</script>}`],
    ['mdx', `- a\n\nimport 'b'`],
    ['scss', `@use 'a'; // url(no)`],
  ].map(([lang, source]) => [lang, source, expectedComponent(source, lang)]),
];

function isInside(offset, source) {
  return Number.isInteger(offset) && offset >= 0 && offset <= source.length;
}

function misbehaviour(call, source) {
  try {
    const ranges = call()
      .flat()
      .map((record) => [record.s ?? record.start, record.e ?? record.end]);
    const isSound = ([start, end]) =>
      isInside(start, source) && isInside(end, source) && start <= end;
    return ranges.every(isSound) ? null : 'gave a range outside the source';
  } catch (error) {
    if (error.name !== 'ParseError') return `threw ${error.stack}`;
    const namesPlace = error.message.startsWith(`Parse error @:${error.line}:${error.column}: `);
    const isSound =
      namesPlace && isInside(error.idx, source) && !/: (unclosed ")?undefined/.test(error.message);
    return isSound ? null : `gave a bad error: ${error.message}`;
  }
}

function isAccepted(source, lang) {
  try {
    return Boolean(inspectBuilds[0][1].inspect(source, { lang }));
  } catch {
    return false;
  }
}

function treeOrVerdict(source, lang) {
  // Some parsers of markup accept anything, and Astro's can crash, so here it is modlex that says.
  if (FORMATS.includes(lang) || STYLE_FORMATS.includes(lang)) return isAccepted(source, lang);
  if (lang === 'flow') return flowTree(source);
  return lang === 'js' ? acornTree(source) : esbuildAccepts(source, lang);
}

/** Any text gives a result or a `ParseError`, and leaves nothing behind for the next call. */
export function checkSafety(source, lang) {
  const valid = Boolean(treeOrVerdict(source, lang));
  const analyses = source.length % 3 === 0 && { uses: true, topLevelAwait: true, keys: ['a'] };
  if (lang === 'css' && !valid) return { valid, problem: 'CSS was refused' };
  for (const [name, { inspect, dependencies }] of inspectBuilds) {
    const recordsOf = ({ imports, exports, references, assets }) => [
      imports,
      exports,
      references,
      assets,
    ];
    const nextCall = () => {
      const [nextLang, nextSource, expected] = NEXT_CALLS[source.length % NEXT_CALLS.length];
      return dequal(inspect(nextSource, { lang: nextLang }), expected)
        ? null
        : 'broke the next call';
    };
    const problem =
      misbehaviour(
        () => recordsOf(inspect(source, { lang, calls: CALLS, computed: true, ...analyses })),
        source,
      ) ??
      nextCall() ??
      misbehaviour(() => dependencies(source, { lang, calls: CALLS, computed: true }), source) ??
      nextCall();
    if (problem) return { valid, problem: `${name} ${problem}` };
  }
  for (const [name, { parse }] of cjsBuilds) {
    const problem =
      misbehaviour(() => parse(source) && [], source) ??
      (dequal(parse('exports.a = 1').exports, ['a']) ? null : 'broke the next call');
    if (problem) return { valid, problem: `${name} ${problem}` };
  }
  for (const [name, { parse, scan }] of /^[jt]sx?$/.test(lang) ? builds : []) {
    const problem =
      misbehaviour(() => parse(source).slice(0, 2), source) ??
      misbehaviour(() => Object.values(scan(source, { lang })).slice(0, 2), source) ??
      (dequal(parse(GOOD_SOURCE), GOOD_RESULT) ? null : 'broke the next call');
    if (problem) return { valid, problem: `${name} ${problem}` };
  }
  return { valid };
}

export function checkAgainstPeer(source) {
  // The peer takes the slash of a comment straight after one of these helpers for that of a regex.
  const tripsPeer = /(__export|__exportStar|_interopRequireWildcard)\(?\//.test(source);
  if (tripsPeer || !acornTree(source, 'script')) return { valid: false };
  return { valid: true, problem: differenceFromPeer(source) };
}
