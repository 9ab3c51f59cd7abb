// The parts of expressions that several phrases look for.

import { Char, isClosingBracket, isDigit, isQuote, isWordChar } from '../text/chars';
import { charAt } from '../text/source';
import { hasLineEnd, skipTrivia } from '../text/spans';
import {
  captured,
  charAfter,
  closeParentheses,
  either,
  match,
  matches,
  matchLiteral,
  NO_MATCH,
  STRING,
  skipParentheses,
} from './matching';

/** Matches `.a =` or `['a'] =`, and returns the slot of the key. To set `__proto__` makes no key. */
export function matchAssignedKey(from: i32): i32 {
  if (assignsAt(match(from, '. $0'))) return matches(captured(0), '__proto__') ? NO_MATCH : 0;
  return assignsAt(match(from, "[ ' ]")) && !matches(captured(STRING), "'__proto__")
    ? STRING
    : NO_MATCH;
}

/** Whether `=` comes next, and not `==` or `=>`. */
export function assignsAt(position: i32): bool {
  if (charAfter(position) !== Char.Equals) return false;
  const second = charAt(skipTrivia(position) + 1);
  return second !== Char.Equals && second !== Char.GreaterThan;
}

/** Skips each `.a` and `['a']` that comes next. */
export function skipMembers(from: i32): i32 {
  let end = from;
  for (let next = end; next !== NO_MATCH; next = either(match(end, '. $0'), match(end, "[ ' ]")))
    end = next;
  return end;
}

/** `require('a')`, in any number of parentheses. */
export function matchRequire(from: i32): i32 {
  return closeParentheses(
    match(matchLiteral(match(skipParentheses(from), 'require (')), ',? )'),
    from,
  );
}

export function endsListElement(end: i32): bool {
  const next = charAfter(end);
  return next === Char.Comma || isClosingBracket(next);
}

/** Whether nothing that follows the operand which ends here makes it part of another value. */
export function endsExpression(end: i32): bool {
  const next = skipTrivia(end);
  const char = charAt(next);
  if (char === Char.Comma || char === Char.Semicolon || char === Char.Colon) return true;
  if (isClosingBracket(char) || char === Char.End) return true;
  // What is left can only end it by being the start of another statement.
  if (!hasLineEnd(end, next)) return false;
  if (isWordChar(char)) return !matches(next, 'in') && !matches(next, 'instanceof');
  const second = charAt(next + 1);
  if (char === Char.Plus || char === Char.Minus) return second === char;
  if (char === Char.Exclamation) return second !== Char.Equals;
  if (char === Char.Dot) return isDigit(second);
  return (
    isQuote(char) ||
    char === Char.OpenBrace ||
    char === Char.Tilde ||
    char === Char.At ||
    char === Char.Backslash
  );
}
