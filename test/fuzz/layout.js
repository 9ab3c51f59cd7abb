// Joins tokens with random spaces, line ends and comments.

import { GLUE, NEW_LINE, SAME_LINE } from './grammar/notation.js';

const SPACES = [...'\t\v\f\u00a0\u1680\u2000\u2005\u200a\u202f\u205f\u3000\ufeff'];
const COMMENTS = [
  '/**/',
  '/*/ import("no") \' */',
  '/* ) } ` */',
  '/* if . */',
  '/***/',
  '/*\0Ģ*/',
];
const LINE_ENDS = ['\n', '\n', '\n', '\r', '\r\n', '\u2028', '\u2029'];
const LINE_COMMENTS = [
  '//',
  '// import("no") "',
  '// if',
  '// a.',
  '// ( /*',
  `//${' long'.repeat(15)}`,
];
const BLOCK_LENGTH = 64;

const WORD_END = /[\w$\u0080-\uffff]$|\\u\{\w+\}$|^\/.+\/$|\d\.$/;
const WORD_START = /^[\w$\\\u0080-\uffff]/;
const OPERATOR_CHAR = /[-+*/%<>=!&|?.^]/;

/** Whether the two could run together into another token. */
function needsGap(before, after) {
  if (WORD_START.test(after))
    return WORD_END.test(before) || (/^\d/.test(after) && before.endsWith('.'));
  if (after[0] === '.' && /^\.?\d/.test(before)) return true;
  if (before === '>' && after === '>') return false;
  return OPERATOR_CHAR.test(before.at(-1)) && OPERATOR_CHAR.test(after[0]);
}

function minifiedGap(before, after) {
  return needsGap(before, after) ? ' ' : '';
}

/** The lexer has short cuts for text as a formatter writes it. */
function formattedGap(before, after) {
  if (after === ';' || after === ',') return '';
  return before === ';' ? '\n' : ' ';
}

const STYLES = [minifiedGap, formattedGap, () => ' '];

function lineEnd(random) {
  if (random.oneIn(8)) return ` /*${random.pick(LINE_ENDS)}*/`;
  return (random.oneIn(4) ? ` ${random.pick(LINE_COMMENTS)}` : '') + random.pick(LINE_ENDS);
}

function oddGap(random, allowsLineEnd) {
  if (allowsLineEnd && random.oneIn(2)) return lineEnd(random);
  if (random.oneIn(2)) return (random.oneIn(2) ? ' ' : '') + random.pick(COMMENTS);
  return random.oneIn(2) ? random.pick(SPACES) : ' '.repeat(random.below(BLOCK_LENGTH));
}

function prologue(random) {
  if (random.oneIn(30)) return `#!/usr/bin/env node import("no") '${random.pick(LINE_ENDS)}`;
  // The padding moves every case across every offset of a SIMD block.
  return (random.oneIn(20) ? '\ufeff' : '') + ' '.repeat(random.below(BLOCK_LENGTH));
}

export function layOut(tokens, random) {
  const oddGapOdds = random.pick([2, 6, 20, 1000]);
  const usualGap = random.pick(STYLES);
  let source = prologue(random);
  let before = '';
  let marker = null;
  for (const token of tokens) {
    if (typeof token === 'symbol') {
      if (marker !== NEW_LINE) marker = token;
      continue;
    }
    let gap = usualGap(before, token);
    if (marker === GLUE) gap = '';
    else if (marker === NEW_LINE) gap = lineEnd(random);
    else if (random.oneIn(oddGapOdds)) gap = oddGap(random, marker !== SAME_LINE) || gap;
    source += (before.endsWith('/') && gap[0] === '/' ? ' ' : '') + gap + token;
    before = token;
    marker = null;
  }
  return source;
}
