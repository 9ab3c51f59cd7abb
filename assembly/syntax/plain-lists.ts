// A short cut for the commonest kind of list, `{ a, b }`: names, commas and spaces alone.

import { RecordKind } from '../protocol';
import { addRecord, dropRecordsFrom, recordsEnd, setSecondRange } from '../records';
import { Char, CharClass, classOf, isSpace } from '../text/chars';
import { skipWordChars } from '../text/search';
import { charAt } from '../text/source';
import { resumeAt, tokenStart } from '../tokenizer/tokens';

function skipSpaces(from: i32): i32 {
  let position = from;
  while (isSpace(charAt(position))) position++;
  return position;
}

/** Does what `readNameList` would. Returns false, having read nothing, if the list is not plain. */
export function readPlainList(kind: RecordKind, flags: i32, exportStart: i32): bool {
  const firstRecord = recordsEnd;
  let position = tokenStart;
  do {
    const start = inline.always(skipSpaces(position + 1));
    position = start;
    if (classOf(charAt(start)) !== CharClass.Letter) break;
    const end = inline.always(skipWordChars(start));
    const statementStart = kind === RecordKind.Binding ? start : exportStart;
    setSecondRange(inline.always(addRecord(kind, flags, start, end, statementStart)), start, end);
    position = inline.always(skipSpaces(end));
  } while (charAt(position) === Char.Comma);

  const isPlain = charAt(position) === Char.CloseBrace;
  if (isPlain) resumeAt(position + 1);
  else dropRecordsFrom(firstRecord);
  return isPlain;
}
