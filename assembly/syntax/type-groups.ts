// Skips a bracketed part of a type. Where it is certain to be one, it can hold no regex and no JSX,
// so brackets only need to be paired, and the one thing to look for is `import`.

import { Mode } from '../protocol';
import { inMode } from '../run';
import { Char, CharClass, classOf, isClosingBracket, isOpeningBracket } from '../text/chars';
import { findAngleOrLiteral } from '../text/search';
import { charAt, charBefore } from '../text/source';
import { Word } from '../text/words';
import { closesFrame, continueTemplate, openGroup, openTemplate } from '../tokenizer/brackets';
import {
  FrameKind,
  failUnexpected,
  frame,
  frameKind,
  frameStart,
  NO_RECORD,
  popFrame,
  pushFrame,
  setState,
  state,
} from '../tokenizer/context';
import { advance, resumeAt, Token, token, tokenEnd, tokenStart } from '../tokenizer/tokens';
import { readImportType, startsImportType } from './import-types';
import { ListShape, noteShape, shapeOfFirst } from './list-shapes';
import { beginSpeculation, endSpeculation, isSpeculating } from './speculation';
import { checkTypeGroup } from './type-trials';

/** With no limit, each `<` that is never closed would be followed to the end of the text. */
const MAX_PLAIN_ANGLES_LENGTH = 256;

/** Reads from the opening bracket, `<` or backtick at the current token to the end of its group. */
export function skipTypeGroup(): bool {
  const outerState = state;
  const isType = isSpeculating ? checkTypeGroup() : skipPlainAngles() || pairBrackets();
  setState(outerState);
  return isType;
}

/** Most type arguments hold no string and no comment, so counting `<` and `>` finds their end. */
function skipPlainAngles(): bool {
  if (token !== Char.LessThan || inMode(Mode.TokenizerOnly)) return false;
  const limit = tokenEnd + MAX_PLAIN_ANGLES_LENGTH;
  let open: i32 = 1;
  let position = tokenEnd;
  do {
    position = inline.always(findAngleOrLiteral(position));
    const char = charAt(position);
    if (classOf(char) === CharClass.Opaque || position >= limit) return false;
    // The `>` of `=>` closes nothing.
    const closes = i32(char === Char.GreaterThan) & i32(charBefore(position) !== Char.Equals);
    open += i32(char === Char.LessThan) - closes;
    position++;
  } while (open > 0);
  resumeAt(position);
  return true;
}

function pairBrackets(): bool {
  const outerFrame = frame;
  let isType = readGroupToken(true);
  const groupFrame = frame;
  let shape = shapeOfFirst();
  for (let elements: i32 = 0; isType && frame !== outerFrame; ) {
    if (frame === groupFrame && ++elements === 2) shape = shapeAtSecond(shape);
    isType = readGroupToken(false);
  }
  noteShape(shape);
  if (!isType) failUnexpected();
  return isType;
}

export function skipTypeParameters(): void {
  if (token === Char.LessThan) skipTypeGroup();
}

/** Skips the group at the current token if it is a type, and `next` follows it or is `None`. */
export function tryTypeGroup(next: i32): bool {
  return (
    beginSpeculation() && endSpeculation(skipTypeGroup() && (next === Token.None || token === next))
  );
}

/** What follows the first name or bracket of a list settles its shape. */
function shapeAtSecond(shape: i32): i32 {
  if (shape === ListShape.Type || shape === ListShape.Parameters || token === Char.CloseParen)
    return shape;
  const followsParameter = token === Char.Colon || token === Char.Comma || token === Char.Question;
  return followsParameter ? ListShape.Parameters : ListShape.Type;
}

function readGroupToken(isFirst: bool): bool {
  // Between other brackets, `<` and `>` need not be paired.
  const inAngles = isFirst || charAt(frameStart()) === Char.LessThan;
  if (isOpeningBracket(token) || (inAngles && token === Char.LessThan)) {
    if (token === Char.OpenBrace) {
      openGroup(state);
    } else {
      pushFrame(FrameKind.Group, state, tokenStart);
      advance();
    }
  } else if (isClosingBracket(token) || (inAngles && token === Char.GreaterThan)) {
    if (!closesFrame()) return false;
    if (frameKind() === FrameKind.Substitution) {
      continueTemplate();
    } else {
      popFrame();
      advance();
    }
  } else if (token === Char.Backtick) {
    openTemplate(NO_RECORD);
  } else if (token === Word.Import && startsImportType()) {
    return readImportType();
  } else if (token === Token.End) {
    return false;
  } else {
    advance();
  }
  return true;
}
