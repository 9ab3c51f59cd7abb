// The names of tags. Each is known by its start.

import { Format } from '../protocol';
import { Char, LOWER_CASE_BIT } from '../text/chars';
import { lengthOf, literalCharAt } from '../text/literals';
import { skipWordChars } from '../text/search';
import { charAt } from '../text/source';
import { format } from './format';

export function isMarkupSpace(char: i32): bool {
  return (
    char === Char.Space ||
    (u32(char - Char.Tab) <= u32(Char.CarriageReturn - Char.Tab) && char !== Char.VerticalTab)
  );
}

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

/** Whether the name is one of these. In a component, one with a capital is no element of HTML. */
export function isNamed(name: i32, spellings: string): bool {
  const caseBit = format === Format.Html ? LOWER_CASE_BIT : 0;
  const first = charAt(name) | caseBit;
  for (let index: i32 = 0; index < lengthOf(spellings); index++) {
    if (literalCharAt(spellings, index) !== first || !endsSpelling(spellings, index - 1)) continue;
    let position = name;
    while (
      !endsSpelling(spellings, index) &&
      literalCharAt(spellings, index) === (charAt(position) | caseBit)
    ) {
      index++;
      position++;
    }
    if (endsSpelling(spellings, index) && endsTagName(charAt(position))) return true;
  }
  return false;
}

/** Whether this index is between two spellings, or outside them all. */
function endsSpelling(spellings: string, index: i32): bool {
  return u32(index) >= u32(lengthOf(spellings)) || literalCharAt(spellings, index) === Char.Space;
}

/** The end of the name at `start` if it is the same as `name`, and otherwise -1. */
export function matchName(start: i32, name: i32): i32 {
  const caseBit = format === Format.Svelte ? 0 : LOWER_CASE_BIT;
  let length: i32 = 0;
  for (; !endsTagName(charAt(name + length)); length++) {
    if ((charAt(start + length) | caseBit) !== (charAt(name + length) | caseBit)) return -1;
  }
  return endsTagName(charAt(start + length)) ? start + length : -1;
}

export function isVoid(name: i32): bool {
  // Most tags of a component are other components, whose names have a capital or a hyphen.
  if (!(charAt(name) & LOWER_CASE_BIT) || charAt(skipWordChars(name)) === Char.Minus) return false;
  return isNamed(name, 'area base br col embed hr img input link meta param source track wbr');
}
