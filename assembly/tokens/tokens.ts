// Cuts the text into tokens, one at a time. It knows nothing of context, so a slash or a backtick
// is a token of one character until the syntax readers decide what it starts.

import { INSPECTS, READS_PHRASES } from '../features';
import { inMode } from '../mode';
import { hasEnded, noteFailure, setHalted } from '../output/header';
import { Failure, Mode } from '../protocol';
import { Char, CharClass, classOf, isDigit } from '../text/chars';
import { forgetCommentsFrom, markComment, passTrivia } from '../text/comment-marks';
import { findLineEnd, skipWordChars, spells } from '../text/search';
import { charAt, textEnd, textStart } from '../text/source';
import {
  hasLineEnd,
  skipName,
  skipNumber,
  skipSpaces,
  skipString,
  skipTrivia,
} from '../text/spans';
import { isReserved, Word, wordAt } from '../text/words';
import { endsCode } from './code-ends';

/** The kind of a one-character token is its `Char`, and that of a reserved word is its `Word`. */
export const enum Token {
  None = 0,
  /** Also a contextual keyword, a private name, and any word after a dot. */
  Name = 0x80,
  String,
  Number,
  Arrow,
  Spread,
  /** `++` or `--` */
  Update,
  /** An operator that must not be taken for its first character, such as `!=` or `&&`. */
  Operator,
  /** Stands in `previousToken` for the `)` of a call. */
  Call,
  End,
}

export let token: i32 = Token.None;
/** The word that the token spells, whether or not it is a keyword here. */
export let word: i32 = Word.None;
export let tokenStart: i32 = 0;
export let tokenEnd: i32 = 0;
export let previousToken: i32 = Token.None;
export let previousEnd: i32 = 0;

/** The common cases, a plain word or a lone symbol with no comment before it, make no call. */
export function advance(): void {
  previousToken = token;
  previousEnd = tokenEnd;
  word = Word.None;
  if (INSPECTS && inMode(Mode.ToFence | Mode.ToBlankLine) && endsCode(tokenEnd)) {
    tokenStart = tokenEnd;
    token = Token.End;
    return;
  }
  let start = inline.always(skipSpaces(tokenEnd));
  if (charAt(start) === Char.Slash) start = passTrivia(start);
  tokenStart = start;
  const charClass = classOf(charAt(start));
  if (charClass === CharClass.Letter) inline.always(readWord(start));
  else if (charClass === CharClass.LoneSymbol) setToken(charAt(start), start + 1);
  else readSymbol(start, charAt(start));
}

function readWord(start: i32): void {
  let end = inline.always(skipWordChars(start));
  if (charAt(end) === Char.Backslash) end = skipName(end);
  word = inline.always(wordAt(start, end));
  setToken(isReserved(word) && previousToken !== Char.Dot ? word : Token.Name, end);
}

function setToken(kind: i32, end: i32): void {
  token = kind;
  tokenEnd = end;
}

function readSymbol(start: i32, char: i32): void {
  if ((INSPECTS || char === Char.Hash) && startsOddComment(start, previousEnd)) {
    tokenEnd = skipOddComments(start);
    advance();
    return;
  }
  const next = charAt(start + 1);
  setToken(char, start + 1);
  switch (char) {
    case Char.SingleQuote:
    case Char.DoubleQuote:
      setToken(Token.String, skipString(start + 1, char));
      if (tokenEnd < 0) fail(Failure.UnterminatedString, ~tokenEnd);
      break;
    case Char.Dot:
      if (isDigit(next)) setToken(Token.Number, skipNumber(start));
      else if (next === Char.Dot && charAt(start + 2) === Char.Dot) {
        setToken(Token.Spread, start + 3);
      }
      break;
    case Char.Question:
      // `a?.5:1` has no optional chain.
      if (next === Char.Dot && !isDigit(charAt(start + 2))) setToken(Char.Dot, start + 2);
      else if (next === char) setToken(Token.Operator, start + 2);
      break;
    case Char.Ampersand:
    case Char.Bar:
      if (next === char) setToken(Token.Operator, start + 2);
      break;
    case Char.Plus:
    case Char.Minus:
      if (next === char) setToken(Token.Update, start + 2);
      break;
    case Char.Equals:
      if (next === Char.GreaterThan) setToken(Token.Arrow, start + 2);
      else if (next === char) setToken(Token.Operator, start + 2);
      break;
    case Char.Exclamation:
    case Char.LessThan:
      if (next === Char.Equals) setToken(Token.Operator, start + 2);
      break;
    case Char.Hash:
      setToken(Token.Name, skipName(start + 1));
      break;
    case Char.Slash:
      // Had this comment an end, it would have been skipped.
      if (next === Char.Star) fail(Failure.UnterminatedComment, start);
      break;
    case Char.Backslash:
      setToken(Token.Name, skipName(start));
      break;
    case Char.End:
      setToken(Token.End, start);
      break;
    default:
      if (isDigit(char)) setToken(Token.Number, skipNumber(start));
  }
}

/** It takes a whole run of such lines, since a call of `advance` for each would fill the stack. */
function skipOddComments(start: i32): i32 {
  let end = previousEnd;
  for (let next = start; startsOddComment(next, end); next = passTrivia(end)) {
    end = findLineEnd(next);
    if (READS_PHRASES) markComment(next, end);
  }
  return end;
}

/** A hashbang; and in a page's classic script `<!--`, and `-->` at the start of a line. */
function startsOddComment(start: i32, triviaStart: i32): bool {
  if (!(INSPECTS && inMode(Mode.HtmlComments))) return spells(start, '#!');
  const isFirstOnLine = triviaStart === textStart || hasLineEnd(triviaStart, start);
  return spells(start, '<!--') || spells(start, '#!') || (isFirstOnLine && spells(start, '-->'));
}

/** Reads the first token at or after this position, as though a token had ended there. */
export function resumeAt(position: i32): void {
  setToken(Token.None, position);
  advance();
}

/** Goes back to the token after this position, unless a look ahead has failed on the way. */
export function rewindTo(position: i32): void {
  if (hasEnded()) return;
  if (READS_PHRASES) forgetCommentsFrom(position);
  resumeAt(position);
}

export function advancePastCall(): void {
  token = Token.Call;
  advance();
}

export function eat(kind: i32): bool {
  if (token !== kind) return false;
  advance();
  return true;
}

/** The first character of the token after this one. */
export function peekChar(): i32 {
  return charAt(skipTrivia(tokenEnd));
}

/** Whether the token after this one is that word, on the same line. */
export function precedesWord(expected: i32): bool {
  const start = skipTrivia(tokenEnd);
  return wordAt(start, skipName(start)) === expected && !hasLineEnd(tokenEnd, start);
}

export function startsLine(): bool {
  return hasLineEnd(previousEnd, tokenStart);
}

export function isNameOnSameLine(): bool {
  return token === Token.Name && !startsLine();
}

/** Whether the token is a name or a reserved word. */
export function isAnyWord(): bool {
  return token === Token.Name || isReserved(token);
}

/** Notes a failure and moves to the end of the text, which is where every reader stops. */
export function fail(cause: Failure, position: i32): void {
  noteFailure(cause, position, tokenEnd);
  endTokens();
}

/** Where the latest halt was. */
export let haltedAt: i32 = 0;

/** Ends the tokens with no failure. What the readers then miss is no failure either. */
export function halt(position: i32): void {
  if (!hasEnded()) setHalted(true);
  haltedAt = position;
  endTokens();
}

function endTokens(): void {
  word = Word.None;
  tokenStart = textEnd;
  setToken(Token.End, textEnd);
}
