// Bytes that need not be UTF-8, against the text that they decode to. A source here is a string
// with one character for each byte.

import { dequal } from 'dequal';
import { moveOffsets, oddView } from '../oracle/bytes.js';
import { inspectBuilds } from '../support/builds.js';
import { generate } from './generate.js';
import { isValidSource } from './validity.js';

/** The lexer's own marks, cut-off and overlong spaces and line ends, and whole ones. */
const PIECES = 'ff 81 80 a0 85 c2 e280 e2 efbb f09f c0a0 e082a0 eda080 a8 c2a0 e280a8 e38080 efbfbd'
  .split(' ')
  .map((hex) => Buffer.from(hex, 'hex').toString('latin1'));

export function spoilBytes(lang, random) {
  let source = Buffer.from(generate(lang, random)).toString('latin1');
  for (let edits = 1 + random.below(4); edits > 0; edits--) {
    const start = random.below(source.length + 1);
    const piece = random.oneIn(4)
      ? String.fromCharCode(0x80 + random.below(0x80))
      : random.pick(PIECES);
    source = source.slice(0, start) + piece + (random.oneIn(20) ? '' : source.slice(start));
  }
  return source;
}

function outcomeOf(call, ParseError) {
  try {
    return call();
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    return { message: error.message, start: error.idx };
  }
}

/** A script's CommonJS names have been read by the time that a later one turns out to be a module. */
function dropsNames({ scripts, hasModuleSyntax }, text) {
  return scripts.length > 1 && hasModuleSyntax && text.includes('exports');
}

export function checkBytes(source, lang) {
  const bytes = Buffer.from(source, 'latin1');
  // A byte-order mark of UTF-16 has an error of its own.
  if (/^(\xff\xfe|\xfe\xff)/.test(source)) return { valid: false };
  const text = bytes.toString();
  for (const [name, { inspect, ParseError }] of inspectBuilds) {
    const expected = outcomeOf(() => inspect(text, { lang }), ParseError);
    const actual = outcomeOf(() => inspect(oddView(bytes), { lang }), ParseError);
    const isRight = /not UTF-8$/.test(actual.message)
      ? bytes.toString('utf8', actual.start)[0] === '\ufffd' &&
        bytes.toString('hex', actual.start, actual.start + 3) !== 'efbfbd' &&
        (expected.message ||
          dropsNames(expected, text) ||
          JSON.stringify(expected).includes('\ufffd'))
      : dequal(
          moveOffsets(actual, (offset) => bytes.toString('utf8', 0, offset).length),
          expected,
        );
    // Two such names can differ in their bytes, and still decode to the same text.
    if (!isRight && /<\/[^\s>]*\ufffd/.test(text))
      return { valid: false, skipped: 'an end tag whose name is not UTF-8' };
    if (!isRight && actual.message && !isValidSource(text, lang))
      return { valid: false, skipped: 'invalid code, which may be refused' };
    if (!isRight)
      return { valid: true, problem: `${name} gave ${JSON.stringify([actual, expected])}` };
  }
  return { valid: true };
}
