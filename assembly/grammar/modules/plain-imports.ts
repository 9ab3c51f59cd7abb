// A short cut for a run of imports as a formatter writes them, which is how most modules begin:
//
//   import a, { b } from 'a';
//   import type * as C from 'c';
//
// It matches their text directly, where the general reader would take five tokens or more for each.

import { inMode } from '../../mode';
import { noteModuleSyntax, noteTypeSyntax } from '../../output/header';
import { addRecord, dropRecordsFrom, recordsEnd, setField } from '../../output/records';
import { Field, Flag, Mode, RECORD_WORDS, RecordKind } from '../../protocol';
import { Char, isQuote, startsName } from '../../text/chars';
import { findAny, skipWordChars, spells } from '../../text/search';
import { charAt, charBefore } from '../../text/source';
import { NO_RECORD } from '../../tokens/frames';
import { resumeAt, tokenStart } from '../../tokens/tokens';
import { endStatement } from '../core/semicolons';
import { endModuleRequest } from './clauses';
import { beginNames, namesFlag, noteListedName } from './listed-names';
import { NOT_PLAIN, precedesName, skipPlainList } from './plain-lists';

/** Returns false, having read nothing, unless the import at the current token is plain. */
export function readPlainImports(): bool {
  if (charAt(tokenStart + 'import'.length) !== Char.Space) return false;
  let record = NO_RECORD;
  let start = tokenStart;
  let end = start;
  do {
    const firstRecord = recordsEnd;
    const requestEnd = inline.always(readPlainImport(start));
    if (requestEnd === NOT_PLAIN) {
      dropRecordsFrom(firstRecord);
      break;
    }
    record = recordsEnd - RECORD_WORDS;
    end = requestEnd + i32(charAt(requestEnd) === Char.Semicolon);
    start = end + 1;
  } while (inline.always(spells(end, '\nimport ')));
  if (record === NO_RECORD) return false;

  noteModuleSyntax();
  resumeAt(end);
  // With no semicolon yet, attributes may follow.
  if (charBefore(end) !== Char.Semicolon) {
    endModuleRequest(record);
    endStatement();
  }
  return true;
}

/** Returns the end of the closing quote, or NOT_PLAIN. */
function readPlainImport(start: i32): i32 {
  let position = start + 'import '.length;
  let flags: i32 = 0;
  beginNames();
  // In `import type from 'a'` the word is no modifier. Then no `from` is left, so it is not plain.
  if (inline.always(spells(position, 'type '))) {
    flags = Flag.TypeOnly;
    noteTypeSyntax();
    position += 'type '.length;
  }
  position = inline.always(readPlainBindings(position, flags));
  return position === NOT_PLAIN
    ? position
    : inline.always(readPlainRequest(position, flags, start));
}

/** Records ` from 'a'` for the statement at `start`, and returns its end or NOT_PLAIN. */
export function readPlainRequest(position: i32, flags: i32, start: i32): i32 {
  if (!inline.always(spells(position, ' from '))) return NOT_PLAIN;
  const opener = position + ' from '.length;
  const quote = charAt(opener);
  if (!isQuote(quote)) return NOT_PLAIN;
  const closer = inline.always(
    findAny(opener + 1, quote, Char.Backslash, Char.LineFeed, Char.CarriageReturn),
  );
  if (charAt(closer) !== quote) return NOT_PLAIN;
  const record = addRecord(RecordKind.StaticImport, flags | namesFlag(), opener + 1, closer, start);
  setField(record, Field.StatementEnd, closer + 1);
  return closer + 1;
}

function readPlainBindings(from: i32, flags: i32): i32 {
  let position = from;
  if (startsName(charAt(position))) {
    position = inline.always(readPlainName(position, flags | Flag.Default, position));
    if (!inline.always(spells(position, ', '))) return position;
    position += ', '.length;
  }
  if (charAt(position) === Char.OpenBrace)
    return skipPlainList(position, RecordKind.Binding, flags, -1);
  return precedesName(position, '* as ')
    ? readPlainName(position + '* as '.length, flags, position)
    : NOT_PLAIN;
}

function readPlainName(start: i32, flags: i32, bindingStart: i32): i32 {
  const end = skipWordChars(start);
  noteListedName(false);
  if (inMode(Mode.Details)) addRecord(RecordKind.Binding, flags, start, end, bindingStart);
  return end;
}
