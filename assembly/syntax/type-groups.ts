// Skips a bracketed part of a type. It can hold no regex and no JSX, so brackets only need to be
// paired, and the one thing to look for is `import`.

import { Mode } from '../protocol';
import { inMode } from '../run';
import { skimAhead } from '../skimmer/skim';
import { Char, isClosingBracket, isOpeningBracket } from '../text/chars';
import { charAt } from '../text/source';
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
import { advance, peekChar, Token, token, tokenStart } from '../tokenizer/tokens';
import { readImportType, startsImportType } from './import-types';
import { beginSpeculation, endSpeculation, isSpeculating, speculatesTooDeep } from './speculation';

/** Whether the last group began as parameters do. It tells `(a) => b` from `(A | B) => body`. */
export let groupHadParameters: bool = false;

/** Reads from the opening bracket, `<` or backtick at the current token to the end of its group. */
export function skipTypeGroup(): bool {
  const outerFrame = frame;
  const outerState = state;
  let isType = readGroupToken(true);
  const groupFrame = frame;
  groupHadParameters = token === Char.CloseParen || token === Token.Spread;
  for (let elements: i32 = 0; isType && frame !== outerFrame; ) {
    if (frame === groupFrame && ++elements === 2 && followsParameter()) groupHadParameters = true;
    isType = readGroupToken(false);
  }
  setState(outerState);
  if (!isType && !isSpeculating) failUnexpected();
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

function followsParameter(): bool {
  return (
    token === Char.Colon ||
    token === Char.Comma ||
    token === Char.Question ||
    token === Char.CloseParen
  );
}

function readGroupToken(isFirst: bool): bool {
  // Between other brackets, `<` and `>` need not be paired.
  const inAngles = isFirst || charAt(frameStart()) === Char.LessThan;
  if (isOpeningBracket(token) || (inAngles && token === Char.LessThan)) {
    if (token === Char.OpenBrace && !isSpeculating && !inMode(Mode.TokenizerOnly)) {
      skimTypeBody();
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
  } else if (token === Token.End || (isSpeculating && !belongsInType(inAngles))) {
    return false;
  } else {
    advance();
  }
  return !speculatesTooDeep();
}

function skimTypeBody(): void {
  openGroup(state);
  if (token !== Char.CloseBrace && token !== Token.End) skimAhead();
}

/** Whether a type can have this token. Saying no early is what tells an expression from a type. */
function belongsInType(inAngles: bool): bool {
  switch (token) {
    case Char.Equals:
      return inAngles;
    case Char.Semicolon:
    case Char.Plus:
      return charAt(frameStart()) === Char.OpenBrace;
    case Word.Import:
      // A key. The method `import(a)` cannot be told from a call, which must not be lost.
      return peekChar() !== Char.OpenParen;
    case Char.Ampersand:
    case Char.Bar:
    case Char.Colon:
    case Char.Comma:
    case Char.Dot:
    case Char.GreaterThan:
    case Char.LessThan:
    case Char.Minus:
    case Char.Question:
      return true;
    default:
      return token >= Token.Name && token !== Token.Update && token !== Token.Operator;
  }
}
