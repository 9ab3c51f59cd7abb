// What the skimmer does at a likely stop word.

import { INSPECTS, MIMICS_CJS_LEXER, READS_PHRASES } from '../features';
import { inMode, isFlow, mayBeFlow } from '../mode';
import { addDynamicImport, addImportMeta, noteStringSpecifier } from '../output/import-records';
import { setField } from '../output/records';
import { isUnusedName } from '../output/unused-names';
import { noteUse } from '../output/uses';
import { Reader } from '../phrases/awaited';
import { follows, matches, NO_MATCH, wordStartFor } from '../phrases/matching';
import { factoryOpenerAfter, mayStartNamedPhrase } from '../phrases/named';
import { isPhraseWord, readPhrase } from '../phrases/phrases';
import { mayBeMethodType, readMetaPhrase } from '../phrases/references';
import { isWatching } from '../phrases/watched';
import { Field, Mode } from '../protocol';
import { Char, isQuote, isWordChar, startsName } from '../text/chars';
import { skipWordChars } from '../text/search';
import { charAt, charBefore } from '../text/source';
import { skipName, skipString, skipTrivia } from '../text/spans';
import { Word, wordAt } from '../text/words';
import { depth, floorIsTopLevel } from './level';
import { isProperty, keywordEndingAt, lastCodeBefore, standsAlone } from './look-back';
import { Outcome, setOutcomePlace, unsureAt } from './outcome';
import { isStopWord, STOP_OFFSET } from './stop-words';

/** Returns the position to go on from, or an `Outcome`. */
export function skimWord(stop: i32): i32 {
  const start = stop - STOP_OFFSET;
  const onward = stop + 1;
  // The stop of a stop word lies inside it, so one at the start of a word is for a name.
  if (INSPECTS && !isWordChar(charBefore(stop)))
    return needsTokenizer(stop) ? Outcome.Unsure : onward;
  if (start < 0) return onward;
  if (isWordChar(charBefore(start)))
    return INSPECTS && charAt(start) === Char.UpperR ? skimFactory(start) : onward;
  const end = skipWordChars(stop);
  const word = wordAt(start, end);
  if (!isStopWord(word) || charAt(end) === Char.Backslash) return onward;
  setOutcomePlace(start);

  if (READS_PHRASES && isPhraseWord(word))
    return readPhrase(start, end, word, skimmingReader()) ? end : Outcome.Unsure;

  const previous = lastCodeBefore(start);
  if (isProperty(previous)) return onward;
  if (!standsAlone(previous)) return Outcome.Unsure;

  const next = skipTrivia(end);
  if (word === Word.Import && charAt(next) === Char.Dot) {
    // Whether it is at the top level is for the tokenizer to say.
    if (MIMICS_CJS_LEXER) return Outcome.Unsure;
    return recordMeta(start, next) ? onward : Outcome.Unsure;
  }
  if (word === Word.Import && charAt(next) === Char.OpenParen) {
    // `import('a')` could be a type, unless it is awaited.
    const mayBeType = inMode(Mode.ImportTypes) && keywordEndingAt(previous) !== Word.Await;
    return !mayBeType && recordPlainCall(start, next) ? onward : Outcome.Unsure;
  }
  if (depth === 0 && floorIsTopLevel()) {
    // The statement of `declare export` has begun already.
    return (isFlow() || mayBeFlow()) && follows(start, 'declare')
      ? Outcome.Unsure
      : Outcome.Arrived;
  }
  // Between brackets it is a key, or belongs to a namespace or an ambient module.
  return INSPECTS && mayHaveSpecifier(word, next) ? Outcome.Unsure : onward;
}

function needsTokenizer(name: i32): bool {
  if (isUnusedName(name)) {
    if (!isCallee(name)) return true;
    noteUse(name);
  }
  return isWatching && mayStartNamedPhrase(name, skipWordChars(name), skimmingReader());
}

/** Whether the name is plainly called. After these tokens it cannot be the name of a method. */
function isCallee(name: i32): bool {
  const previous = lastCodeBefore(name);
  if (previous < 0 || charAt(skipWordChars(name)) !== Char.OpenParen) return false;
  const char = charAt(previous);
  if (char === Char.Equals || char === Char.OpenParen || char === Char.Colon) return true;
  const word = keywordEndingAt(previous);
  return word === Word.Return || word === Word.Await;
}

/** For the `Require` that starts here, which may be the end of `createRequire`. */
function skimFactory(suffix: i32): i32 {
  const start = wordStartFor(suffix);
  const end = skipWordChars(suffix);
  const isCalled =
    wordAt(start, end) === Word.CreateRequire && factoryOpenerAfter(end) !== NO_MATCH;
  return isCalled ? unsureAt(start) : end;
}

function skimmingReader(): Reader {
  return depth === 0 && floorIsTopLevel() ? Reader.SkimmerAtTop : Reader.Skimmer;
}

/** Whether a nested `import` or `export`, whose next token starts here, may have a specifier. */
function mayHaveSpecifier(word: i32, next: i32): bool {
  const char = charAt(next);
  if (char === Char.OpenBrace || char === Char.Star) return true;
  if (word === Word.Export) return matches(next, 'type {') || matches(next, 'type *');
  return isQuote(char) || startsName(char) || char === Char.Backslash;
}

function recordMeta(start: i32, dot: i32): bool {
  const propertyStart = skipTrivia(dot + 1);
  const end = skipName(propertyStart);
  if (wordAt(propertyStart, end) !== Word.Meta) return false;
  if (INSPECTS && !readMetaPhrase(start, end, Reader.Skimmer)) return false;
  addImportMeta(start, end);
  return true;
}

/** Records `import('a')`. It cannot be a method, since a string is no parameter. */
function recordPlainCall(start: i32, parenthesis: i32): bool {
  const stringStart = skipTrivia(parenthesis + 1);
  const quote = charAt(stringStart);
  if (!isQuote(quote)) return false;
  const stringEnd = skipString(stringStart + 1, quote);
  if (stringEnd < 0) return false;
  const closer = skipTrivia(stringEnd);
  if (charAt(closer) !== Char.CloseParen || (INSPECTS && mayBeMethodType(stringEnd))) return false;
  const record = addDynamicImport(Word.None, start, parenthesis);
  noteStringSpecifier(record, stringStart, stringEnd);
  setField(record, Field.StatementEnd, closer + 1);
  return true;
}
