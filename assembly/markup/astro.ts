// Astro's components: the frontmatter, and the scripts at any depth of the template.

import { forgetFailure, hasFailed } from '../output/header';
import { Failure, MAX_MARKUP_DEPTH, Mode, PartKind } from '../protocol';
import { Char, CharClass, classOf } from '../text/chars';
import { findAny, findLastText, findText, spells } from '../text/search';
import { charAt, textEnd } from '../text/source';
import { skipSpaces } from '../text/spans';
import { codeEnd, seekCodeEndAfter } from '../tokens/code-ends';
import { popFrame } from '../tokens/frames';
import { isInElement, setState } from '../tokens/states';
import { addScript, mayEndWithCode, mayHoldStyleAssets, readStyle } from './blocks';
import { enterExpression, runTokenizer, runToMarkup } from './code';
import { addPart, chooseFormat, failMarkup, Rule, valueDepth } from './format';
import { isNamed, isVoid } from './names';
import { keepOpen, openCount, popElement, pushElement } from './open-elements';
import {
  findEndTag,
  findEndTagPastBraces,
  findMarkup,
  findScriptEnd,
  skipNonTag,
  skipPast,
} from './raw-text';
import { isSelfClosing, isVerbatim, readTag } from './tags';

const RULES =
  Rule.ShortComments |
  Rule.BangEndsComments |
  Rule.BracedValues |
  Rule.ComputedValues |
  Rule.TagComments |
  Rule.SlashesEndTags |
  Rule.LegacyVoids;
const CODE = Mode.TypeScript | Mode.Jsx | Mode.AstroElements;

/** How many expressions the reader is within. */
let expressionDepth: i32 = 0;
/** Up to here the reader is in `<math>`, where braces are text. */
let mathEnd: i32 = 0;

export function splitAstro(): void {
  chooseFormat(RULES, readAstroExpression, 'is:raw');
  mathEnd = expressionDepth = 0;
  let position = readFrontmatter();
  const lastStyle = mayHoldStyleAssets(position) ? findLastText(position, '<style') : -1;
  const lastOfInterest = max(findLastText(position, '<script'), lastStyle);
  for (
    position = findMarkup(position);
    position <= lastOfInterest;
    position = findMarkup(position)
  ) {
    position = readNode(position, 0);
  }
}

/** The opening fence, or -1. Comments and text may come before it, but nothing that starts code. */
function findFence(): i32 {
  let position: i32 = 0;
  while (!spells(position, '---')) {
    const char = charAt(position);
    if (classOf(char) === CharClass.Opaque || char === Char.OpenBrace || char === Char.CloseBrace)
      return -1;
    const next = char === Char.LessThan ? skipNonTag(position, false) : position + 1;
    if (next === position) return -1;
    position = next;
  }
  return position;
}

/** Returns where the template starts. */
function readFrontmatter(): i32 {
  const fence = findFence();
  if (fence < 0) return 0;
  const start = fence + '---'.length;
  seekCodeEndAfter(start);
  runTokenizer(Mode.TypeScript | Mode.ToFence, start);
  if ((codeEnd < 0 || hasFailed()) && mayEndWithCode(start)) {
    forgetFailure();
    addPart(PartKind.Frontmatter, start, textEnd);
    return textEnd;
  }
  if (codeEnd < 0 && (!hasFailed() || findText(start, textEnd, '\n---') === textEnd)) {
    // Whatever went wrong, it did so in the template.
    forgetFailure();
    return failMarkup(Failure.UnclosedFrontmatter, fence);
  }
  if (hasFailed()) return textEnd;
  addPart(PartKind.Frontmatter, start, codeEnd);
  return codeEnd + '---'.length;
}

/** Reads what starts with the `<` or `{` here. `floor` elements lie outside the expression. */
function readNode(start: i32, floor: i32): i32 {
  if (charAt(start) === Char.OpenBrace)
    return start < mathEnd ? start + 1 : readAstroExpression(start);
  const isFragment = spells(start, '<>') || spells(start, '</>');
  const skipped = isFragment ? start : skipNonTag(start, false);
  if (skipped > start) return skipped;

  const name = start + 1;
  if (charAt(name) === Char.Slash) {
    popElement(name + 1, floor);
    return skipPast(name, '>');
  }
  const isScript = isNamed(name, 'script') && valueDepth === 0;
  const end = readTag(name, isScript);
  if (isSelfClosing || isVoid(name)) {
    if (isScript) addPart(PartKind.Script, end, end);
    return end;
  }
  if (isScript) return addScript(name, end, findScriptEnd(end, name));
  // Only in an expression does it matter where an element ends.
  if (expressionDepth > 0) pushElement(name);
  if (isNamed(name, 'style') && valueDepth === 0) return readStyle(name, end);
  if (isVerbatim || isNamed(name, 'script style iframe xmp noembed noframes'))
    return findEndTag(end, name);
  if (isNamed(name, 'math') && mathEnd < end) mathEnd = findEndTag(end, name);
  return isNamed(name, 'textarea title') ? findEndTagPastBraces(end, name) : end;
}

/** Reads from a brace to the end of its closer, taking turns with the tokenizer. */
function readAstroExpression(brace: i32): i32 {
  if (expressionDepth >= MAX_MARKUP_DEPTH) return failMarkup(Failure.MarkupTooDeep, brace);
  expressionDepth++;
  let position = enterExpression(CODE, brace, brace + 1);
  while (!hasFailed() && isInElement()) {
    position = readElements(position - 1);
    if (hasFailed()) break;
    setState(popFrame());
    position = runToMarkup(CODE, position);
  }
  expressionDepth--;
  return hasFailed() ? textEnd : position;
}

/** Reads elements and comments that stand side by side in an expression, and returns their end. */
function readElements(start: i32): i32 {
  const floor = openCount;
  let position = start;
  do {
    position = readNode(position, floor);
    if (openCount > floor)
      position = findAny(position, Char.LessThan, Char.OpenBrace, Char.CloseBrace, Char.LessThan);
    else if (charAt(skipSpaces(position)) === Char.LessThan) position = skipSpaces(position);
    else break;
  } while (position < textEnd && charAt(position) !== Char.CloseBrace);
  keepOpen(floor);
  return position;
}
