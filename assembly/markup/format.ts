// The format of the file that is being split, and the records of its parts.

import { noteFailure } from '../output/header';
import { addRecord } from '../output/records';
import { Failure, Format, NO_OWNER, PartKind, RecordKind } from '../protocol';
import { textEnd } from '../text/source';

export let format: i32 = Format.Html;

export function setFormat(next: Format): void {
  format = next;
}

export function addPart(kind: PartKind, start: i32, end: i32): void {
  addRecord(RecordKind.Part, kind, start, end, NO_OWNER);
}

/** Notes a failure, and returns the end of the text, which is where every reader stops. */
export function failMarkup(cause: Failure, position: i32): i32 {
  noteFailure(cause, position, position + 1);
  return textEnd;
}
