// A phrase may go on in a way that only the grammar can read: an object or a call with any values,
// or type arguments. Then it leaves word here of where that starts.

import { RecordKind } from '../protocol';
import { NO_MATCH } from './matching';

/** Who has come to a word, and so what can be known there. */
export const enum Reader {
  /** The skimmer, outside all brackets. */
  SkimmerAtTop,
  Skimmer,
  Tokenizer,
}

/** The bracket that opens a collection, the record that owns that, and the parentheses around it. */
export let awaitedCollection: i32 = NO_MATCH;
export let awaitedOwner: i32 = 0;
export let awaitedParentheses: i32 = 0;
/** The `<` after a callee, and the kind of reference that its argument is. */
export let awaitedTypeArguments: i32 = NO_MATCH;
export let awaitedReference: i32 = 0;
/** The `(` after `createRequire`, and the start of any name that is declared as that call. */
export let awaitedFactory: i32 = NO_MATCH;
export let awaitedName: i32 = NO_MATCH;

export function resetAwaited(): void {
  awaitedCollection = NO_MATCH;
  awaitedTypeArguments = NO_MATCH;
  awaitedFactory = NO_MATCH;
}

/** Returns false if the reader is the skimmer, which must then hand over. */
export function awaitCollection(opener: i32, owner: i32, parentheses: i32, reader: Reader): bool {
  if (reader !== Reader.Tokenizer) return false;
  awaitedCollection = opener;
  awaitedOwner = owner;
  awaitedParentheses = parentheses;
  return true;
}

export function awaitTypeArguments(opener: i32, kind: RecordKind, reader: Reader): bool {
  if (reader !== Reader.Tokenizer) return false;
  awaitedTypeArguments = opener;
  awaitedReference = kind;
  return true;
}

export function awaitFactory(opener: i32, name: i32): void {
  awaitedFactory = opener;
  awaitedName = name;
}

/** Whether the tokenizer has yet to come to something that a phrase waits for. */
export function awaitsBeyond(position: i32): bool {
  return position <= max(awaitedCollection, max(awaitedTypeArguments, awaitedFactory));
}
