// A compiler transform that checks the patterns of `assembly/phrases/matching.ts`. One with a
// mistake would otherwise compile, and never match.

import { CallExpression, Node, StringLiteralExpression } from 'assemblyscript';
import { refuse } from './literals.js';

const FORWARDS = ['match', 'matches'];
const BACKWARDS = ['matchBefore', 'follows'];
const MATCHER = /phrases\/matching\.ts$/;

/** A word, a slot, a string, or one symbol that has no other meaning. */
const PART = /^(?:\w+|[$#][0-2]|'\w*|[!%&()*+,\-.:;<=>?[\]^{|}~])$/;

/**
 * What is wrong with a pattern, if anything.
 *
 * @param {string} pattern
 * @param {boolean} isForwards Only then may it have `@` and optional parts.
 */
function mistakeIn(pattern, isForwards) {
  const wrong = pattern.split(' ').find((part) => {
    const plain = isForwards ? part.replace(/(?<=.)\?$/, '') : part;
    return !PART.test(plain) && !(isForwards && plain === '@');
  });
  return wrong === undefined
    ? undefined
    : `"${wrong}" is no part of a pattern that is read this way`;
}

/** @param {any} node */
function check(node) {
  if (Array.isArray(node)) node.forEach(check);
  if (!(node instanceof Node)) return;
  const callee = node instanceof CallExpression ? node.expression.range.toString() : '';
  if (node instanceof CallExpression && [...FORWARDS, ...BACKWARDS].includes(callee)) {
    const [, pattern] = node.args;
    if (pattern instanceof StringLiteralExpression) {
      const mistake = mistakeIn(pattern.value, FORWARDS.includes(callee));
      if (mistake) throw refuse(pattern, mistake);
    } else if (!MATCHER.test(node.range.source.normalizedPath)) {
      throw refuse(node, 'a pattern must be a literal, so that it can be checked');
    }
  }
  Object.values(node).forEach(check);
}

export default class CheckPatterns {
  /** @param {import('assemblyscript').Parser} parser */
  afterParse({ sources }) {
    for (const source of sources) if (!source.isLibrary) check(source.statements);
  }
}
