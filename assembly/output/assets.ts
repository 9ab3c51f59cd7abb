// The records of what a stylesheet or a page loads besides scripts.

import { NO_OWNER, RecordKind } from '../protocol';
import { Char } from '../text/chars';
import { spellsInAnyCase } from '../text/search';
import { charAt } from '../text/source';
import { addRecord } from './records';

/** It leaves out what names no file. The wrapper does so again, once it has decoded any escapes. */
export function addAsset(kind: RecordKind, flags: i32, start: i32, end: i32): void {
  if (start < end && charAt(start) !== Char.Hash && !spellsInAnyCase(start, 'data:'))
    addRecord(kind, flags, start, end, NO_OWNER);
}
