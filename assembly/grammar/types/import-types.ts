// `import('m')` in a type.

import { INSPECTS } from '../../features';
import { inMode } from '../../mode';
import { addDynamicImport, noteStringSpecifier } from '../../output/import-records';
import { addFlags, dropRecordsFrom, setField } from '../../output/records';
import { Field, Flag, Mode, RecordKind } from '../../protocol';
import { wasSkimmed } from '../../skimmer/catch-up';
import { Char, isQuote } from '../../text/chars';
import { charAt } from '../../text/source';
import { skipTrivia } from '../../text/spans';
import { Word } from '../../text/words';
import { failUnexpected } from '../../tokens/expect';
import { isAmbient } from '../../tokens/frames';
import {
  advance,
  eat,
  isAnyWord,
  peekChar,
  previousToken,
  Token,
  token,
  tokenEnd,
  tokenStart,
  word,
} from '../../tokens/tokens';
import { isSpeculating } from './speculation';

/** Whether this `import` is more than a key. A method signature cannot take a string. */
export function startsImportType(): bool {
  const next = skipTrivia(tokenEnd);
  if (charAt(next) === Char.Dot) return true;
  return charAt(next) === Char.OpenParen && isQuote(charAt(skipTrivia(next + 1)));
}

/** Returns false if it is an expression after all, such as `import('a' + b)`. */
export function readImportType(): bool {
  if (readImportTypeParts()) return true;
  if (!isSpeculating) failUnexpected();
  return false;
}

function readImportTypeParts(): bool {
  const start = tokenStart;
  if (peekChar() !== Char.OpenParen) return false;
  advance();
  const record = addDynamicImport(Word.None, start, tokenStart);
  advance();
  if (token !== Token.String) return false;
  noteStringSpecifier(record, tokenStart, tokenEnd);
  advance();
  if (eat(Char.Comma)) {
    setField(record, Field.AttributesStart, tokenStart);
    if (!eat(Char.OpenBrace) || (word !== Word.With && word !== Word.Assert)) return false;
    while (belongsInOptions()) advance();
    if (previousToken !== Char.CloseBrace) return false;
  }
  setField(record, Field.StatementEnd, tokenEnd);
  if (inMode(Mode.ImportTypes)) addFlags(record, Flag.TypeOnly);
  const isErased = inMode(Mode.ImportTypes) && isAmbient();
  if (wasSkimmed(start) || (isErased && !INSPECTS)) dropRecordsFrom(record);
  else if (isErased) setField(record, Field.Kind, RecordKind.TypeReference);
  return eat(Char.CloseParen);
}

/** `{ with: { 'resolution-mode': 'import' } }` */
function belongsInOptions(): bool {
  if (isAnyWord()) return token !== Word.Import;
  return (
    token === Char.OpenBrace ||
    token === Char.CloseBrace ||
    token === Char.Colon ||
    token === Char.Comma ||
    token === Token.String
  );
}
