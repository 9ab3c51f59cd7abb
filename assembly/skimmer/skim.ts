// The fast path. From a place between two tokens it runs to the end of the current frame, and looks
// only at slashes, templates and keywords. What it cannot be sure of, it hands back.

import { INSPECTS, MIMICS_CJS_LEXER } from '../features';
import { inMode, wantsUses } from '../mode';
import { noteSign } from '../output/header';
import { isUnusedName } from '../output/unused-names';
import { awaitsBeyond } from '../phrases/awaited';
import { wordStartFor } from '../phrases/matching';
import { Failure, Mode, Sign } from '../protocol';
import { Char, isDigit, isWordChar } from '../text/chars';
import { passTrivia } from '../text/comment-marks';
import { skipWordChars } from '../text/search';
import { charAt, charBefore } from '../text/source';
import { skipRegex, skipTemplateText } from '../text/spans';
import { lastPlace, mayStopAt } from '../tokens/early-stop';
import { endElement, frameKind, hasSemicolons } from '../tokens/frames';
import { fail, halt, resumeAt } from '../tokens/tokens';
import { isCatchingUp, lastStatementStart, planRoute } from './catch-up';
import { classifyThrough } from './classify';
import { skimElements, startsElement } from './elements';
import { skimWord } from './keywords';
import {
  depth,
  enterBrace,
  floorIsTopLevel,
  Level,
  leaveLevel,
  levelCount,
  resetLevel,
} from './level';
import { Expects, expectationAt } from './look-back';
import { Outcome, outcomePlace, setOutcomePlace, unsureAt } from './outcome';
import { passLiteral, passOpaque, passText } from './passing';
import { nextStopScalar } from './stops-scalar';
import { nextStopSimd } from './stops-simd';
import { prepareUseStops } from './use-stops';

/** Skims from this place between tokens, if it may. Returns whether that moved the tokenizer. */
export function skimFrom(start: i32): bool {
  if (inMode(Mode.TokenizerOnly) || isCatchingUp(start)) return false;
  if (INSPECTS && awaitsBeyond(start)) return false;
  if (ASC_FEATURE_SIMD && wantsUses() && !prepareUseStops(start)) return false;
  classifyThrough(start);
  resetLevel(start);

  let next = start;
  while (next >= 0) {
    if (INSPECTS && next > lastPlace && levelCount === 0 && mayStopAt(next)) {
      halt(next);
      return true;
    }
    const from = next;
    next = skimStep(from);
    assert(next < 0 || next > from, 'the skimmer has not advanced');
  }
  return inline.always(handBack(next, start, outcomePlace));
}

/** Deals with the next stop. Returns the position to go on from, or an `Outcome`. */
function skimStep(from: i32): i32 {
  const stop = ASC_FEATURE_SIMD ? inline.always(nextStopSimd(from)) : nextStopScalar(from);
  setOutcomePlace(stop);
  if (stop < 0) return Outcome.Broken;
  if (charAt(stop) !== Char.Slash) return inline.always(skimStop(stop));
  // Comments come in runs, and the spaces between them are not worth a scan of the masks.
  const end = passTrivia(stop);
  return end > stop ? inline.always(passText(stop, end)) : inline.always(skimSlash(stop));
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

function skimStop(stop: i32): i32 {
  const char = charAt(stop);
  if (char === Char.Backtick) return skimTemplate(stop + 1);
  if (isWordChar(char)) return skimWord(stop);
  if (char === Char.LessThan) return inline.always(skimLessThan(stop));
  if (char === Char.Backslash) {
    // The braces of `\u{61}` would look like the end of a name.
    // For `inspect`, any escape may be part of `require` or `exports`.
    if (INSPECTS) return unsureAt(wordStartFor(stop));
    return charAt(stop + 2) === Char.OpenBrace ? Outcome.Unsure : stop + 1;
  }
  if (char === Char.End) return depth === 0 && floorIsTopLevel() ? Outcome.Arrived : Outcome.Broken;

  // A closer of the floor.
  if (levelCount === 0) return Outcome.Arrived;
  if (char !== Char.CloseBrace) return Outcome.Broken;
  const level = leaveLevel();
  if (MIMICS_CJS_LEXER || level === Level.Substitution) return skimTemplate(stop + 1);
  return passElements(stop + 1, level === Level.TagContainer);
}

function skimSlash(slash: i32): i32 {
  if (charAt(slash + 1) === Char.Star) return Outcome.Broken;
  // This may be the closing tag of JSX that is read as code, which only the tokenizer notices.
  if (charBefore(slash) === Char.LessThan) return Outcome.Broken;

  const expects = expectationAt(slash);
  if (expects === Expects.Unsure) return Outcome.Unsure;
  if (expects === Expects.Operator) return slash + 1;
  const end = passOpaque(slash, skipRegex(slash));
  return end < 0 ? Outcome.Broken : end;
}

function skimLessThan(position: i32): i32 {
  if (charAt(position + 1) === Char.Equals || isDigit(charAt(position + 1))) return position + 1;
  const expects = expectationAt(position);
  if (expects === Expects.Operator)
    return position + (charAt(position + 1) === Char.LessThan ? 2 : 1);
  if (
    MIMICS_CJS_LEXER ||
    expects === Expects.Unsure ||
    !inMode(Mode.Jsx) ||
    !startsElement(position)
  )
    return Outcome.Unsure;
  noteSign(Sign.Element);
  return passElements(position, false);
}

function passElements(start: i32, startsInTag: bool): i32 {
  const end = skimElements(start, startsInTag);
  if (end === Outcome.Unsure) passText(start, outcomePlace);
  return passOpaque(start, end);
}

function skimTemplate(partStart: i32): i32 {
  let end = skipTemplateText(partStart);
  if (end > 0 && charBefore(partStart) === Char.Backtick && charBefore(end) === Char.Backtick)
    return passLiteral(partStart, end);
  // A substitution that is one name holds nothing of interest, and counts as text.
  while (end > 0 && charBefore(end) === Char.OpenBrace) {
    const nameEnd = skipWordChars(end);
    if (charAt(nameEnd) !== Char.CloseBrace || (INSPECTS && isUnusedName(end))) break;
    end = skipTemplateText(nameEnd + 1);
  }
  passOpaque(partStart, end);
  if (end < 0) return Outcome.Broken;
  return charBefore(end) === Char.OpenBrace ? enterBrace(Level.Substitution, end) : end;
}
