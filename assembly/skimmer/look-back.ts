// Decides what a slash, a `<` or a keyword is from the few tokens before it, when that is certain
// in JavaScript and TypeScript alike. It never guesses: any other case is for the tokenizer.

import { Char, isDigit, isQuote, isSpace, isWordChar } from '../text/chars';
import { skipWordCharsBefore } from '../text/search';
import { charAt, charBefore } from '../text/source';
import { hasLineEnd } from '../text/spans';
import { precedesOperand, takesHead, Word, wordAt } from '../text/words';
import { codeBefore, isCode, openerBefore } from './ledger';
import { horizon } from './level';

export const enum Expects {
  Unsure,
  Operand,
  Operator,
}

/** How far to look for the opener of a `)`. With no limit, `((a)/2)/2…` would be quadratic. */
const MAX_PARENTHESIS_SPAN = 2048;
/** Stands for a word that is, or may be, a property. */
const UNSURE_WORD = -1;

/** The last character of the token before this position, or -1 if it is beyond the horizon. */
export function lastCodeBefore(position: i32): i32 {
  let previous = position - 1;
  while (previous >= horizon) {
    if (!isCode(previous)) previous = codeBefore(previous, horizon);
    else if (isSpace(charAt(previous))) previous--;
    else return previous;
  }
  return -1;
}

/** Whether a word with this token before it is certainly no property and no private name. */
export function standsAlone(previous: i32): bool {
  return previous >= 0 && charAt(previous) !== Char.Dot && charAt(previous) !== Char.Hash;
}

/** Whether a word with this token before it is certainly one: neither `...a` nor `1. a`. */
export function isProperty(previous: i32): bool {
  if (previous < 0 || standsAlone(previous)) return false;
  return charAt(previous) === Char.Hash || !(isDigit(charBefore(previous)) || isDoubled(previous));
}

/** The keyword that ends with this character, `Word.None`, or UNSURE_WORD. */
export function keywordEndingAt(last: i32): i32 {
  if (last < 0) return UNSURE_WORD;
  if (!isWordChar(charAt(last))) return Word.None;
  const wordStart = skipWordCharsBefore(last);
  const word = wordAt(wordStart, last + 1);
  if (word === Word.None) return word;
  const previous = lastCodeBefore(wordStart);
  if (standsAlone(previous)) return word;
  return isProperty(previous) ? Word.None : UNSURE_WORD;
}

function isDoubled(position: i32): bool {
  return charBefore(position) === charAt(position);
}

/** Whether a name that is no keyword, or a `]`, comes just before. That is so for most operators. */
function followsPlainOperand(position: i32): bool {
  const end = position - i32(charBefore(position) === Char.Space);
  if (end <= horizon) return false;
  if (!isWordChar(charBefore(end))) return charBefore(end) === Char.CloseBracket;
  return wordAt(skipWordCharsBefore(end), end) === Word.None;
}

/** What the grammar expects at this position. */
export function expectationAt(position: i32): Expects {
  if (inline.always(followsPlainOperand(position))) return Expects.Operator;
  let last = lastCodeBefore(position);
  // `!/a/` negates a regex, and `a! / b` divides. What precedes the `!` tells which.
  const isAfterExclamation = last >= 0 && charAt(last) === Char.Exclamation;
  while (last >= 0 && charAt(last) === Char.Exclamation) last = lastCodeBefore(last);
  if (last < 0) return Expects.Unsure;

  const expects = inline.always(expectationAfter(last));
  if (expects !== Expects.Operator) return expects;
  // A line end may close the statement: `let a⏎/b/`, `import 'a'⏎/b/`, `let a: T[]⏎/b/`.
  return isAfterExclamation || hasLineEnd(last + 1, position) ? Expects.Unsure : expects;
}

function expectationAfter(last: i32): Expects {
  const char = charAt(last);
  if (isWordChar(char)) {
    const word = keywordEndingAt(last);
    // `of` can be a variable, and `void` can be a type.
    if (word === UNSURE_WORD || word === Word.Of || word === Word.Void) return Expects.Unsure;
    return precedesOperand(word) ? Expects.Operand : Expects.Operator;
  }
  if (char === Char.CloseParen) return expectationAfterParenthesis(last);
  if (char === Char.CloseBracket || char === Char.Backtick || isQuote(char))
    return Expects.Operator;
  switch (char) {
    case Char.Plus:
    case Char.Minus:
      return isDoubled(last) ? Expects.Unsure : Expects.Operand;
    case Char.GreaterThan:
      // Other than in an arrow, it may end type arguments.
      return charBefore(last) === Char.Equals ? Expects.Operand : Expects.Unsure;
    case Char.CloseBrace:
    case Char.Dot:
    case Char.Slash:
      return Expects.Unsure;
    default:
      return Expects.Operand;
  }
}

function expectationAfterParenthesis(closer: i32): Expects {
  const opener = openerBefore(closer, max(horizon, closer - MAX_PARENTHESIS_SPAN));
  if (opener < 0) return Expects.Unsure;
  const word = keywordEndingAt(lastCodeBefore(opener));
  // `await` may be that of `for await`.
  if (word === UNSURE_WORD || word === Word.Await) return Expects.Unsure;
  return takesHead(word) ? Expects.Operand : Expects.Operator;
}
