// The fast path. From a place between two tokens it runs to the end of the current frame, and looks
// only at slashes, templates and keywords. What it cannot be sure of, it hands back.

import { INSPECTS } from '../features';
import { inMode } from '../mode';
import { awaitsBeyond } from '../phrases/awaited';
import { wordStartFor } from '../phrases/matching';
import { Failure, Mode } from '../protocol';
import { Char, isWordChar } from '../text/chars';
import { charAt, charBefore } from '../text/source';
import { skipComment, skipRegex, skipTemplateText, skipTrivia } from '../text/spans';
import { endElement, frameKind, hasSemicolons } from '../tokens/frames';
import { fail, resumeAt } from '../tokens/tokens';
import { isCatchingUp, lastStatementStart, planRoute } from './catch-up';
import { classifyFrom } from './classify';
import { skimWord } from './keywords';
import { filledFrom, mark, noteFilledFrom, Plane } from './ledger';
import {
  depth,
  enterSubstitution,
  floorIsTopLevel,
  leaveSubstitution,
  resetLevel,
  substitutions,
} from './level';
import { Expects, expectationAt } from './look-back';
import { Outcome } from './outcome';
import { STOP_OFFSET } from './stop-words';
import { clearLedgerFrom, nextStopScalar } from './stops-scalar';
import { nextStopSimd } from './stops-simd';

/** Skims from this place between tokens, if it may. Returns whether that moved the tokenizer. */
export function skimFrom(start: i32): bool {
  if (inMode(Mode.TokenizerOnly) || isCatchingUp(start)) return false;
  if (INSPECTS && awaitsBeyond(start)) return false;
  // The ledger is filled on first use, so that a file's opening imports do not pay for it.
  if (start < filledFrom) {
    if (ASC_FEATURE_SIMD) classifyFrom(start);
    else clearLedgerFrom(start);
    noteFilledFrom(start);
  }
  resetLevel(start);

  let stop: i32 = 0;
  let next = start;
  while (next >= 0) {
    stop = ASC_FEATURE_SIMD ? nextStopSimd(next) : nextStopScalar(next);
    next = stop < 0 ? Outcome.Broken : skimStop(stop);
  }
  if (stop >= 0 && isWordChar(charAt(stop))) stop -= STOP_OFFSET;
  else if (INSPECTS && stop >= 0 && charAt(stop) === Char.Backslash) stop = wordStartFor(stop);
  return handBack(next, start, stop);
}

function handBack(outcome: Outcome, start: i32, stop: i32): bool {
  let position = stop;
  if (outcome === Outcome.Broken || (outcome === Outcome.Unsure && !planRoute(start, stop))) {
    fail(Failure.UnexpectedToken, start);
    return true;
  }
  if (outcome === Outcome.Unsure) {
    if (!hasSemicolons(frameKind())) return false;
    position = lastStatementStart(start);
    if (position === start) return false;
  }
  endElement();
  resumeAt(position);
  return true;
}

/** Returns the position to go on from, or an `Outcome`. */
function skimStop(stop: i32): i32 {
  const char = charAt(stop);
  if (char === Char.Slash) return skimSlash(stop);
  if (char === Char.Backtick) return skimTemplate(stop + 1);
  if (isWordChar(char)) return passCode(skimWord(stop));
  if (char === Char.LessThan) return skimLessThan(stop);
  if (char === Char.Backslash) {
    // The braces of `\u{61}` would look like the end of a name.
    // For `inspect`, any escape may be part of `require` or `exports`.
    if (INSPECTS) return Outcome.Unsure;
    return charAt(stop + 2) === Char.OpenBrace ? Outcome.Unsure : passCode(stop + 1);
  }
  if (char === Char.End) return depth === 0 && floorIsTopLevel() ? Outcome.Arrived : Outcome.Broken;

  // A closer of the floor.
  if (substitutions === 0) return Outcome.Arrived;
  if (char !== Char.CloseBrace) return Outcome.Broken;
  mark(Plane.Code, stop);
  leaveSubstitution();
  return skimTemplate(stop + 1);
}

/** Marks the character before `end` as the last of a token. An `Outcome` passes through. */
function passCode(end: i32): i32 {
  if (end > 0) mark(Plane.Code, end - 1);
  return end;
}

function skimSlash(slash: i32): i32 {
  const commentEnd = skipComment(slash);
  // Comments come in runs, and the spaces between them are not worth a scan of the masks.
  if (commentEnd > slash) return skipTrivia(commentEnd);
  if (charAt(slash + 1) === Char.Star) return Outcome.Broken;
  // This may be the closing tag of JSX that is read as code, which only the tokenizer notices.
  if (charBefore(slash) === Char.LessThan) return Outcome.Broken;

  const expects = expectationAt(slash);
  if (expects === Expects.Unsure) return Outcome.Unsure;
  const end = expects === Expects.Operator ? slash + 1 : skipRegex(slash);
  return end < 0 ? Outcome.Broken : passCode(end);
}

function skimLessThan(position: i32): i32 {
  // Elements are the tokenizer's, and so is `<T>(a: T) => T`, which looks like one.
  if (expectationAt(position) !== Expects.Operator) return Outcome.Unsure;
  return passCode(position + (charAt(position + 1) === Char.LessThan ? 2 : 1));
}

function skimTemplate(partStart: i32): i32 {
  const end = skipTemplateText(partStart);
  if (end < 0) return Outcome.Broken;
  if (charBefore(end) === Char.OpenBrace) {
    if (!enterSubstitution()) return Outcome.Broken;
    // The scalar skimmer has not seen this opener.
    if (!ASC_FEATURE_SIMD) mark(Plane.High, end - 1);
  }
  return passCode(end);
}
