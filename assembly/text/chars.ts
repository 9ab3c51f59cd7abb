// The characters of the narrowed text, and their classes.

export const enum Char {
  Tab = 0x09,
  LineFeed = 0x0a,
  /** Also stands for each space above ASCII, since those too are spaces in code and not in markup. */
  VerticalTab = 0x0b,
  FormFeed = 0x0c,
  CarriageReturn = 0x0d,
  Space = 0x20,
  Exclamation = 0x21,
  DoubleQuote = 0x22,
  Hash = 0x23,
  Dollar = 0x24,
  Percent = 0x25,
  Ampersand = 0x26,
  SingleQuote = 0x27,
  OpenParen = 0x28,
  CloseParen = 0x29,
  Star = 0x2a,
  Plus = 0x2b,
  Comma = 0x2c,
  Minus = 0x2d,
  Dot = 0x2e,
  Slash = 0x2f,
  Zero = 0x30,
  One = 0x31,
  Colon = 0x3a,
  Semicolon = 0x3b,
  LessThan = 0x3c,
  Equals = 0x3d,
  GreaterThan = 0x3e,
  Question = 0x3f,
  At = 0x40,
  UpperR = 0x52,
  OpenBracket = 0x5b,
  Backslash = 0x5c,
  CloseBracket = 0x5d,
  Underscore = 0x5f,
  Backtick = 0x60,
  LowerA = 0x61,
  LowerE = 0x65,
  LowerF = 0x66,
  LowerI = 0x69,
  LowerL = 0x6c,
  LowerQ = 0x71,
  LowerU = 0x75,
  OpenBrace = 0x7b,
  Bar = 0x7c,
  CloseBrace = 0x7d,
  Tilde = 0x7e,
  /** Stands for each code unit above ASCII that is neither a space nor a line end. */
  NonAscii = 0x80,
  /** Stands for U+2028 and U+2029, which end a line but not a string. */
  LineSeparator = 0x81,
  /** Follows the text. No code unit narrows to it, whereas a source may contain NUL. */
  End = 0xff,
}

/** Set in an ASCII letter, it gives the lower case. */
export const LOWER_CASE_BIT: u8 = 0x20;
export const LETTER_COUNT: u8 = 26;
export const DIGIT_COUNT: u8 = 10;

/** Only `isWordChar` may rely on the order. */
export const enum CharClass {
  /** Starts or continues a name. Escapes are for the caller to handle. */
  Letter,
  Digit,
  /** Line ends included. */
  Space,
  /** A token whatever follows it. */
  LoneSymbol,
  /** May start text that is not code: a quote, a backtick, a slash, or the end. */
  Opaque,
  Other,
}

const CLASSES = memory.data(256);

for (let char: i32 = 0; char < 256; char++) store<u8>(char, classify(char), CLASSES);

function classify(char: i32): CharClass {
  if (isAsciiLetter(char)) return CharClass.Letter;
  if (char === Char.Dollar || char === Char.Underscore || char === Char.NonAscii)
    return CharClass.Letter;
  if (isDigit(char)) return CharClass.Digit;
  if (char >= Char.Tab && char <= Char.CarriageReturn) return CharClass.Space;
  if (char === Char.Space || char === Char.LineSeparator) return CharClass.Space;
  if (isOpeningBracket(char) || isClosingBracket(char)) return CharClass.LoneSymbol;
  if (isQuote(char) || char === Char.Backtick || char === Char.Slash || char === Char.End)
    return CharClass.Opaque;
  const isSeparator = char === Char.Comma || char === Char.Semicolon || char === Char.Colon;
  return isSeparator || char === Char.GreaterThan ? CharClass.LoneSymbol : CharClass.Other;
}

export function classOf(char: i32): CharClass {
  return load<u8>(char, CLASSES);
}

export function startsName(char: i32): bool {
  return classOf(char) === CharClass.Letter;
}

export function isWordChar(char: i32): bool {
  return classOf(char) <= CharClass.Digit;
}

export function isSpace(char: i32): bool {
  return classOf(char) === CharClass.Space;
}

/** A space of HTML and of CSS. */
export function isMarkupSpace(char: i32): bool {
  return (
    char === Char.Space ||
    (u32(char - Char.Tab) <= u32(Char.CarriageReturn - Char.Tab) && char !== Char.VerticalTab)
  );
}

/** What ends a line of a stylesheet. */
export function isNewline(char: i32): bool {
  return char === Char.LineFeed || char === Char.CarriageReturn || char === Char.FormFeed;
}

export function isLineEnd(char: i32): bool {
  return char === Char.LineFeed || char === Char.CarriageReturn || char === Char.LineSeparator;
}

export function isAsciiLetter(char: i32): bool {
  return u32((char | LOWER_CASE_BIT) - Char.LowerA) < LETTER_COUNT;
}

export function inLowerCase(char: i32): i32 {
  return isAsciiLetter(char) ? char | LOWER_CASE_BIT : char;
}

export function isDigit(char: i32): bool {
  return u32(char - Char.Zero) < DIGIT_COUNT;
}

export function isQuote(char: i32): bool {
  return char === Char.SingleQuote || char === Char.DoubleQuote;
}

export function isOpeningBracket(char: i32): bool {
  return char === Char.OpenParen || char === Char.OpenBracket || char === Char.OpenBrace;
}

export function isClosingBracket(char: i32): bool {
  return char === Char.CloseParen || char === Char.CloseBracket || char === Char.CloseBrace;
}

/** `)` follows `(` in ASCII; the other closers come two after their openers. */
export function closerFor(opener: i32): i32 {
  return opener + (opener === Char.OpenParen ? 1 : 2);
}

export function isHexDigit(char: i32): bool {
  return (
    isDigit(char) || u32((char | LOWER_CASE_BIT) - Char.LowerA) <= u32(Char.LowerF - Char.LowerA)
  );
}

export function hexValue(digit: i32): i32 {
  return isDigit(digit) ? digit - Char.Zero : (digit | LOWER_CASE_BIT) - Char.LowerA + DIGIT_COUNT;
}
