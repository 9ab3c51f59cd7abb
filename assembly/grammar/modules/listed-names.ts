// Whether a declaration marks all of its names as types. A run for dependencies has no records of
// those names, so this is a flag of the import.

import { INSPECTS } from '../../features';
import { noteTypeSyntax } from '../../output/header';
import { Flag } from '../../protocol';

const enum Seen {
  Type = 1,
  Value = 2,
  List = 4,
}

let seen: i32 = 0;

export function beginNames(): void {
  if (INSPECTS) seen = 0;
}

export function noteList(): void {
  if (INSPECTS) seen |= Seen.List;
}

export function noteListedName(isType: bool): void {
  if (INSPECTS) seen |= isType ? Seen.Type : Seen.Value;
  if (isType) noteTypeSyntax();
}

/** The flag that the names since `beginNames` give their import. */
export function namesFlag(): i32 {
  if (!INSPECTS) return 0;
  if (seen === Seen.List) return Flag.EmptyList;
  return (seen & ~Seen.List) === Seen.Type ? Flag.AllTypes : 0;
}
