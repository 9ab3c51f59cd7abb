// Brings the names that the tokenizer passes to the readers of phrases.

import { INSPECTS } from '../../features';
import { declaredName, Reader } from '../../phrases/awaited';
import { readCreateRequire, readNamedPhrase } from '../../phrases/named';
import { escapedPhraseWord, isPhraseWord, readPhrase } from '../../phrases/phrases';
import { isWatching } from '../../phrases/watched';
import { wasSkimmed } from '../../skimmer/catch-up';
import { hasBackslash } from '../../text/search';
import { Word } from '../../text/words';
import { addMarks, FrameKind, Mark, setFrameRecord } from '../../tokens/frames';
import { State } from '../../tokens/states';
import { tokenEnd, tokenStart, word } from '../../tokens/tokens';
import { openWatchedBracket } from '../core/brackets';

/** For the current token, a name in an expression. */
export function notePhraseWord(): void {
  let phraseWord = word;
  if (INSPECTS && word === Word.None && hasBackslash(tokenStart, tokenEnd))
    phraseWord = escapedPhraseWord(tokenStart);
  if (wasSkimmed(tokenStart)) return;
  if (isPhraseWord(phraseWord)) readPhrase(tokenStart, tokenEnd, phraseWord, Reader.Tokenizer);
  else if (INSPECTS && phraseWord === Word.CreateRequire) readCreateRequire(tokenStart, tokenEnd);
  noteWatchedName();
}

/** For the current token, which may also be a name that is declared, or `import`. */
export function noteWatchedName(): void {
  if (INSPECTS && isWatching && !wasSkimmed(tokenStart)) readNamedPhrase(tokenStart, tokenEnd);
}

/** Opens the arguments of `createRequire`. In place of a record, the frame has the declared name. */
export function openFactoryArguments(): void {
  const name = declaredName;
  openWatchedBracket(FrameKind.Arguments, State.Operand, State.Operator);
  addMarks(Mark.MakingRequire | Mark.Unfinished);
  setFrameRecord(name);
}
