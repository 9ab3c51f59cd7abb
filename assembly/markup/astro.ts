// Astro's components: the frontmatter, and the scripts at any depth of the template.

import { forgetFailure, hasFailed } from '../output/header';
import { Failure, MAX_MARKUP_DEPTH, Mode, PartKind } from '../protocol';
import { Char } from '../text/chars';
import { findAny, findLastText, findText, spells } from '../text/search';
import { charAt, textEnd } from '../text/source';
import { skipSpaces } from '../text/spans';
import { codeEnd, seekCodeEndAfter } from '../tokens/code-ends';
import { popFrame } from '../tokens/frames';
import { isInElement, setState } from '../tokens/states';
import { enterExpression, runTokenizer, runToMarkup, valueDepth } from './code';
import { addPart, failMarkup } from './format';
import { isNamed, isVoid } from './names';
import { keepOpen, openCount, popElement, pushElement } from './open-elements';
import {
  addScript,
  findEndTag,
  findEndTagPastBraces,
  findMarkup,
  findScriptEnd,
  skipNonTag,
  skipPast,
} from './raw-text';
import { isSelfClosing, isVerbatim, readTag } from './tags';

const CODE = Mode.TypeScript | Mode.Jsx | Mode.AstroElements;

/** How many expressions the reader is within. */
let expressionDepth: i32 = 0;
/** Up to here the reader is in `<math>`, where braces are text. */
let mathEnd: i32 = 0;

export function splitAstro(): void {
  mathEnd = 0;
  keepOpen(0);
  let position = readFrontmatter();
  const lastScript = findLastText(position, '<script');
  for (position = findMarkup(position); position <= lastScript; position = findMarkup(position)) {
    position = readNode(position, 0);
  }
}

/** Returns where the template starts. Text and comments may come before the fence. */
function readFrontmatter(): i32 {
  let fence: i32 = 0;
  while (true) {
    fence = findAny(fence, Char.Minus, Char.LessThan, Char.OpenBrace, Char.Minus);
    if (spells(fence, '---')) break;
    if (spells(fence, '<!--')) fence = skipNonTag(fence, false);
    else if (charAt(fence++) !== Char.Minus) return 0;
  }
  const start = fence + '---'.length;
  seekCodeEndAfter(start);
  runTokenizer(Mode.TypeScript | Mode.ToFence, start);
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
  if (isVerbatim || isNamed(name, 'script style iframe xmp noembed noframes'))
    return findEndTag(end, name);
  if (isNamed(name, 'math') && mathEnd < end) mathEnd = findEndTag(end, name);
  return isNamed(name, 'textarea title') ? findEndTagPastBraces(end, name) : end;
}

/** Reads from a brace to the end of its closer, taking turns with the tokenizer. */
export function readAstroExpression(brace: i32): i32 {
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
