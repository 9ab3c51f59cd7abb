// Recognizes the words that steer the lexer, with one hash and one compare.

import { charAt, charBefore, vectorAt } from './source';

/**
 * The one list of them. A word is spelled as its member is, with a small first letter. The values
 * start above every other token kind, and only the predicates below may rely on their order.
 */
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

// `scripts/words.js` fills these in from the enum, and fails the build if two words must share a slot.
const SLOTS: usize = MADE_BY_THE_BUILD;
const NEXT_TO_LAST_FACTOR: i32 = MADE_BY_THE_BUILD;
const LAST_FACTOR: i32 = MADE_BY_THE_BUILD;

function slotFor(first: i32, nextToLast: i32, last: i32, length: i32): usize {
  const hash = first + nextToLast * NEXT_TO_LAST_FACTOR + last * LAST_FACTOR + length;
  return SLOTS + (hash & (SLOT_COUNT - 1)) * SLOT_SIZE;
}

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
