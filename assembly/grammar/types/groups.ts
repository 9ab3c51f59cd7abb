// The brackets in a type. A rule reads what they hold as `leaveGroup(!enterGroup() || rule())`.
//
// Where a type is certain, nothing in its brackets matters but `import()`. So short cuts may cross
// them, and they need only be paired where they are too deep for recursion, or hold no valid type.

import { COUNTS_WORK } from '../../features';
import { inMode, wantsUses } from '../../mode';
import { isHalted, noteTypeSyntax } from '../../output/header';
import { noteUse } from '../../output/uses';
import { Failure, MAX_TYPE_DEPTH, Mode } from '../../protocol';
import { skimFrom } from '../../skimmer/skim';
import { Char, CharClass, classOf, isClosingBracket, isOpeningBracket } from '../../text/chars';
import { findTagSymbol } from '../../text/search';
import { charAt, charBefore, textEnd } from '../../text/source';
import { Word } from '../../text/words';
import { noteRecovery } from '../../text/work';
import { failUnexpected } from '../../tokens/expect';
import {
  closesFrame,
  FrameKind,
  frameKind,
  frameStart,
  NO_RECORD,
  popFrame,
  pushFrame,
} from '../../tokens/frames';
import { frame } from '../../tokens/stack';
import { setState, state } from '../../tokens/states';
import {
  advance,
  eat,
  fail,
  resumeAt,
  Token,
  token,
  tokenEnd,
  tokenStart,
} from '../../tokens/tokens';
import { readFirstToken } from '../core/brackets';
import { continueTemplate, openTemplate } from '../core/templates';
import { readImportType, startsImportType } from './import-types';
import { isSpeculating, noteUnchecked } from './speculation';
import { skipTypeIn } from './types';

/** With no limit, each `<` that is never closed would be followed to the end of the text. */
const MAX_PLAIN_ANGLES_LENGTH = 256;

/** How many rules are waiting for a nested one. */
let typeDepth: i32 = 0;
/** The frame of each of those levels, and of the one past the limit. */
const LEVEL_FRAMES = memory.data((2 * MAX_TYPE_DEPTH + 3) << 2, 4);

export function resetTypeDepth(): void {
  typeDepth = 0;
}

/** Enters the bracket at the current token. Returns false if that leaves nothing for a rule. */
export function enterGroup(): bool {
  pushFrame(FrameKind.Group, state, tokenStart);
  if (isSpeculating || token === Token.End) {
    advance();
  } else if (token === Char.LessThan) {
    resumeAt(inMode(Mode.TokenizerOnly) ? tokenEnd : plainAnglesCloser(tokenEnd));
  } else if (token === Char.OpenBracket || !skimFrom(tokenEnd)) {
    readFirstToken(FrameKind.Group);
  }
  return descend();
}

/** The same with no short cut, for a rule that has to see what the group holds. */
export function enterGroupInFull(): bool {
  pushFrame(FrameKind.Group, state, tokenStart);
  advance();
  return descend();
}

/** Counts a level that `reachCloser` ends. Returns false if it leaves nothing for a rule. */
export function descend(): bool {
  store<i32>(++typeDepth << 2, frame, LEVEL_FRAMES);
  if (typeDepth <= MAX_TYPE_DEPTH) return !closesFrame();
  if (pairBrackets(frame) && isSpeculating) noteUnchecked();
  return false;
}

/** Ends a level. Returns whether the current token is its closer. */
export function reachCloser(isRead: bool): bool {
  const levelFrame = load<i32>(typeDepth-- << 2, LEVEL_FRAMES);
  if (isRead && frame === levelFrame && closesFrame()) return true;
  if (isSpeculating) return false;
  if (COUNTS_WORK && !isHalted) noteRecovery();
  // What is no type of TypeScript's may be one of Flow's.
  noteTypeSyntax();
  if (pairBrackets(levelFrame)) return true;
  failUnexpected();
  return false;
}

export function leaveGroup(isRead: bool): bool {
  if (!reachCloser(isRead)) return false;
  setState(popFrame());
  advance();
  return true;
}

/** Moves past a comma, and returns whether another element follows. */
export function continuesGroup(): bool {
  return eat(Char.Comma) && !closesFrame();
}

/** A type within another, with no bracket around it. It has no pairing to fall back on. */
export function skipNestedType(context: i32): bool {
  if (++typeDepth > 2 * MAX_TYPE_DEPTH) fail(Failure.TypeTooDeep, tokenStart);
  const isType = skipTypeIn(context);
  typeDepth--;
  return isType;
}

/** Most type arguments hold no literal and no comment, so counting finds their `>`. Else `from`. */
function plainAnglesCloser(from: i32): i32 {
  let open: i32 = 1;
  const limit = min(from + MAX_PLAIN_ANGLES_LENGTH, textEnd);
  for (let position = from; position < limit; position++) {
    position = findTagSymbol(position, limit);
    const char = charAt(position);
    // An object type may have a computed key, which uses a name.
    if (classOf(char) === CharClass.Opaque || (char === Char.OpenBrace && wantsUses())) break;
    // The `>` of `=>` closes nothing.
    const closes = i32(char === Char.GreaterThan) & i32(charBefore(position) !== Char.Equals);
    open += i32(char === Char.LessThan) - closes;
    if (open === 0) return position;
  }
  return from;
}

/** Moves to the closer of this frame, and returns whether there is one. */
function pairBrackets(levelFrame: i32): bool {
  while (frame !== levelFrame || !closesFrame()) {
    // What is only paired may hold a computed key.
    if (token === Token.Name && !isSpeculating) noteUse(tokenStart);
    // Between other brackets, `<` and `>` need be paired only to show that a try has failed.
    if (!pairToken(isSpeculating || charAt(frameStart()) === Char.LessThan)) return false;
  }
  return true;
}

/** Passes one token, and keeps the frames in step. Returns false at one that it cannot pass. */
export function pairToken(inAngles: bool): bool {
  if (isOpeningBracket(token) || (inAngles && token === Char.LessThan)) {
    pushFrame(FrameKind.Group, state, tokenStart);
  } else if (isClosingBracket(token) || (inAngles && token === Char.GreaterThan)) {
    if (!closesFrame()) return false;
    if (frameKind() === FrameKind.Substitution) {
      continueTemplate();
      return true;
    }
    popFrame();
  } else if (token === Char.Backtick) {
    openTemplate(NO_RECORD);
    return true;
  } else if (token === Word.Import && startsImportType()) {
    return readImportType();
  } else if (token === Token.End || (token === Char.Slash && isSpeculating)) {
    return false;
  }
  advance();
  return true;
}
