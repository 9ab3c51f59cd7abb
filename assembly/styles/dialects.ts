// What differs between CSS, SCSS, indented Sass and Less. One reader serves them all.

import { Format } from '../protocol';

export const enum StyleRule {
  /** `//` opens a comment. */
  LineComments = 1,
  /** `#{a}` is an interpolation, and `$a` a variable. */
  SassVariables = 2,
  /** `@{a}` is an interpolation, and `@a` a variable. */
  LessVariables = 4,
  /** `@import 'a', 'b'` */
  ImportLists = 8,
  /** `@import (reference) 'a'` */
  ImportOptions = 16,
  /** A line end ends a statement, indents end a comment, and an import needs no quotes. */
  Indented = 32,
  /** A string may span lines, a URL may have spaces, and backticks quote JavaScript. */
  LooseQuotes = 64,
}

const SCSS = StyleRule.LineComments | StyleRule.SassVariables | StyleRule.ImportLists;
const SASS = SCSS | StyleRule.Indented;
const LESS =
  StyleRule.LineComments |
  StyleRule.LessVariables |
  StyleRule.ImportOptions |
  StyleRule.LooseQuotes;

let rules: i32 = 0;

export function chooseDialect(format: Format): void {
  if (format === Format.Scss) rules = SCSS;
  else if (format === Format.Sass) rules = SASS;
  else rules = format === Format.Less ? LESS : 0;
}

/** Whether the dialect has any of these rules. */
export function hasStyleRule(bits: i32): bool {
  return (rules & bits) !== 0;
}
