// What a stylesheet loads. It reads a statement at a time: a declaration, a selector, or the prelude
// of an at-rule. Blocks need no care, since they only hold more statements.

import {
  FROM_STATEMENTS,
  IMPORT_RULE,
  LOAD_CSS_MIXINS,
  MODULE_RULES,
  URL_FUNCTION,
} from '../loads';
import { noteFailure } from '../output/header';
import { Failure, Format, RecordKind } from '../protocol';
import { Char, isMarkupSpace, isQuote, isWordChar } from '../text/chars';
import { isOneOf, spells } from '../text/search';
import { charAt, charBefore, textEnd, textStart } from '../text/source';
import { usesFilters } from '../text/work';
import { chooseDialect, hasStyleRule, StyleRule, setPlainText } from './dialects';
import { findLastLoad, mayLoadStyles } from './may-load';
import { shortCutReach, skipPlainStatements } from './plain-statements';
import { noteUnclosed, skipStyleSpaces, stringEnd, unclosedSpan } from './style-spans';
import {
  isStyleWord,
  moveStyleTo,
  nextStyleStart,
  nextStyleToken,
  StyleToken,
  skipToNextToken,
  styleEnd,
  styleStart,
} from './style-tokens';
import { addStyleString, pathFlags, readBareImport, readUrl } from './urls';
import { Call, endsValues, NEXT_IMPORT, readValues, Statement } from './values';

const NO_NAMESPACE = -1;

/** Where the text has the namespace of `sass:meta`, which may be a star. */
let metaNamespace: i32 = NO_NAMESPACE;

/** Reads the current part of the text, with these `StyleRule` bits beyond its dialect's. */
export function readStylesheet(format: Format, moreRules: i32): void {
  chooseDialect(format, moreRules);
  metaNamespace = NO_NAMESPACE;
  noteUnclosed(-1);
  // A byte-order mark has been narrowed to spaces of JavaScript's.
  let start = textStart;
  while (charAt(start) === Char.VerticalTab) start++;
  moveStyleTo(start);
  const stopsEarly = usesFilters() && hasStyleRule(StyleRule.StopsEarly);
  const end = stopsEarly ? min(findLastLoad(start) + 1, textEnd) : textEnd;
  let reach = start;
  while (styleEnd < end) {
    // The reader may end a statement long before the short cut would, which must not look again.
    if (usesFilters() && !hasStyleRule(StyleRule.Indented) && styleEnd >= reach) {
      moveStyleTo(skipPlainStatements(styleEnd, end));
      reach = shortCutReach;
    }
    readStatement();
  }
  if (unclosedSpan >= 0 && !hasStyleRule(StyleRule.ClosesAtEnd)) refuseUnclosed(unclosedSpan);
}

/** The compiler would refuse it. A list is still good if the rest of the text could add nothing. */
function refuseUnclosed(start: i32): void {
  if (!mayLoadStyles(start)) return;
  let cause = isQuote(charAt(start)) ? Failure.UnterminatedString : Failure.UnclosedBracket;
  if (charAt(start) === Char.Slash) cause = Failure.UnterminatedComment;
  noteFailure(cause, start, start + 1);
}

function skipMarkupCommentMarks(): void {
  while (true) {
    moveStyleTo(nextStyleStart(true));
    if (spells(styleEnd, '<!--')) moveStyleTo(styleEnd + '<!--'.length);
    else if (spells(styleEnd, '-->')) moveStyleTo(styleEnd + '-->'.length);
    else return;
  }
}

function readStatement(): void {
  if (hasStyleRule(StyleRule.MarkupComments)) skipMarkupCommentMarks();
  const token = nextStyleToken(true);
  const isMixinSign =
    hasStyleRule(StyleRule.Indented) && (token === Char.Equals || token === Char.Plus);
  if (isMixinSign && !isMarkupSpace(charAt(styleEnd))) readMixin();
  else if (token !== StyleToken.Name) readRest(token, Statement.Plain);
  else if (charAt(nextStyleStart(false)) === Char.Colon) readDeclaration();
  else if (charAt(styleStart) !== Char.At) readRest(token, Statement.Plain);
  else if (isStyleWord(IMPORT_RULE)) readImports();
  else if (isStyleWord(MODULE_RULES)) readModuleRule();
  else if (isStyleWord(FROM_STATEMENTS)) readRest(token, Statement.From);
  else if (hasStyleRule(StyleRule.SassSyntax) && isStyleWord('@include @mixin')) readMixin();
  else if (isStyleWord('@supports @namespace @document @-moz-document'))
    readRest(token, Statement.Naming);
  else readRest(token, Statement.Value);
}

function readRest(token: i32, kind: Statement): void {
  readValues(token, kind, Call.Other, 0);
}

/** From the name before a colon. It may yet be a selector. */
function readDeclaration(): void {
  const first = charAt(styleStart);
  let kind = Statement.Plain;
  if (spells(styleStart, '--')) kind = Statement.CustomProperty;
  else if (first === Char.Dollar || first === Char.At) kind = Statement.Variable;
  else if (isStyleWord(FROM_STATEMENTS)) kind = Statement.From;
  if (kind === Statement.CustomProperty) {
    nextStyleToken(false);
    setPlainText(hasStyleRule(StyleRule.SassSyntax));
  }
  readRest(nextStyleToken(false), kind);
}

/** Reads from the name of one of Sass's mixins, which is no function even if it is `url`. */
function readMixin(): void {
  skipToNextToken();
  let token = nextStyleToken(false);
  const mayLoad = token === StyleToken.Function || token === StyleToken.Name;
  const call = mayLoad && isLoadCss() ? Call.LoadCss : Call.Other;
  if (token === StyleToken.Name && charAt(nextStyleStart(false)) === Char.OpenParen)
    token = nextStyleToken(false);
  if (token === StyleToken.Function || token === Char.OpenParen)
    readValues(nextStyleToken(false), Statement.Value, call, 1);
  else readRest(token, Statement.Value);
}

/** Whether the current token is the `load-css` of `sass:meta`. */
function isLoadCss(): bool {
  if (metaNamespace === NO_NAMESPACE) return false;
  let name = styleStart;
  if (charAt(metaNamespace) !== Char.Star) {
    let known = metaNamespace;
    for (; isWordChar(charAt(known)) || charAt(known) === Char.Minus; known++)
      if (charAt(known) !== charAt(name++)) return false;
    if (charAt(name++) !== Char.Dot) return false;
  }
  return isOneOf(name, styleEnd - i32(charBefore(styleEnd) === Char.OpenParen), LOAD_CSS_MIXINS);
}

/** Skips the options that Less allows before a specifier, and returns the token after them. */
function firstSpecifierToken(): i32 {
  let token = nextStyleToken(false);
  if (token !== Char.OpenParen || !hasStyleRule(StyleRule.ImportOptions)) return token;
  while (token !== Char.CloseParen && !endsValues(token, Statement.Value, 0))
    token = nextStyleToken(false);
  return token === Char.CloseParen ? nextStyleToken(false) : token;
}

/** Reads the specifier that this token starts, if any, and then the conditions after it. */
function readSpecifier(token: i32, kind: Statement): i32 {
  let openCalls: i32 = 0;
  if (token === StyleToken.String) addStyleString(RecordKind.StyleImport, pathFlags());
  else if (token === StyleToken.Function && isStyleWord(URL_FUNCTION))
    openCalls = i32(!readUrl(RecordKind.StyleImport, pathFlags()));
  else if (
    kind === Statement.Import &&
    hasStyleRule(StyleRule.Indented) &&
    !endsValues(token, kind, 0)
  )
    readBareImport();
  else return readValues(token, Statement.Value, Call.Other, 0);
  return readValues(nextStyleToken(false), kind, Call.Other, openCalls);
}

function readImports(): void {
  const kind = hasStyleRule(StyleRule.ImportLists) ? Statement.Import : Statement.Value;
  while (readSpecifier(firstSpecifierToken(), kind) === NEXT_IMPORT) skipToNextToken();
}

function readModuleRule(): void {
  const isUse = isStyleWord('@use');
  skipToNextToken();
  const token = firstSpecifierToken();
  const isMeta = token === StyleToken.String && stringEnd === styleStart + 1 + 'sass:meta'.length;
  if (isUse && isMeta && spells(styleStart + 1, 'sass:meta')) {
    const next = nextStyleStart(false);
    const hasAlias = spells(next, 'as') && !isWordChar(charAt(next + 'as'.length));
    metaNamespace = hasAlias ? skipStyleSpaces(next + 'as'.length) : stringEnd - 'meta'.length;
  }
  readSpecifier(token, Statement.Value);
}
