// Follows the link definitions that a paragraph starts with, such as `[a]: b "c"`. They are no text,
// so `===` under them alone makes no heading. Any part of one may go on in the next line.

import { Char, isQuote } from '../text/chars';
import { spells } from '../text/search';
import { charAt } from '../text/source';
import { endsMarker, isBlankFrom, isLineBreak, skipBlanks } from './markdown-lines';

const MAX_LABEL_LENGTH = 999;

/** What comes next. */
const enum Part {
  Definition,
  TitleOrDefinition,
  LabelStart,
  Label,
  Destination,
  Title,
  /** It is no definition, so the rest of the paragraph is text. */
  Text,
}

let part: Part = Part.Text;
/** The bracket of the current label, or the quote or parenthesis of the current title. */
let opener: i32 = 0;

/** Whether the paragraph so far has more than whole definitions. */
export function holdsText(): bool {
  return part !== Part.Definition && part !== Part.TitleOrDefinition;
}

/** Reads a line of a paragraph, from its first character. */
export function followDefinitions(start: i32, startsParagraph: bool): void {
  if (startsParagraph) part = Part.Definition;
  let position = start;
  while (part !== Part.Text && !isLineBreak(charAt(position))) {
    if (part === Part.Destination) position = readDestination(position);
    else if (part === Part.Title) position = readTitle(position);
    else if (holdsText()) position = readLabel(position);
    else position = readOpener(position, position === start);
    position = skipBlanks(position);
  }
}

function readOpener(start: i32, startsLine: bool): i32 {
  const char = charAt(start);
  const opensTitle = part === Part.TitleOrDefinition && (isQuote(char) || char === Char.OpenParen);
  if (opensTitle) part = Part.Title;
  else part = startsLine && char === Char.OpenBracket ? Part.LabelStart : Part.Text;
  opener = start;
  return start + 1;
}

function readLabel(from: i32): i32 {
  const end = findUnescaped(from, Char.OpenBracket, Char.CloseBracket);
  const isEmpty = part === Part.LabelStart && end === from;
  part = Part.Label;
  if (isLineBreak(charAt(end))) return end;
  const isLabel = !isEmpty && end - opener - 1 <= MAX_LABEL_LENGTH && spells(end, ']:');
  part = isLabel ? Part.Destination : Part.Text;
  return isLabel ? end + ']:'.length : end;
}

function readDestination(start: i32): i32 {
  let end = start;
  let depth: i32 = 0;
  if (charAt(start) === Char.LessThan) {
    end = findUnescaped(start + 1, Char.LessThan, Char.GreaterThan);
    if (charAt(end) === Char.GreaterThan) end++;
    else depth++;
  } else {
    for (; depth >= 0 && !endsMarker(end); end = skipCharacter(end))
      depth += i32(charAt(end) === Char.OpenParen) - i32(charAt(end) === Char.CloseParen);
  }
  part = depth === 0 && endsMarker(end) ? Part.TitleOrDefinition : Part.Text;
  return end;
}

function readTitle(from: i32): i32 {
  const closer = charAt(opener) === Char.OpenParen ? Char.CloseParen : charAt(opener);
  const end = findUnescaped(from, closer, closer);
  if (isLineBreak(charAt(end))) return end;
  part = isBlankFrom(end + 1) ? Part.Definition : Part.Text;
  return end + 1;
}

/** The next of two characters in the line, or its end. */
function findUnescaped(from: i32, first: i32, second: i32): i32 {
  let position = from;
  while (
    charAt(position) !== first &&
    charAt(position) !== second &&
    !isLineBreak(charAt(position))
  )
    position = skipCharacter(position);
  return position;
}

/** A backslash takes the next character with it, unless that is a space or a line end. */
function skipCharacter(position: i32): i32 {
  return position + 1 + i32(charAt(position) === Char.Backslash && !endsMarker(position + 1));
}
