// The rules of the format that is being split, and the records of its parts. Each format's file
// states its rules, and the readers that the formats share ask for a rule, never for a format.

import { mentionsNameGiver } from '../loads';
import { noteFailure, noteSign } from '../output/header';
import { addRecord } from '../output/records';
import { Failure, NO_OWNER, PartKind, RecordKind, Sign } from '../protocol';
import { textEnd } from '../text/source';

export const enum Rule {
  /** Names are the same in any letter case. Otherwise one with a capital is a component's. */
  FoldsCase = 1,
  /** An end tag has the letter case of its start tag, and only spaces may follow its name. */
  ExactEndTags = 2,
  /** `</script/` ends no script. */
  NoSlashInEndTags = 4,
  /** `<!-->` is a whole comment. */
  ShortComments = 8,
  /** `--!>` ends a comment. */
  BangEndsComments = 16,
  /** A value, or a whole attribute, may be an expression in braces. */
  BracedValues = 32,
  /** But for a script's, a value may have expressions anywhere in it. */
  InterpolatedTags = 64,
  /** A value in braces or backticks is reported as code. */
  ComputedValues = 128,
  /** `<keygen>` and `<command>` have no end tags. */
  LegacyVoids = 256,
  /** A tag may have the comments of JavaScript between its attributes. */
  TagComments = 512,
  /** But `//>` starts no comment: to Astro's older compiler, `<br//>` is a whole tag. */
  SlashesEndTags = 1024,
}

let rules: i32 = 0;
/** The attribute that makes an element's content raw text. */
export let verbatimAttribute: string = '';
let braceReader: (brace: i32) => i32 = passBrace;
/** Only dependencies are wanted, so a last part that is broken is left to its own run to judge. */
export let forgivesLastPart: bool = false;
/** How many values, of attributes or of text areas, the reader is in. No script or block is there. */
export let valueDepth: i32 = 0;

export function beginMarkup(forgives: bool): void {
  forgivesLastPart = forgives;
  valueDepth = 0;
}

export function chooseFormat(
  formatRules: i32,
  readBraces: (brace: i32) => i32,
  verbatim: string,
): void {
  rules = formatRules;
  braceReader = readBraces;
  verbatimAttribute = verbatim;
}

/** Whether the format has any of these rules. */
export function hasRule(bits: i32): bool {
  return (rules & bits) !== 0;
}

/** For a format in which a brace is text. */
export function passBrace(brace: i32): i32 {
  return brace + 1;
}

/** Skips the expression that a brace starts in a value or a text area. */
export function skipValueExpression(brace: i32): i32 {
  valueDepth++;
  const end = braceReader(brace);
  valueDepth--;
  return end;
}

/** For a format whose parts share a scope. No script comes after `end`. */
export function shareNames(end: i32): void {
  if (mentionsNameGiver(end)) noteSign(Sign.MayGiveNames);
}

export function addPart(kind: PartKind, start: i32, end: i32): void {
  addRecord(RecordKind.Part, kind, start, end, NO_OWNER);
}

/** Notes a failure, and returns the end of the text, which is where every reader stops. */
export function failMarkup(cause: Failure, position: i32): i32 {
  noteFailure(cause, position, position + 1);
  return textEnd;
}
