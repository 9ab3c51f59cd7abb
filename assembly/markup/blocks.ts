// The content of `<script>` and of `<style>`.

import { ASSET_ELEMENTS } from '../loads';
import { Failure, Format, PartKind } from '../protocol';
import { StyleRule } from '../styles/dialects';
import { mayLoadStyles } from '../styles/may-load';
import { readStylesheet } from '../styles/stylesheet';
import { findText } from '../text/search';
import { switchText, textEnd } from '../text/source';
import { usesFilters } from '../text/work';
import { addPart, failMarkup, forgivesLastPart } from './format';
import { isNamed } from './names';
import { findEndTag, skipPast } from './raw-text';
import { hasLang, langValue, readTag } from './tags';

/** Records the script of the tag with this name, and returns the end of its end tag. */
export function addScript(name: i32, start: i32, end: i32, kind: PartKind = PartKind.Script): i32 {
  if (end === textEnd && !mayEndWithCode(start))
    return failMarkup(Failure.UnclosedScript, name - 1);
  addPart(kind, start, end);
  return end === textEnd ? end : readTag(end + '</'.length);
}

/** Whether the rest of the text may be taken for code, since no tag in it could load anything. */
export function mayEndWithCode(from: i32): bool {
  if (!forgivesLastPart || findText(from, textEnd, 'src') < textEnd) return false;
  if (findText(from, textEnd, 'style=') < textEnd) return false;
  for (let name = skipPast(from, '<'); name < textEnd; name = skipPast(name, '<')) {
    if (isNamed(name, 'script style') || isNamed(name, ASSET_ELEMENTS)) return false;
  }
  return true;
}

/** Reads the content of the current tag, a `<style>`, by its `lang`. Returns the start of its end tag. */
export function readStyle(name: i32, start: i32): i32 {
  const end = findEndTag(start, name);
  let format = Format.Css;
  if (hasLang('scss')) format = Format.Scss;
  else if (hasLang('sass')) format = Format.Sass;
  else if (hasLang('less')) format = Format.Less;
  else if (langValue >= 0 && !hasLang('css postcss pcss') && !hasLang('')) return end;
  const length = textEnd;
  switchText(start, end);
  // No asset makes a page fail.
  readStylesheet(format, StyleRule.ClosesAtEnd | StyleRule.StopsEarly);
  switchText(0, length);
  return end;
}

/** Whether a `<style>` from here on could load something. */
export function mayHoldStyleAssets(from: i32): bool {
  const first = findText(from, textEnd, '<style');
  return !usesFilters() || (first < textEnd && mayLoadStyles(first));
}
