// Brings the names that the tokenizer passes to the readers of phrases.

import { INSPECTS } from '../../features';
import { Reader } from '../../phrases/awaited';
import { escapedPhraseWord, isPhraseWord, readPhrase } from '../../phrases/phrases';
import { wasSkimmed } from '../../skimmer/catch-up';
import { hasBackslash } from '../../text/search';
import { Word } from '../../text/words';
import { tokenEnd, tokenStart, word } from '../../tokens/tokens';

/** For the current token, a name in an expression. */
export function notePhraseWord(): void {
  let phraseWord = word;
  if (INSPECTS && word === Word.None && hasBackslash(tokenStart, tokenEnd))
    phraseWord = escapedPhraseWord(tokenStart);
  if (isPhraseWord(phraseWord) && !wasSkimmed(tokenStart))
    readPhrase(tokenStart, tokenEnd, phraseWord, Reader.Tokenizer);
}
