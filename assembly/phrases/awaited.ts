// A phrase may go on in a way that only the grammar can read: an object with any values, or type
// arguments. Then it leaves word here of where that starts.

import { INSPECTS } from '../features';
import { RecordKind } from '../protocol';
import { resetCompilerOutput } from './compiler-output';
import { NO_MATCH } from './matching';
import { resetUrls } from './references';

/** Who has come to a word, and so what can be known there. */
export const enum Reader {
  /** The skimmer, outside all brackets. */
  SkimmerAtTop,
  Skimmer,
  Tokenizer,
}

/** The `{` of an object of exports, or the `[` of a list of globs. */
export let awaitedCollection: i32 = NO_MATCH;
/** The `<` after a callee, and the kind of reference that its argument is. */
export let awaitedTypeArguments: i32 = NO_MATCH;
export let awaitedReference: i32 = 0;

export function resetAwaited(): void {
  awaitedCollection = NO_MATCH;
  awaitedTypeArguments = NO_MATCH;
  if (INSPECTS) {
    resetUrls();
    resetCompilerOutput();
  }
}

/** Returns false if the reader is the skimmer, which must then hand over. */
export function awaitCollection(opener: i32, reader: Reader): bool {
  if (reader === Reader.Tokenizer) awaitedCollection = opener;
  return reader === Reader.Tokenizer;
}

export function awaitTypeArguments(opener: i32, kind: RecordKind, reader: Reader): bool {
  if (reader !== Reader.Tokenizer) return false;
  awaitedTypeArguments = opener;
  awaitedReference = kind;
  return true;
}

/** Whether the tokenizer has yet to come to something that a phrase waits for. */
export function awaitsBeyond(position: i32): bool {
  return position <= max(awaitedCollection, awaitedTypeArguments);
}
