// Phrases are the short runs of tokens that make a reference or a CommonJS export. The skimmer and
// the tokenizer each bring here the words that they are the first to pass.
//
// A reader of a phrase returns false, having recorded nothing, if only the tokenizer can go on.

import { MIMICS_CJS_LEXER } from '../features';
import { wantsOnlyDependencies } from '../mode';
import { Word } from '../text/words';
import { Reader } from './awaited';
import { readFrozenExports, readFrozenRequire } from './cjs-module-lexer';
import { readExports } from './commonjs';
import { matches } from './matching';
import { readRequire } from './references';

/** Reads around the name at this range, if it is `require` or `exports`. */
export function readPhrase(start: i32, end: i32, word: i32, reader: Reader): bool {
  if (MIMICS_CJS_LEXER) {
    return word === Word.Require
      ? readFrozenRequire(start, end, reader)
      : readFrozenExports(start, end, reader);
  }
  if (word === Word.Require) return readRequire(start, end, reader);
  return wantsOnlyDependencies() || readExports(start, end, reader);
}

export function isPhraseWord(word: i32): bool {
  return word === Word.Require || word === Word.Exports;
}

/** The phrase word that a name with escapes spells, or `Word.None`. */
export function escapedPhraseWord(start: i32): i32 {
  if (matches(start, 'require')) return Word.Require;
  if (matches(start, 'createRequire')) return Word.CreateRequire;
  return matches(start, 'exports') ? Word.Exports : Word.None;
}
