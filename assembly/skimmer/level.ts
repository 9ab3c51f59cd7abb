// Where the skim began, and how many brackets it has open above its floor. The floor is the frame
// that it began in, or the innermost level entered since.

import { COUNTS_WORK } from '../features';
import { MAX_DEPTH, SCRATCH_ADDRESS } from '../protocol';
import { atTopLevel } from '../tokens/stack';
import { markBracket, Plane } from './ledger';
import { Outcome } from './outcome';

/** What a level is. An element's is the first character of its name, which is none of these. */
export const enum Level {
  Substitution = -1,
  /** The braces in a tag, and those among an element's children. */
  TagContainer = -2,
  ChildContainer = -3,
}

/** Each level has two words in the scratch area: what it is, and the brackets open outside it. */
const LEVEL_SIZE = 8;
const MAX_LEVELS = MAX_DEPTH / 2;

/** Where the latest skim began. The ledger knows nothing of what lies before. */
export let horizon: i32 = 0;
/** Only there may a closer too many go unnoticed. Only assertions need it. */
export let beganAtTopLevel: bool = false;
export let depth: i32 = 0;
export let levelCount: i32 = 0;
/** The open brackets of the skim that are not in `depth`, those of the levels included. */
let outerBrackets: i32 = 0;

export function resetLevel(start: i32): void {
  horizon = start;
  if (COUNTS_WORK) beganAtTopLevel = atTopLevel();
  depth = levelCount = outerBrackets = 0;
}

export function setDepth(count: i32): void {
  depth = count;
}

export function openBracketCount(): i32 {
  return depth + outerBrackets;
}

/** Whether the floor is the program, which no closer ends. */
export function floorIsTopLevel(): bool {
  return atTopLevel() && levelCount === 0;
}

export function innermostLevel(): i32 {
  return load<i32>(levelCount * LEVEL_SIZE, SCRATCH_ADDRESS);
}

export function isElementLevel(level: i32): bool {
  return level >= 0;
}

/** Returns false if levels are nested too deeply. */
export function enterLevel(level: i32): bool {
  const address = ++levelCount * LEVEL_SIZE;
  store<i32>(address, level, SCRATCH_ADDRESS);
  store<i32>(address, depth, SCRATCH_ADDRESS + 4);
  outerBrackets += depth + i32(!isElementLevel(level));
  depth = 0;
  return levelCount < MAX_LEVELS;
}

/** Returns what the level was. */
export function leaveLevel(): i32 {
  const level = innermostLevel();
  depth = load<i32>(levelCount-- * LEVEL_SIZE, SCRATCH_ADDRESS + 4);
  outerBrackets -= depth + i32(!isElementLevel(level));
  return level;
}

/** Enters the level whose opening brace ends here. Returns that end, or an `Outcome`. */
export function enterBrace(level: Level, end: i32): i32 {
  // The scalar skimmer has not seen this opener.
  if (!ASC_FEATURE_SIMD) markBracket(Plane.Openers, end - 1);
  return enterLevel(level) ? end : Outcome.Broken;
}
