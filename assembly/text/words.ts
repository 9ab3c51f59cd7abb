// Recognizes the words that steer the lexer, with one hash and one compare.

import { Char } from './chars';
import { charsOf, lengthOf, literalCharAt } from './literals';
import { charAt, charBefore, vectorAt } from './source';

/** The values start above every other token kind. `fillSlots` gets the words in this order. */
export const enum Word {
  None = 0,

  // Reserved, and an operand or a statement comes next.
  Case = 0x90,
  Default,
  Delete,
  Do,
  Else,
  Extends,
  In,
  Instanceof,
  New,
  Return,
  Throw,
  Typeof,
  Void,

  // Reserved, and a statement follows the parentheses that come next.
  For,
  If,
  While,
  With,
  Catch,
  Switch,

  // The other reserved words.
  Break,
  Class,
  Const,
  Continue,
  Debugger,
  Enum,
  Export,
  Finally,
  Function,
  Import,
  Try,
  Var,

  // Words that can also be names.
  Await,
  Yield,
  Abstract,
  As,
  Assert,
  Asserts,
  Async,
  Component,
  CreateRequire,
  Declare,
  Defer,
  Exports,
  From,
  Global,
  Hook,
  Implements,
  Implies,
  Infer,
  Interface,
  Is,
  Keyof,
  Let,
  Match,
  Meta,
  Module,
  Namespace,
  Of,
  Opaque,
  Readonly,
  Record,
  Renders,
  Require,
  Satisfies,
  Source,
  Type,
  Unique,
  Using,

  // Types that take no type arguments.
  Any,
  Bigint,
  Boolean,
  Never,
  Number,
  Object,
  String,
  Symbol,
  Undefined,
  Unknown,

  // Values, which are read as names.
  False,
  Null,
  This,
  True,
}

// A slot holds a spelling, and in its last two bytes the length and the word.
const SLOT_COUNT = 512;
const SLOT_SIZE = 16;
const LENGTH_OFFSET = 14;
const WORD_OFFSET = 15;
const SLOTS = memory.data(SLOT_COUNT * SLOT_SIZE, SLOT_SIZE);

/** The factors are ones that give every word a slot of its own, which `fillSlots` asserts. */
function slotFor(first: i32, nextToLast: i32, last: i32, length: i32): usize {
  return SLOTS + ((first + nextToLast * 19 + last * 37 + length) & (SLOT_COUNT - 1)) * SLOT_SIZE;
}

/** Enters the words from `first` on, each of whose spellings ends with a space. */
function fillSlots(first: Word, spellings: string): void {
  let word: i32 = first;
  for (let start: i32 = 0; start < lengthOf(spellings); word++) {
    let length: i32 = 0;
    while (literalCharAt(spellings, start + length) !== Char.Space) length++;
    const chars = charsOf(spellings) + start;
    const slot = slotFor(
      load<u8>(chars),
      load<u8>(chars + length - 2),
      load<u8>(chars + length - 1),
      length,
    );
    assert(load<u8>(slot, WORD_OFFSET) === 0, 'two words share a slot');
    for (let index: i32 = 0; index < length; index++)
      store<u8>(slot + index, load<u8>(chars + index));
    store<u8>(slot, length, LENGTH_OFFSET);
    store<u8>(slot, word, WORD_OFFSET);
    start += length + 1;
  }
}

fillSlots(
  Word.Case,
  'case default delete do else extends in instanceof new return throw typeof void for if while with catch switch break class const continue debugger enum export finally function import try var ',
);
fillSlots(
  Word.Await,
  'await yield abstract as assert asserts async component createRequire declare defer exports from global hook implements implies infer interface is keyof let ',
);
fillSlots(
  Word.Match,
  'match meta module namespace of opaque readonly record renders require satisfies source type unique using ',
);
fillSlots(
  Word.Any,
  'any bigint boolean never number object string symbol undefined unknown false null this true ',
);

/** The word that this range spells, or `Word.None`. */
export function wordAt(start: i32, end: i32): i32 {
  const length = end - start;
  const slot = slotFor(charAt(start), charBefore(max(end - 1, 0)), charBefore(end), length);
  if (i32(load<u8>(slot, LENGTH_OFFSET)) !== length) return Word.None;
  if (ASC_FEATURE_SIMD) {
    const differences = i8x16.bitmask(i8x16.ne(vectorAt(start), v128.load(slot)));
    if (ctz(differences) < length) return Word.None;
  } else {
    for (let index: i32 = 0; index < length; index++) {
      if (charAt(start + index) !== i32(load<u8>(slot + index))) return Word.None;
    }
  }
  return load<u8>(slot, WORD_OFFSET);
}

export function isReserved(word: i32): bool {
  return word >= Word.Case && word <= Word.Var;
}

export function precedesOperand(word: i32): bool {
  return (word >= Word.Case && word <= Word.Void) || word === Word.Await || word === Word.Yield;
}

export function takesHead(word: i32): bool {
  return word >= Word.For && word <= Word.Switch;
}

export function isValueWord(word: i32): bool {
  return word >= Word.False;
}

export function isKeywordType(word: i32): bool {
  return word >= Word.Any;
}
