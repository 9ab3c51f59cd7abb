// The names of tags. Each is known by its start.

import { Char, isMarkupSpace, isWordChar, LOWER_CASE_BIT } from '../text/chars';
import { isOneOf } from '../text/search';
import { charAt } from '../text/source';
import { hasRule, Rule } from './format';

const MAX_KNOWN_LENGTH = 'foreignobject'.length;

export function skipMarkupSpaces(from: i32): i32 {
  let position = from;
  while (isMarkupSpace(charAt(position))) position++;
  return position;
}

export function endsTagName(char: i32): bool {
  return (
    isMarkupSpace(char) || char === Char.GreaterThan || char === Char.Slash || char === Char.End
  );
}

/** The bit that makes a letter the same in either case, where the format does. */
export function caseBit(): i32 {
  return hasRule(Rule.FoldsCase) ? LOWER_CASE_BIT : 0;
}

/** Whether the name is one of these, which are plain words. */
export function isNamed(name: i32, spellings: string): bool {
  // Most tags of a component are other components, whose names have a capital or a hyphen.
  if (!((charAt(name) | caseBit()) & LOWER_CASE_BIT)) return false;
  // An open element's name is asked about again and again, so a long one is not read to its end.
  let end = name;
  while (end < name + MAX_KNOWN_LENGTH && isWordChar(charAt(end))) end++;
  return endsTagName(charAt(end)) && isOneOf(name, end, spellings, caseBit());
}

/** The end of the name at `start` if it is the same as `name`, and otherwise -1. */
export function matchName(start: i32, name: i32): i32 {
  const foldBit = hasRule(Rule.ExactEndTags) ? 0 : LOWER_CASE_BIT;
  let length: i32 = 0;
  for (; !endsTagName(charAt(name + length)); length++) {
    if ((charAt(start + length) | foldBit) !== (charAt(name + length) | foldBit)) return -1;
  }
  return endsTagName(charAt(start + length)) ? start + length : -1;
}

export function isVoid(name: i32): bool {
  if (isNamed(name, 'area base br col embed hr img input link meta param source track wbr'))
    return true;
  return hasRule(Rule.LegacyVoids) && isNamed(name, 'keygen command');
}
