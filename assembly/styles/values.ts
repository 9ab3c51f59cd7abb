// The rest of a statement after its keyword: its brackets, and the functions in it that load.

import { DATA_URI_FUNCTION, IMAGE_SET_FUNCTIONS, URL_FUNCTION } from '../loads';
import { dropRecordsFrom, recordsEnd } from '../output/records';
import { Flag, MAX_MARKUP_DEPTH, RecordKind } from '../protocol';
import { Char, isAsciiLetter, isMarkupSpace, LOWER_CASE_BIT } from '../text/chars';
import { lengthOf } from '../text/literals';
import { isOneOf, skipWordChars, spells } from '../text/search';
import { charAt, charBefore } from '../text/source';
import { hasLineComments, hasStyleRule, StyleRule, setPlainText } from './dialects';
import { failTooDeep, skipStyleSpaces } from './style-spans';
import {
  isStyleWord,
  moveStyleTo,
  nextStyleToken,
  StyleToken,
  skipToNextToken,
  styleEnd,
  styleStart,
} from './style-tokens';
import { addStyleString, readUrl } from './urls';

export const enum Statement {
  /** A declaration or a selector. Only its end tells which. */
  Plain,
  /** In indented Sass, `a:b` with no space is one, whatever follows. */
  Selector,
  /** A declaration for sure, or an at-rule that has no specifier of its own. */
  Value,
  /** A line end after its colon does not end it. */
  Variable,
  CustomProperty,
  /** The conditions of an `@import` of Sass's, which other imports may follow. */
  Import,
  /** `composes` and `@value`, of CSS modules. */
  From,
  /** `@supports`, `@namespace` and `@document`, whose `url()` loads nothing. */
  Naming,
}

/** What a function makes of its arguments. */
export const enum Call {
  Other,
  ImageSet,
  DataUri,
  LoadCss,
  /** `supports()`, whose `url()` loads nothing. */
  Condition,
}

/** `readValues` has stopped after a comma, at the next of a list of imports. */
export const NEXT_IMPORT = -1;

/**
 * Reads from this token to the end of the statement, and drops what a selector seemed to load.
 * `outermost` is the kind of the call that is open, if the token is within one.
 */
export function readValues(first: i32, statement: Statement, outermost: Call, openCalls: i32): i32 {
  const firstRecord = recordsEnd;
  let kind = statement;
  let depth = openCalls;
  let interpolations: i32 = 0;
  /** The innermost call that is not `Call.Other`, and the depth of its arguments. */
  let call = outermost;
  let callDepth = depth;
  let previous: i32 = depth > 0 ? StyleToken.Function : 0;
  let previousStart = styleStart;
  let endsWithCall = true;
  let token = first;
  for (; !endsValues(token, kind, depth); token = nextStyleToken(false)) {
    const loads = kind !== Statement.Naming && call !== Call.Condition;
    const followsFrom =
      kind === Statement.From &&
      previous === StyleToken.Name &&
      isOneOf(previousStart, skipWordChars(previousStart), 'from', LOWER_CASE_BIT);
    if (depth === 0 && token !== Char.Comma) endsWithCall = token === StyleToken.Function;
    if (token === StyleToken.String) {
      if (followsFrom) addStyleString(RecordKind.StyleImport);
      else if (loads && depth === callDepth) readArgument(call, previous, previousStart);
    } else if (token === StyleToken.Function && takesUrl(kind)) {
      const record = recordsEnd;
      if (!readUrl(followsFrom ? RecordKind.StyleImport : RecordKind.StyleUrl)) depth++;
      if (!loads) dropRecordsFrom(record);
    } else if (opensGroup(token, kind)) {
      depth++;
      if (token === StyleToken.Interpolation && ++interpolations > MAX_MARKUP_DEPTH)
        moveStyleTo(failTooDeep(styleStart + '#{'.length));
      const inner =
        token === StyleToken.Function && call !== Call.Condition ? callKind() : Call.Other;
      if (inner !== Call.Other) {
        call = inner;
        callDepth = depth;
      }
      // The parameters of Less's mixins may have defaults.
      if (kind === Statement.Plain && hasStyleRule(StyleRule.LessSyntax)) kind = Statement.Value;
    } else if (closesGroup(token) && depth > 0) {
      if (token === Char.CloseBrace && interpolations > 0) interpolations--;
      else if (token === Char.CloseBrace && kind !== Statement.CustomProperty) break;
      if (depth-- === callDepth) call = Call.Other;
    } else if (token === Char.Comma && depth === 0) {
      // After a condition that is a function, a comma leads to another import, and else to a medium.
      if (kind === Statement.Import && endsWithCall) return NEXT_IMPORT;
      // A list of selectors goes on in the next line, and one of values does not.
      if (kind === Statement.Plain || kind === Statement.Selector) skipToNextToken();
    } else if (token === Char.Colon && depth === 0) {
      kind = kindAfterColon(kind);
    } else if (token === StyleToken.LineEnd) {
      continue;
    }
    // Even in a custom property, an interpolation holds an expression, with its comments.
    if (kind === Statement.CustomProperty && hasStyleRule(StyleRule.SassSyntax))
      setPlainText(interpolations === 0);
    if (hasStyleRule(StyleRule.Indented) && awaitsOperand(token, kind)) skipToNextToken();
    previous = token;
    previousStart = styleStart;
  }
  setPlainText(false);
  const hasBlock = token === Char.OpenBrace && depth === 0;
  const mayBeSelector = kind === Statement.Plain || kind === Statement.From;
  if (kind === Statement.Selector || (hasBlock && mayBeSelector)) dropRecordsFrom(firstRecord);
  return token;
}

export function endsValues(token: i32, kind: Statement, depth: i32): bool {
  if (token === Char.OpenBrace) return kind !== Statement.CustomProperty;
  if (token === Char.CloseBrace) return depth === 0;
  if (token !== Char.Semicolon && token !== StyleToken.LineEnd) return token === StyleToken.End;
  if (depth === 0) return true;
  // No value of Sass's has an at-rule, so a bracket that was left open does not hide one.
  const isSassValue = hasStyleRule(StyleRule.SassSyntax) && kind !== Statement.CustomProperty;
  if (!isSassValue) return false;
  if (token === StyleToken.LineEnd) return charAt(skipBlanksInLine(styleEnd)) === Char.At;
  return charAt(skipStyleSpaces(styleEnd)) === Char.At;
}

function skipBlanksInLine(from: i32): i32 {
  let position = from;
  while (charAt(position) === Char.Space || charAt(position) === Char.Tab) position++;
  return position;
}

function opensGroup(token: i32, kind: Statement): bool {
  if (token === Char.OpenBrace) return kind === Statement.CustomProperty;
  return (
    token === StyleToken.Function ||
    token === StyleToken.Interpolation ||
    token === Char.OpenParen ||
    token === Char.OpenBracket
  );
}

function closesGroup(token: i32): bool {
  return token === Char.CloseParen || token === Char.CloseBracket || token === Char.CloseBrace;
}

/** To a compiler, the functions of `@document` have a URL as `url()` has. */
function takesUrl(kind: Statement): bool {
  if (isStyleWord(URL_FUNCTION)) return true;
  return kind === Statement.Naming && hasLineComments() && isStyleWord('url-prefix( domain(');
}

/** For the function that is the current token. */
function callKind(): Call {
  if (isStyleWord(IMAGE_SET_FUNCTIONS)) return Call.ImageSet;
  if (isStyleWord('supports(')) return Call.Condition;
  return hasStyleRule(StyleRule.LessSyntax) && isStyleWord(DATA_URI_FUNCTION)
    ? Call.DataUri
    : Call.Other;
}

/** For the string that is the current token, among the arguments of this call. */
function readArgument(call: Call, previous: i32, previousStart: i32): void {
  const startsArgument = previous === StyleToken.Function || previous === Char.Comma;
  if (call === Call.ImageSet && startsArgument) {
    addStyleString(RecordKind.StyleUrl);
  } else if (call === Call.DataUri && startsArgument) {
    // A media type may come first.
    if (skipToNextToken() === Char.CloseParen) addStyleString(RecordKind.StyleUrl, Flag.Verbatim);
  } else if (call === Call.LoadCss) {
    const isNamed = previous === Char.Colon && followsName(previousStart, '$url');
    if (previous === StyleToken.Function || isNamed) addStyleString(RecordKind.StyleImport);
  }
}

function followsName(position: i32, name: string): bool {
  let end = position;
  while (isMarkupSpace(charBefore(end))) end--;
  return spells(max(end - lengthOf(name), 0), name);
}

function kindAfterColon(kind: Statement): Statement {
  // Less takes a custom property for an expression, until it meets what none has: `http://a`
  if (kind === Statement.CustomProperty) setPlainText(true);
  if (kind !== Statement.Plain || !hasStyleRule(StyleRule.SassSyntax)) return kind;
  // Sass lets a declaration have a block: `background: url(a) { size: 1px }`
  const next = charAt(styleEnd);
  if (isMarkupSpace(next)) return Statement.Value;
  if (!hasStyleRule(StyleRule.Indented)) return kind;
  return isAsciiLetter(next) || next === Char.Colon ? Statement.Selector : Statement.Value;
}

/** Whether indented Sass goes on in the next line after this token. */
function awaitsOperand(token: i32, kind: Statement): bool {
  if (token === Char.Colon) return kind === Statement.Variable;
  const isExpression = kind === Statement.Variable || kind === Statement.Value;
  return isExpression && (token === Char.Plus || token === Char.Star || token === Char.Slash);
}
