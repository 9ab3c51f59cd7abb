// Makes inputs from real files: valid ones with awkward code put in, and broken ones.

import { markupSets, sampleSets, styleSets } from '../../fixtures/samples.js';
import { generate } from './generate.js';

const SETS = {
  js: ['small', 'handwritten'],
  jsx: ['jsx'],
  ts: ['ts', 'declarations'],
  tsx: ['tsx'],
  flow: ['flow'],
};
const MAX_SAMPLE_LENGTH = 12_000;

/** Each pair is a place in real code, and what may go after it. */
const INSERTIONS = [
  [
    /[;{}]\n/g,
    ['/import("no")/.test(a);', "{} /'/;", 'import("yes")\n{}', 'a: {} /"/\n', 'let z\n/`/\n'],
  ],
  [/[\w)\]}](?=[;,)])/g, [' / import("yes") / 2', '\n/ import("yes") /2', '.import("no")']],
  [
    /[=(,] /g,
    [
      '/import("no")/ + ',
      'import.meta.url + ',
      '`${import("yes")}` + ',
      'class {} / import("yes") / ',
    ],
  ],
  [/[ (){},.]/g, ['/* import("no") \' */', '// "\n', '\u2028', '\u00a0', '\r\n', ' '.repeat(37)]],
];
const FRAGMENTS = [
  ...'()[]{}\'"`/\\<>*,;:?.=!@#\n\0\u2028\ud800\uffff',
  ...['${', '/*', '//', '</', '/>', '=>', '\\u{', 'import(', 'import.', 'import ', 'export '],
  ...[
    'export const ',
    'export {',
    ' from ',
    ' as ',
    'type ',
    'class ',
    'declare ',
    'function',
    ' with {',
    ...[
      'require(',
      'module.exports = ',
      'exports.',
      'Object.assign(exports, {',
      '/** @type {',
      '<!--',
      'url(',
      '@import ',
      '#{',
      '<style>',
      '<img srcset="',
      'createRequire(',
    ],
  ],
];

const samples = new Map();

function pickSample(lang, random) {
  if (!samples.has(lang)) {
    const files =
      (markupSets[lang] ?? styleSets[lang])?.() ?? SETS[lang].flatMap((set) => sampleSets[set]());
    samples.set(
      lang,
      files.filter(({ source }) => source.length < MAX_SAMPLE_LENGTH),
    );
  }
  return random.pick(samples.get(lang)).source;
}

function splice(source, start, length, text) {
  return source.slice(0, start) + text + source.slice(start + length);
}

export function mutateRealFile(lang, random) {
  let source = pickSample(lang, random);
  for (let edits = 1 + random.below(4); edits > 0; edits--) {
    const [place, texts] = random.pick(INSERTIONS);
    const match = random.pick([...source.matchAll(place)]);
    if (match) source = splice(source, match.index + match[0].length, 0, random.pick(texts));
  }
  return source;
}

/** Truncated, damaged or random text. */
export function damage(lang, random) {
  if (random.oneIn(5)) {
    const piece = () =>
      random.oneIn(8) ? String.fromCharCode(random.below(0x10000)) : random.pick(FRAGMENTS);
    return Array.from({ length: random.below(60) }, piece).join('');
  }
  let source = random.oneIn(10) ? pickSample(lang, random) : generate(lang, random);
  for (let edits = 1 + random.below(3); edits > 0; edits--) {
    const start = random.below(source.length + 1);
    if (random.oneIn(4)) source = source.slice(0, start);
    else
      source = splice(
        source,
        start,
        random.below(4),
        random.oneIn(4) ? '' : random.pick(FRAGMENTS),
      );
  }
  return source;
}
