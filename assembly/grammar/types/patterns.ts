// The binding patterns that are parameters in a type, and the expressions that they may hold.

import { noteUse } from '../../output/uses';
import { isStopWord } from '../../skimmer/stop-words';
import { Char, isClosingBracket } from '../../text/chars';
import { charAt, charBefore } from '../../text/source';
import { skipTemplateText } from '../../text/spans';
import { isValueWord, Word } from '../../text/words';
import { closesFrame, FrameKind, frameStart, popFrame, pushFrame } from '../../tokens/frames';
import { frame } from '../../tokens/stack';
import { setState, state } from '../../tokens/states';
import {
  advance,
  eat,
  isAnyWord,
  peekChar,
  previousToken,
  Token,
  token,
  tokenEnd,
  tokenStart,
  word,
} from '../../tokens/tokens';
import { pairToken } from './groups';

/** `a`, `[, a = 1]` or `{ a, b: [c], ...d }`. Patterns hold no types, so a loop reads any depth. */
export function skipBindingPattern(): bool {
  const outerFrame = frame;
  do {
    if (token === Char.OpenBrace || token === Char.OpenBracket) {
      pushFrame(FrameKind.Group, state, tokenStart);
      advance();
    } else {
      if (frame !== outerFrame && closesFrame()) popFrame();
      else if (!isBindingName()) break;
      advance();
      if (frame === outerFrame) return true;
      if (!skipInitializer() || !(closesFrame() || eat(Char.Comma))) break;
    }
  } while (skipElementHead());
  // The group around a pattern that is not one finds its end by the frames left open.
  return false;
}

function isBindingName(): bool {
  return token === Token.Name && (word === Word.This || !isValueWord(word));
}

/** What comes before a binding: holes, `...`, or a key and its colon. */
function skipElementHead(): bool {
  const inArray = charAt(frameStart()) === Char.OpenBracket;
  while (inArray && token === Char.Comma) advance();
  if (inArray || token === Token.Spread || closesFrame()) {
    eat(Token.Spread);
    return true;
  }
  if (token === Token.Name && peekChar() !== Char.Colon) return true;
  if (eat(Char.OpenBracket)) {
    if (!skipExpression() || token !== Char.CloseBracket) return false;
  } else if (!isAnyWord() && token !== Token.String && token !== Token.Number) {
    return false;
  }
  advance();
  return eat(Char.Colon);
}

/** `= a`, if it is there. */
export function skipInitializer(): bool {
  return !eat(Char.Equals) || skipExpression();
}

/** An initializer or a computed key. It gives up at whatever only the main loop could read. */
export function skipExpression(): bool {
  const outerFrame = frame;
  const outerState = state;
  while (frame !== outerFrame || !(token === Char.Comma || isClosingBracket(token))) {
    if (token === Token.Name && previousToken !== Char.Dot) noteUse(tokenStart);
    if (needsMainLoop() || !pairToken(false)) return false;
  }
  setState(outerState);
  return true;
}

function needsMainLoop(): bool {
  if (isStopWord(word)) return previousToken !== Char.Dot;
  if (token !== Char.Backtick) return token === Char.Slash;
  const end = skipTemplateText(tokenEnd);
  return end > 0 && charBefore(end) !== Char.Backtick;
}
