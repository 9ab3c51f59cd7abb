// A short cut for exports as a formatter writes them. It matches their text directly:
//
//   export { a, b as c } from 'd';     export * from 'a';     export default a;
//   export type A = B<C>;              export function a(
//
// It reads the whole of a list, of a lone name and of most types. Of any other declaration it reads
// the head, up to the name, and the general reader goes on from there.

import { inMode } from '../../mode';
import { noteModuleSyntax, ruleOutFacade } from '../../output/header';
import { addRecord, dropRecordsFrom, recordsEnd, setSecondRange } from '../../output/records';
import { Flag, Mode, RecordKind } from '../../protocol';
import { Char, startsName } from '../../text/chars';
import { skipWordChars, spells } from '../../text/search';
import { charAt } from '../../text/source';
import { skipSpaces } from '../../text/spans';
import { Word, wordAt } from '../../text/words';
import { addMarks, Mark } from '../../tokens/frames';
import { State, setState } from '../../tokens/states';
import { resumeAt, tokenStart } from '../../tokens/tokens';
import { readClassTail } from '../core/classes';
import { readSignature } from '../core/functions';
import { skipPlainTypes } from '../types/plain-types';
import { readAliasTail, readInterfaceTail } from '../typescript/declarations';
import { endExports, makeReexports, openExport } from './exported-names';
import { beginNames } from './listed-names';
import { readPlainRequest } from './plain-imports';
import { NOT_PLAIN, skipPlainList } from './plain-lists';
import { leadsToFromClause } from './unknown-forms';

/** In place of a statement's end: the general reader has taken over. */
const HANDED_OVER = -2;

/** Returns false, having read nothing, unless the export at the current token is plain. */
export function readPlainExports(): bool {
  let end = NOT_PLAIN;
  for (let start = tokenStart; inline.always(spells(start, 'export ')); start = skipSpaces(end)) {
    const firstRecord = recordsEnd;
    const statementEnd = inline.always(readPlainExport(start));
    if (statementEnd === NOT_PLAIN) {
      dropRecordsFrom(firstRecord);
      break;
    }
    noteModuleSyntax();
    if (statementEnd === HANDED_OVER) return true;
    end = statementEnd;
    endExports(firstRecord, end);
  }
  if (end !== NOT_PLAIN) resumeAt(end);
  return end !== NOT_PLAIN;
}

/** Returns the end of the statement, NOT_PLAIN or HANDED_OVER. */
function readPlainExport(start: i32): i32 {
  const position = start + 'export '.length;
  const char = charAt(position);
  beginNames();
  if (char === Char.OpenBrace) return readPlainList(start, position, 0);
  if (char === Char.Star) {
    addRecord(RecordKind.ReexportAll, 0, position, position + 1, start);
    return endOfStatement(readPlainRequest(position + 1, Flag.Star | Flag.Reexporting, start));
  }
  if (inline.always(spells(position, 'type {')))
    return readPlainList(start, position + 'type '.length, Flag.TypeOnly);
  return inline.always(spells(position, 'default '))
    ? readPlainDefault(start, position)
    : readPlainDeclaration(start, position);
}

/** Where a statement ends whose last token ends here, if that is plain to see. */
function endOfStatement(end: i32): i32 {
  if (end === NOT_PLAIN) return end;
  if (charAt(end) === Char.Semicolon) return end + 1;
  const next = skipSpaces(end);
  const endsLine = charAt(end) === Char.LineFeed || charAt(end) === Char.CarriageReturn;
  return charAt(next) === Char.End || (endsLine && spells(next, 'export ')) ? end : NOT_PLAIN;
}

function readPlainList(start: i32, brace: i32, flags: i32): i32 {
  const firstRecord = recordsEnd;
  const end = skipPlainList(brace, RecordKind.Export, flags | Flag.Listed, start);
  if (end === NOT_PLAIN || charAt(end) !== Char.Space) return endOfStatement(end);
  makeReexports(firstRecord);
  return endOfStatement(readPlainRequest(end, flags | Flag.Reexporting, start));
}

/** The end of a name that is no keyword and has no escape, or NOT_PLAIN. */
function skipPlainName(start: i32): i32 {
  const end = inline.always(skipWordChars(start));
  const isPlain =
    startsName(charAt(start)) && charAt(end) !== Char.Backslash && wordAt(start, end) === Word.None;
  return isPlain ? end : NOT_PLAIN;
}

function readPlainDefault(start: i32, keyword: i32): i32 {
  const end = endOfStatement(skipPlainName(keyword + 'default '.length));
  addRecord(RecordKind.Export, 0, keyword, keyword + 'default'.length, start);
  if (end !== NOT_PLAIN) ruleOutFacade();
  return end;
}

function readPlainDeclaration(start: i32, from: i32): i32 {
  const isDeclared = inline.always(spells(from, 'declare '));
  const keywordStart = isDeclared ? from + 'declare '.length : from;
  const keywordEnd = skipWordChars(keywordStart);
  const keyword = wordAt(keywordStart, keywordEnd);
  const isAmbient = isDeclared || keyword === Word.Type || keyword === Word.Interface;
  if (!declaresOneName(keyword) || charAt(keywordEnd) !== Char.Space) return NOT_PLAIN;
  const nameEnd = skipPlainName(keywordEnd + 1);
  if (nameEnd === NOT_PLAIN || (isAmbient && !inMode(Mode.TypeScript))) return NOT_PLAIN;
  if (keyword === Word.Type && !spells(nameEnd, ' =') && leadsToFromClause(nameEnd))
    return NOT_PLAIN;

  ruleOutFacade();
  const isAllTypes = isAmbient && keyword !== Word.Class && keyword !== Word.Interface;
  const end = isAllTypes ? skipPlainTypes(nameEnd) : NOT_PLAIN;
  if (end === NOT_PLAIN) openExport(start);
  const record = addRecord(
    RecordKind.Export,
    isAmbient ? Flag.TypeOnly : 0,
    keywordEnd + 1,
    nameEnd,
    start,
  );
  setSecondRange(record, keywordEnd + 1, nameEnd);
  if (end !== NOT_PLAIN) return end;
  if (isAmbient) addMarks(Mark.Ambient);
  resumeAt(nameEnd);
  readAfterName(keyword);
  return HANDED_OVER;
}

function declaresOneName(keyword: i32): bool {
  return (
    keyword === Word.Const ||
    keyword === Word.Function ||
    keyword === Word.Class ||
    keyword === Word.Type ||
    keyword === Word.Interface
  );
}

function readAfterName(keyword: i32): void {
  setState(State.Declaration);
  if (keyword === Word.Function) readSignature(State.Statement);
  else if (keyword === Word.Class) readClassTail(State.Statement);
  else if (keyword === Word.Type) readAliasTail();
  else if (keyword === Word.Interface) readInterfaceTail();
  else {
    addMarks(Mark.Declaring);
    setState(State.Complete);
  }
}
