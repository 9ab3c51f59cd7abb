// HTML. Of its tree it needs only to know whether a tag is in SVG or MathML, where no text is raw.

import { Failure, PartKind } from '../protocol';
import { Char } from '../text/chars';
import { findText, spells } from '../text/search';
import { charAt, textEnd } from '../text/source';
import { addPart, failMarkup } from './format';
import { isNamed, skipMarkupSpaces } from './names';
import { addScript, findEndTag, findScriptEnd, skipNonTag, skipPast } from './raw-text';
import { isSelfClosing, readTag } from './tags';

/** A bit for each `<svg>` or `<math>` (1) and each island of HTML in one (0), after a leading 1. */
let contexts: i32 = 1;

export function splitHtml(): void {
  contexts = 1;
  for (let position = skipPast(0, '<'); position < textEnd; position = skipPast(position, '<')) {
    const start = position - 1;
    position = skipNonTag(start, isForeign());
    if (position === start) {
      position = charAt(start + 1) === Char.Slash ? readEndTag(start + 2) : readStartTag(start + 1);
    }
  }
}

function isForeign(): bool {
  return contexts > 1 && (contexts & 1) !== 0;
}

function isIsland(name: i32): bool {
  return isNamed(name, 'foreignobject desc title mi mo mn ms mtext');
}

/** An element that only HTML has ends any `<svg>` that is left open. */
function leaveForeignAt(name: i32): void {
  const HTML_ONLY =
    'b big blockquote body br center code dd div dl dt em embed h1 h2 h3 h4 h5 h6 head hr i img li listing menu meta nobr ol p pre ruby s small span strong strike sub sup table tt u ul var';
  while (isForeign() && isNamed(name, HTML_ONLY)) contexts >>= 1;
}

function readEndTag(name: i32): i32 {
  if (contexts > 1 && (isForeign() ? isNamed(name, 'svg math') : isIsland(name))) contexts >>= 1;
  else leaveForeignAt(name);
  return readTag(name);
}

function readStartTag(name: i32): i32 {
  const isScript = isNamed(name, 'script');
  const end = readTag(name, isScript);
  leaveForeignAt(name);
  const opensForeign = isNamed(name, 'svg math');
  if (isScript)
    return isForeign() ? readSvgScript(name, end) : addScript(name, end, findScriptEnd(end, name));
  if (opensForeign || isForeign()) {
    if (isSelfClosing || !(opensForeign || isIsland(name))) return end;
    if (contexts >= 1 << 30) return failMarkup(Failure.MarkupTooDeep, name);
    contexts = (contexts << 1) | i32(opensForeign);
    return end;
  }
  if (isNamed(name, 'plaintext')) return textEnd;
  if (!isNamed(name, 'title textarea style xmp iframe noscript noembed noframes')) return end;
  return readTag(min(findEndTag(end, name) + '</'.length, textEnd));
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
