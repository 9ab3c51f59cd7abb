// HTML. Of its tree it needs only to know whether a tag is in SVG or MathML, where no text is raw.

import { MAX_DEPTH, PartKind } from '../protocol';
import { Char } from '../text/chars';
import { findText, spells } from '../text/search';
import { charAt, switchText, textEnd } from '../text/source';
import { htmlAttributesOf } from './assets';
import { addScript, readStyle } from './blocks';
import { addPart, chooseFormat, passBrace, Rule } from './format';
import { isNamed, isVoid, matchName, skipMarkupSpaces } from './names';
import { innermostName, keepOpen, openCount, openElementAt, pushElement } from './open-elements';
import { findEndTag, findScriptEnd, skipNonTag, skipPast } from './raw-text';
import { isSelfClosing, readTag } from './tags';

const RULES = Rule.FoldsCase | Rule.ShortComments | Rule.BangEndsComments | Rule.LegacyVoids;

/** Set in an open element's name if it is one of SVG's or MathML's. */
const FOREIGN = 1 << 30;
/** An end tag is matched with no more open elements than this, so that stray ones take little time. */
const MAX_SEARCHED = 256;

const NOT_IN_NOSCRIPT = -1;

export function splitHtml(): void {
  chooseFormat(RULES, passBrace, '');
  readTags(0, NOT_IN_NOSCRIPT);
}

/** `floor` is the number of elements that are open around the `<noscript>` that the reader is in. */
function readTags(from: i32, floor: i32): void {
  for (let position = skipPast(from, '<'); position < textEnd; position = skipPast(position, '<')) {
    const start = position - 1;
    position = skipNonTag(start, isForeign());
    if (position > start) continue;
    position =
      charAt(start + 1) === Char.Slash
        ? readEndTag(start + 2, floor)
        : readStartTag(start + 1, floor);
  }
}

/** Where scripts run, its content is text up to its end tag. Elsewhere, that text is markup. */
function readNoscript(start: i32, end: i32): void {
  const length = textEnd;
  const floor = openCount;
  switchText(0, end);
  readTags(start, floor);
  switchText(0, length);
  keepOpen(min(floor, openCount));
}

/** In SVG or MathML, and not in one of their islands of HTML. */
function isForeign(): bool {
  if (openCount === 0 || !(innermostName() & FOREIGN)) return false;
  return !isNamed(innermostName() & ~FOREIGN, 'foreignobject desc title mi mo mn ms mtext');
}

/** An element that only HTML has ends any `<svg>` that is left open. */
function leaveForeignAt(name: i32): void {
  const HTML_ONLY =
    'b big blockquote body br center code dd div dl dt em embed h1 h2 h3 h4 h5 h6 head hr i img li listing menu meta nobr ol p pre ruby s small span strong strike sub sup table tt u ul var';
  while (isForeign() && isNamed(name, HTML_ONLY)) keepOpen(openCount - 1);
}

/** It closes all that is open in its element. One that matches no element is ignored. */
function readEndTag(name: i32, floor: i32): i32 {
  if (isNamed(name, 'br p')) leaveForeignAt(name);
  for (let index = openCount - 1; index >= max(openCount - MAX_SEARCHED, max(floor, 0)); index--) {
    if (matchName(name, openElementAt(index) & ~FOREIGN) < 0) continue;
    if (!isNamed(name, 'html body')) keepOpen(index);
    break;
  }
  return readTag(name);
}

function readStartTag(name: i32, floor: i32): i32 {
  const isScript = isNamed(name, 'script');
  const mayRun = floor === NOT_IN_NOSCRIPT;
  const end = readTag(name, isScript && mayRun, htmlAttributesOf(name));
  leaveForeignAt(name);
  // End tags may be left out, so a long page can seem deeper than it is.
  if (openCount >= MAX_DEPTH) keepOpen(0);
  if (isScript && !mayRun) return isForeign() && isSelfClosing ? end : findScriptEnd(end, name);
  if (isScript)
    return isForeign() ? readSvgScript(name, end) : addScript(name, end, findScriptEnd(end, name));
  if (isForeign() || isNamed(name, 'svg math')) {
    if (isSelfClosing) return end;
    pushElement(name | FOREIGN);
    return isNamed(name, 'style') && isClosedAsText(name, end) ? readStyle(name, end) : end;
  }
  if (isNamed(name, 'plaintext')) return textEnd;
  const isNoscript = mayRun && isNamed(name, 'noscript');
  if (!isNoscript && !isNamed(name, 'title textarea style xmp iframe noembed noframes')) {
    if (!isVoid(name)) pushElement(name);
    return end;
  }
  const endTag = isNamed(name, 'style') ? readStyle(name, end) : findEndTag(end, name);
  if (isNoscript) readNoscript(end, endTag);
  return readTag(min(endTag + '</'.length, textEnd));
}

/** In SVG a style's content is markup. This is whether its end tag is the next tag. */
function isClosedAsText(name: i32, start: i32): bool {
  let next = findText(start, textEnd, '<');
  if (spells(next, '<![CDATA[')) next = findText(skipPast(next, ']]>'), textEnd, '<');
  return spells(next, '</') && matchName(next + '</'.length, name) >= 0;
}

/** It can close itself, and its code may be a CDATA section. */
function readSvgScript(name: i32, start: i32): i32 {
  if (isSelfClosing) {
    addPart(PartKind.SvgScript, start, start);
    return start;
  }
  const section = skipMarkupSpaces(start);
  if (!spells(section, '<![CDATA['))
    return addScript(name, start, findEndTag(start, name), PartKind.SvgScript);
  const end = findText(section, textEnd, ']]>');
  addScript(name, section + '<![CDATA['.length, end, PartKind.SvgScript);
  return end;
}
