// JSX. Tags and text are read by character, since their quotes and slashes are not JavaScript's.
// At a `{` the main loop takes over, and it comes back to `continueJsx` at the matching `}`.

import { INSPECTS, READS_PHRASES } from '../../features';
import { inMode, wantsValues } from '../../mode';
import { hasFailed, noteClosingTag } from '../../output/header';
import { noteUse } from '../../output/uses';
import { Failure, Mode, OutlineKind } from '../../protocol';
import { Char, isAsciiLetter, isQuote, isWordChar } from '../../text/chars';
import { noteOpaqueEnd, passTrivia } from '../../text/comment-marks';
import { findAny, skipWordChars } from '../../text/search';
import { charAt, textEnd } from '../../text/source';
import { skipTrivia } from '../../text/spans';
import { failUnexpected } from '../../tokens/expect';
import { FrameKind, frameStart, popFrame, pushFrame } from '../../tokens/frames';
import { isInElement, State, setState, state } from '../../tokens/states';
import { fail, halt, previousEnd, resumeAt, Token, token } from '../../tokens/tokens';
import { openBracket } from '../core/brackets';
import { outlineRange, outlineTagMembers } from '../core/outlining';
import { noteValue } from '../core/values';
import { skipTypeArguments } from '../types/generics';

export function openElement(start: i32): void {
  // In TypeScript an element cannot be called, so a `(` on the next line starts a statement.
  pushFrame(FrameKind.JsxElement, inMode(Mode.TypeScript) ? State.Postfix : State.Operator, start);
  noteTagName(start);
  continueJsx(State.JsxTag, start + 1);
}

/** Reads on in this state, until an expression starts or the outermost element ends. */
export function continueJsx(jsxState: i32, from: i32): void {
  let position = from;
  setState(jsxState);
  // The braces were those of a component's markup, or the element is Astro's.
  if (INSPECTS && (!isInElement() || inMode(Mode.AstroElements))) halt(from);
  while (token !== Token.End) {
    position =
      state === State.JsxTag
        ? passTrivia(position)
        : findAny(position, Char.LessThan, Char.OpenBrace, Char.LessThan, Char.OpenBrace);
    if (charAt(position) === Char.OpenBrace) {
      if (READS_PHRASES) noteOpaqueEnd(position);
      resumeAt(position);
      openBracket(FrameKind.JsxContainer, State.Operand, state);
      return;
    }
    if (position >= textEnd) position = failAt(textEnd);
    else if (state === State.JsxTag) position = readTagPart(position);
    else position = readChildTag(position);
    if (!isInElement() && token !== Token.End) {
      if (READS_PHRASES) noteOpaqueEnd(position);
      resumeAt(position);
      return;
    }
  }
}

function failAt(position: i32): i32 {
  resumeAt(position);
  failUnexpected();
  return textEnd;
}

function enterElement(start: i32): i32 {
  pushFrame(FrameKind.JsxElement, state, start);
  setState(State.JsxTag);
  noteTagName(start);
  return start + 1;
}

function noteTagName(opener: i32): void {
  if (!wantsValues()) return;
  outlineRange(OutlineKind.Other, opener, opener + 1);
  const start = skipTrivia(opener + 1);
  const next = charAt(skipTrivia(skipWordChars(start)));
  const isLowerCase = isAsciiLetter(charAt(start)) && charAt(start) >= Char.LowerA;
  // `<a>`, `<A-b>` and `<A:b>` compile to strings, though TypeScript keeps an import of the name.
  if (next === Char.Dot || !(isLowerCase || next === Char.Minus || next === Char.Colon)) {
    noteValue(start);
    outlineTagMembers(start);
  } else {
    noteUse(start);
  }
}

function isTagNameChar(char: i32): bool {
  return isWordChar(char) || char === Char.Minus || char === Char.Colon || char === Char.Dot;
}

/** Reads from the slash of `/>` or `</a>`, which ends an element. */
function leaveElement(slash: i32): i32 {
  let position = passTrivia(slash + 1);
  while (isTagNameChar(charAt(position))) position = passTrivia(skipWordChars(position + 1));
  if (charAt(position) !== Char.GreaterThan) return failAt(position);
  setState(popFrame());
  return position + 1;
}

function readChildTag(start: i32): i32 {
  const next = passTrivia(start + 1);
  if (charAt(next) !== Char.Slash) return enterElement(start);
  // The first letters of the names tell `<a>b</a>` from the cast and comparison `<a>b</c>/`.
  const initial = charAt(passTrivia(next + 1));
  if (initial !== charAt(passTrivia(frameStart() + 1)) && initial !== Char.End) {
    fail(Failure.ClosingTag, start);
  }
  noteClosingTag(start);
  return hasFailed() ? textEnd : leaveElement(next);
}

function readTagPart(start: i32): i32 {
  const char = charAt(start);
  if (isTagNameChar(char)) return skipWordChars(start + 1);
  if (char === Char.Equals) return readAttributeValue(passTrivia(start + 1));
  if (char === Char.Slash && charAt(start + 1) !== Char.Star) return leaveElement(start);
  if (char === Char.GreaterThan) {
    setState(State.JsxChildren);
    return start + 1;
  }
  if (char !== Char.LessThan) return failAt(start);
  // `<Grid<Row> />`
  resumeAt(start);
  if (token !== Char.LessThan) return failAt(start);
  skipTypeArguments();
  return previousEnd;
}

function readAttributeValue(start: i32): i32 {
  const char = charAt(start);
  if (char === Char.LessThan) return enterElement(start);
  if (!isQuote(char)) return start;
  // It may span lines, and has no escapes.
  const closer = findAny(start + 1, char, char, char, char);
  if (closer === textEnd) fail(Failure.UnterminatedString, textEnd);
  return closer + 1;
}
