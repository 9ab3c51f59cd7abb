// Brings the tokenizer to a place that the skimmer is unsure of, without reading all the way there.
//
// Only the brackets that are open at that place bear on it, and in each of them only the current
// statement. So the tokenizer jumps over closed brackets, and to the last semicolon:
//
//   a(); b = function () { c(d); e: {} /f/ }
//        ^^^^^^^^^^^^^^ ^^^      ^^^^^ ^          what the tokenizer reads

import { READS_PHRASES } from '../features';
import { MAX_DEPTH, SCRATCH_ADDRESS } from '../protocol';
import { Char, isClosingBracket } from '../text/chars';
import { settleCommentsBefore } from '../text/comment-marks';
import { charAt } from '../text/source';
import { closerAfter, isCode, openerBefore } from './ledger';
import { beganAtTopLevel, horizon, openBracketCount } from './level';

/** The place that the skimmer was last unsure of. The ledger has all from the horizon to it. */
let target: i32 = -1;
/** The top of a stack of positions: the target, then the openers around it from the inside out. */
let routeTop: i32 = 0;

export function resetCatchUp(): void {
  target = -1;
}

export function isCatchingUp(position: i32): bool {
  return position <= target;
}

/** Whether the skimmer has already recorded whatever the word at this position gives. */
export function wasSkimmed(position: i32): bool {
  return position < target;
}

function nextOnRoute(): i32 {
  return load<i32>(routeTop << 2, SCRATCH_ADDRESS);
}

/** Plans the way from `start`, where the tokenizer waits. Returns false if it is too deep. */
export function planRoute(start: i32, unsurePlace: i32): bool {
  target = unsurePlace;
  if (READS_PHRASES) settleCommentsBefore(target);
  routeTop = -1;
  // Knowing their number saves a search for one more opener, all the way back to the start.
  const openerCount = openBracketCount();
  for (let position = target; position >= 0; position = openerBefore(position, start)) {
    if (++routeTop > MAX_DEPTH) return false;
    store<i32>(routeTop << 2, position, SCRATCH_ADDRESS);
    if (routeTop === openerCount) break;
  }
  return true;
}

/** After the last semicolon between `start` and the next place on the route, or else `start`. */
export function lastStatementStart(start: i32): i32 {
  for (let position = nextOnRoute() - 1; position >= start; position--) {
    const char = charAt(position);
    if (char === Char.Semicolon && isCode(position)) return position + 1;
    if (isClosingBracket(char) && isCode(position)) position = openerBefore(position, start);
  }
  return start;
}

/** Where the tokenizer should go on after this opener. */
export function positionInside(opener: i32, skipsStatements: bool): i32 {
  if (opener >= target || opener < horizon || !isCode(opener)) return opener + 1;
  while (nextOnRoute() < opener) routeTop--;
  if (nextOnRoute() > opener) return closerAfter(opener, beganAtTopLevel);
  routeTop--;
  return skipsStatements ? lastStatementStart(opener + 1) : opener + 1;
}
