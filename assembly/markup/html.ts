// HTML. Of its tree it needs only to know whether a tag is in SVG or MathML, where no text is raw.

import { MAX_DEPTH, PartKind } from '../protocol';
import { Char } from '../text/chars';
import { findText, spells } from '../text/search';
import { charAt, textEnd } from '../text/source';
import { assetAttributesOf } from './assets';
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

export function splitHtml(): void {
  chooseFormat(RULES, passBrace, '');
  for (let position = skipPast(0, '<'); position < textEnd; position = skipPast(position, '<')) {
    const start = position - 1;
    position = skipNonTag(start, isForeign());
    if (position === start) {
      position = charAt(start + 1) === Char.Slash ? readEndTag(start + 2) : readStartTag(start + 1);
    }
  }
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
function readEndTag(name: i32): i32 {
  if (isNamed(name, 'br p')) leaveForeignAt(name);
  for (let index = openCount - 1; index >= max(openCount - MAX_SEARCHED, 0); index--) {
    if (matchName(name, openElementAt(index) & ~FOREIGN) < 0) continue;
    if (!isNamed(name, 'html body')) keepOpen(index);
    break;
  }
  return readTag(name);
}

function readStartTag(name: i32): i32 {
  const isScript = isNamed(name, 'script');
  const end = readTag(name, isScript, assetAttributesOf(name));
  leaveForeignAt(name);
  // End tags may be left out, so a long page can seem deeper than it is.
  if (openCount >= MAX_DEPTH) keepOpen(0);
  if (isScript)
    return isForeign() ? readSvgScript(name, end) : addScript(name, end, findScriptEnd(end, name));
  if (isForeign() || isNamed(name, 'svg math')) {
    if (isSelfClosing) return end;
    pushElement(name | FOREIGN);
    return isNamed(name, 'style') && isClosedAsText(name, end) ? readStyle(name, end) : end;
  }
  if (isNamed(name, 'plaintext')) return textEnd;
  if (!isNamed(name, 'title textarea style xmp iframe noscript noembed noframes')) {
    if (!isVoid(name)) pushElement(name);
    return end;
  }
  const endTag = isNamed(name, 'style') ? readStyle(name, end) : findEndTag(end, name);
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
    addPart(PartKind.Script, start, start);
    return start;
  }
  const section = skipMarkupSpaces(start);
  if (!spells(section, '<![CDATA[')) return addScript(name, start, findEndTag(start, name));
  const end = findText(section, textEnd, ']]>');
  addScript(name, section + '<![CDATA['.length, end);
  return end;
}
