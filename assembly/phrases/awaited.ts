// A phrase may go on in a way that only the grammar can read: an object or a call with any values,
// or type arguments. Then it leaves word here of where that starts.

import { NO_OWNER, RecordKind } from '../protocol';
import { skipTriviaBefore } from '../text/comment-marks';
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
/** The start of the key whose value that collection is. */
export let awaitedKey: i32 = NO_MATCH;
/** The `<` after a callee, the kind of reference that its argument is, and any callee to name. */
export let awaitedTypeArguments: i32 = NO_MATCH;
export let awaitedReference: i32 = 0;
export let awaitedCallee: i32 = NO_MATCH;
/** The `(` after `createRequire`. */
export let awaitedFactory: i32 = NO_MATCH;
/** The start of the latest variable that has a value, and the end of its `=`. */
export let declaredName: i32 = NO_MATCH;
let declaredValue: i32 = NO_MATCH;

export function resetAwaited(): void {
  awaitedCollection = NO_MATCH;
  awaitedTypeArguments = NO_MATCH;
  awaitedFactory = NO_MATCH;
  declaredValue = NO_MATCH;
}

/** Returns false if the reader is the skimmer, which must then hand over. */
export function awaitCollection(opener: i32, owner: i32, parentheses: i32, reader: Reader): bool {
  if (reader !== Reader.Tokenizer) return false;
  awaitedCollection = opener;
  awaitedOwner = owner;
  awaitedParentheses = parentheses;
  awaitedKey = NO_MATCH;
  return true;
}

export function awaitKeyedList(opener: i32, key: i32, parentheses: i32): void {
  awaitCollection(opener, NO_OWNER, parentheses, Reader.Tokenizer);
  awaitedKey = key;
}

export function awaitTypeArguments(
  opener: i32,
  kind: RecordKind,
  reader: Reader,
  callee: i32,
): bool {
  if (reader !== Reader.Tokenizer) return false;
  awaitedTypeArguments = opener;
  awaitedReference = kind;
  awaitedCallee = callee;
  return true;
}

export function noteDeclaredValue(name: i32, equalsEnd: i32): void {
  declaredName = name;
  declaredValue = equalsEnd;
}

/** The variable is forgotten unless this callee starts its value. */
export function awaitFactory(opener: i32, callee: i32): void {
  awaitedFactory = opener;
  if (callee === NO_MATCH || skipTriviaBefore(callee) !== declaredValue) declaredName = NO_MATCH;
}

/** Whether the tokenizer has yet to come to something that a phrase waits for. */
export function awaitsBeyond(position: i32): bool {
  return position <= max(awaitedCollection, max(awaitedTypeArguments, awaitedFactory));
}
