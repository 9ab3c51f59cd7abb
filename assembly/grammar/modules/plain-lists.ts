// A short cut for lists such as `{ a, b as c, type D }`, with no comment, string or escape in them.

import { INSPECTS } from '../../features';
import { inMode, wantsOnlyDependencies } from '../../mode';
import { addRecord, dropRecordsFrom, recordsEnd, setSecondRange } from '../../output/records';
import { Flag, Mode, RecordKind } from '../../protocol';
import { Char, startsName } from '../../text/chars';
import { lengthOf } from '../../text/literals';
import { findListEnd, skipWordChars, spells } from '../../text/search';
import { charAt } from '../../text/source';
import { skipSpaces } from '../../text/spans';
import { noteList, noteListedName } from './listed-names';

export const NOT_PLAIN = -1;

/** Whether this word, spelled with its spaces, comes before a name. */
export function precedesName(position: i32, spelling: string): bool {
  return (
    inline.always(spells(position, spelling)) && startsName(charAt(position + lengthOf(spelling)))
  );
}

/** Records the list at this brace as `readNameList` would, and returns its end or NOT_PLAIN. */
export function skipPlainList(brace: i32, kind: RecordKind, listFlags: i32, exportStart: i32): i32 {
  const isWanted =
    inMode(Mode.Details) || (kind !== RecordKind.Binding && !wantsOnlyDependencies());
  const firstRecord = recordsEnd;
  noteList();
  let position = brace;
  do {
    const start = skipSpaces(position + 1);
    position = start;
    if (!startsName(charAt(start))) break;

    // In `type as a` the word is no modifier. Then `a` is left over, so the list is not plain.
    const isType = inline.always(precedesName(start, 'type '));
    const innerStart = isType ? start + 'type '.length : start;
    const innerEnd = inline.always(skipWordChars(innerStart));
    let outerStart = innerStart;
    let outerEnd = innerEnd;
    if (inline.always(precedesName(innerEnd, ' as '))) {
      outerStart = innerEnd + ' as '.length;
      outerEnd = skipWordChars(outerStart);
    }
    if (isWanted) {
      const flags = listFlags | (isType ? Flag.TypeOnly : 0);
      const owner = kind === RecordKind.Binding ? start : exportStart;
      const record = addRecord(kind, flags, outerStart, outerEnd, owner);
      setSecondRange(record, innerStart, innerEnd);
    }
    position = skipSpaces(outerEnd);
    if (!INSPECTS || !(charAt(position) === Char.Comma || charAt(position) === Char.CloseBrace))
      continue;
    noteListedName(isType);
    // After one value, the other names cannot change what the dependency is.
    if (!isWanted && !isType && wantsOnlyDependencies()) position = findListEnd(position);
  } while (charAt(position) === Char.Comma);

  if (charAt(position) === Char.CloseBrace) return position + 1;
  dropRecordsFrom(firstRecord);
  return NOT_PLAIN;
}
