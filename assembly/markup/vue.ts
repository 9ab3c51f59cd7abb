// Vue's single-file components. Each block at the root is raw text, but for an HTML `<template>`.

import { Failure, PartKind } from '../protocol';
import { Char } from '../text/chars';
import { findText } from '../text/search';
import { charAt, textEnd } from '../text/source';
import { Attribute, assetAttributesOf, mayHoldAssetAttributes } from './assets';
import { addScript, mayHoldStyleAssets, readStyle } from './blocks';
import { addPart, chooseFormat, failMarkup, Rule, shareNames } from './format';
import { isNamed, isVoid } from './names';
import { keepOpen, openCount, popElement, pushElement } from './open-elements';
import { findEndTag, findEndTagPastBraces, findMarkup, skipNonTag, skipPast } from './raw-text';
import { hasLang, isSelfClosing, isVerbatim, langValue, readTag } from './tags';

const RULES = Rule.ShortComments | Rule.NoSlashInEndTags;

/** The start of a `<script` that has not been passed yet, if it is not behind. */
let nextScript: i32 = 0;

export function splitVue(): void {
  chooseFormat(RULES, skipBraces, 'v-pre');
  nextScript = -1;
  let scriptCount: i32 = 0;
  let scriptsEnd: i32 = 0;
  let position = findMarkup(0);
  while (position < textEnd) {
    const start = position;
    position = charAt(start) === Char.OpenBrace ? skipBraces(start) : skipNonTag(start, true);
    if (position === start && isNamed(start + 1, 'script')) {
      position = readScript(start + 1);
      scriptCount++;
      scriptsEnd = position;
    } else if (position === start) {
      position = charAt(start + 1) === Char.Slash ? skipPast(start, '>') : readBlock(start + 1);
    }
    position = findMarkup(position);
  }
  if (scriptCount > 1) shareNames(scriptsEnd);
}

function skipBraces(brace: i32): i32 {
  return charAt(brace + 1) === Char.OpenBrace ? skipPast(brace + 2, '}}') : brace + 1;
}

function readScript(name: i32): i32 {
  const start = readTag(name, true);
  if (!isSelfClosing) return addScript(name, start, findEndTag(start, name));
  addPart(PartKind.Script, start, start);
  return start;
}

function readBlock(name: i32): i32 {
  // Most components load nothing after their last script. That is asked once, as it is passed.
  if (nextScript < name) {
    nextScript = findText(name, textEnd, '<script');
    if (nextScript === textEnd && !mayHoldAssetAttributes(name) && !mayHoldStyleAssets(name - 1))
      return textEnd;
  }
  const isStyle = isNamed(name, 'style');
  const end = readTag(name, false, Attribute.Src | (isStyle ? Attribute.OfStyle : 0));
  if (isSelfClosing) return end;
  if (isStyle) return readStyle(name, end);
  const isHtml = langValue < 0 || hasLang('') || hasLang('html');
  return isHtml && isNamed(name, 'template') ? skipTemplate(name, end) : findEndTag(end, name);
}

/** Returns the end of the root template, whose start tag is the current one. */
function skipTemplate(rootName: i32, from: i32): i32 {
  keepOpen(0);
  pushElement(rootName);
  /** How many elements are open around the one that has `v-pre`. */
  let verbatimFloor = isVerbatim ? 0 : i32.MAX_VALUE;
  let position = from;
  while (openCount > 0) {
    const start = findMarkup(position);
    // A script may follow, and there is no telling whether it is at the root.
    if (start === textEnd)
      return nextScript < textEnd ? failMarkup(Failure.UnclosedTemplate, rootName - 1) : start;
    if (openCount <= verbatimFloor) verbatimFloor = i32.MAX_VALUE;
    const hasBraces = verbatimFloor === i32.MAX_VALUE;
    if (charAt(start) === Char.OpenBrace) position = hasBraces ? skipBraces(start) : start + 1;
    else position = skipNonTag(start, true);
    if (position > start) continue;

    const name = start + 1;
    if (charAt(name) === Char.Slash) {
      // A stray end tag must not close the root.
      popElement(name + 1, isNamed(name + 1, 'template') ? 0 : 1);
      position = skipPast(name, '>');
      continue;
    }
    position = readTag(name, false, assetAttributesOf(name));
    if (isSelfClosing || isVoid(name)) continue;
    if (isVerbatim && hasBraces) verbatimFloor = openCount;
    pushElement(name);
    if (!isNamed(name, 'script style textarea title')) continue;
    const isRaw = isVerbatim || !hasBraces || isNamed(name, 'script style');
    position = isRaw ? findEndTag(position, name) : findEndTagPastBraces(position, name);
  }
  return position;
}
