// What differs between CSS, SCSS, indented Sass and Less. One reader serves them all.

import { Format } from '../protocol';

export const enum StyleRule {
  /** `//` opens a comment. */
  LineComments = 1,
  /** `#{a}` is an interpolation, and `$a` a variable. Mixins and nested properties are Sass's. */
  SassSyntax = 2,
  /** `@{a}` and `${a}` are interpolations, `@a` and `$a` variables, and `~"a"` is a string. */
  LessSyntax = 4,
  /** `@import 'a', 'b'` */
  ImportLists = 8,
  /** `@import (reference) 'a'` */
  ImportOptions = 16,
  /** A line end ends a statement, indents end a comment, and an import needs no quotes. */
  Indented = 32,
  /** A string may span lines, a URL may have spaces, and backticks quote JavaScript. */
  LooseQuotes = 64,
  /** The compiler takes a backslash in a path that it loads for itself. */
  VerbatimPaths = 128,
  /** `<!--` and `-->` may stand between rules. */
  MarkupComments = 256,
  /** What is still open at the end closes there, and is no error. */
  ClosesAtEnd = 512,
  /** Not a dialect's: the reader stops after the last place that may load. */
  StopsEarly = 1024,
  /** Not a dialect's: the reader is in a custom property, where `//` is no comment. */
  InPlainText = 2048,
}

const CSS = StyleRule.MarkupComments | StyleRule.ClosesAtEnd;
const SCSS = StyleRule.LineComments | StyleRule.SassSyntax | StyleRule.ImportLists;
const SASS = SCSS | StyleRule.Indented;
const LESS =
  StyleRule.LineComments |
  StyleRule.LessSyntax |
  StyleRule.ImportOptions |
  StyleRule.LooseQuotes |
  StyleRule.VerbatimPaths;

let rules: i32 = 0;

/** `more` are rules beyond the dialect's own. */
export function chooseDialect(format: Format, more: i32): void {
  if (format === Format.Scss) rules = SCSS | more;
  else if (format === Format.Sass) rules = SASS | more;
  else rules = (format === Format.Less ? LESS : CSS) | more;
}

/** Whether the dialect has any of these rules. */
export function hasStyleRule(bits: i32): bool {
  return (rules & bits) !== 0;
}

export function setPlainText(isPlain: bool): void {
  rules = isPlain ? rules | StyleRule.InPlainText : rules & ~StyleRule.InPlainText;
}

export function hasLineComments(): bool {
  return (rules & (StyleRule.LineComments | StyleRule.InPlainText)) === StyleRule.LineComments;
}
