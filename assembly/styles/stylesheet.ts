// What a stylesheet loads. It reads a statement at a time: a declaration, a selector, or the prelude
// of an at-rule. Blocks need no care, since they only hold more statements.

import { IMAGE_SET_FUNCTIONS, MODULE_RULES, URL_FUNCTION } from '../loads';
import { dropRecordsFrom, recordsEnd } from '../output/records';
import { Format, RecordKind } from '../protocol';
import { Char, isMarkupSpace } from '../text/chars';
import { spells } from '../text/search';
import { charAt, textEnd, textStart } from '../text/source';
import { usesFilters } from '../text/work';
import { chooseDialect, hasStyleRule, StyleRule } from './dialects';
import { skipPlainStatements } from './plain-statements';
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
import { addStyleString, readBareImport, readUrl } from './urls';

const enum Statement {
  /** A declaration or a selector. Only its end tells which. */
  Plain,
  /** A custom property, a variable, or an at-rule that has no specifier of its own. */
  Value,
  Import,
  /** `@use 'a'` and the like, which name one file. */
  Module,
  /** `composes` and `@value`, of CSS modules. */
  From,
  /** Its `url()` is only a name. */
  Naming,
}

/** Reads the current part of the text. */
export function readStylesheet(format: Format): void {
  chooseDialect(format);
  // A byte-order mark has been narrowed to spaces of JavaScript's.
  let start = textStart;
  while (charAt(start) === Char.VerticalTab) start++;
  moveStyleTo(start);
  while (styleEnd < textEnd) {
    if (usesFilters() && !hasStyleRule(StyleRule.Indented))
      moveStyleTo(skipPlainStatements(styleEnd));
    readStatement();
  }
}

/** By its first token, a name. */
function statementKind(): Statement {
  if (charAt(styleStart) !== Char.At) {
    if (spells(styleStart, '--') || charAt(styleStart) === Char.Dollar) return Statement.Value;
    return isStyleWord('composes') && charAt(nextStyleStart(false)) === Char.Colon
      ? Statement.From
      : Statement.Plain;
  }
  if (charAt(nextStyleStart(false)) === Char.Colon) return Statement.Value;
  if (isStyleWord('@import')) return Statement.Import;
  if (isStyleWord('@value')) return Statement.From;
  if (isStyleWord('@namespace @document @-moz-document')) return Statement.Naming;
  return isStyleWord(MODULE_RULES) ? Statement.Module : Statement.Value;
}

function readStatement(): void {
  const firstRecord = recordsEnd;
  let token = nextStyleToken(true);
  let kind = token === StyleToken.Name ? statementKind() : Statement.Plain;
  if (kind === Statement.Import || kind === Statement.Module) token = readImports(kind);
  let depth: i32 = 0;
  /** The depth of the `image-set()` that the reader is in. */
  let imageSetDepth: i32 = -1;
  let previous: i32 = 0;
  let followsFrom = false;
  for (; !endsStatement(token, depth); previous = token, token = nextStyleToken(false)) {
    if (token === StyleToken.Name) {
      followsFrom = kind === Statement.From && isStyleWord('from');
    } else if (token === StyleToken.String) {
      if (followsFrom && previous === StyleToken.Name) addStyleString(RecordKind.StyleImport);
      else if (
        depth === imageSetDepth &&
        (previous === Char.Comma || previous === StyleToken.Function)
      )
        addStyleString(RecordKind.StyleUrl);
    } else if (token === StyleToken.Function) {
      if (isStyleWord(IMAGE_SET_FUNCTIONS)) imageSetDepth = depth + 1;
      if (!(isStyleWord(URL_FUNCTION) && readUrl(RecordKind.StyleUrl))) depth++;
    } else if (token === Char.OpenParen) {
      depth++;
    } else if (token === Char.CloseParen && depth > 0) {
      if (depth-- === imageSetDepth) imageSetDepth = -1;
    } else if (token === Char.Comma && kind === Statement.Plain) {
      // A list of selectors goes on in the next line, and one of values does not.
      skipToNextToken();
    } else if (token === StyleToken.LineEnd) {
      token = previous;
    } else if (
      token === Char.Colon &&
      kind === Statement.Plain &&
      depth === 0 &&
      isMarkupSpace(charAt(styleEnd))
    ) {
      // Sass lets a declaration have a block: `background: url(a) { size: 1px }`
      if (hasStyleRule(StyleRule.SassVariables)) kind = Statement.Value;
    }
  }
  const isSelector =
    (kind === Statement.Plain || kind === Statement.From) &&
    token === Char.OpenBrace &&
    depth === 0;
  if (isSelector || kind === Statement.Naming) dropRecordsFrom(firstRecord);
}

function endsStatement(token: i32, depth: i32): bool {
  if (token === Char.Semicolon || token === StyleToken.LineEnd) return depth === 0;
  return token === Char.OpenBrace || token === Char.CloseBrace || token === StyleToken.End;
}

/** Reads the specifiers that follow the keyword, and returns the token after them. */
function readImports(kind: Statement): i32 {
  if (kind === Statement.Module) skipToNextToken();
  let token = nextStyleToken(false);
  if (token === Char.OpenParen && hasStyleRule(StyleRule.ImportOptions)) {
    while (token !== Char.CloseParen && !endsStatement(token, 0)) token = nextStyleToken(false);
    if (token === Char.CloseParen) token = nextStyleToken(false);
  }
  while (!endsStatement(token, 0)) {
    if (token === StyleToken.String) {
      addStyleString(RecordKind.StyleImport);
    } else if (token === StyleToken.Function && isStyleWord(URL_FUNCTION)) {
      if (!readUrl(RecordKind.StyleImport) && nextStyleToken(false) !== Char.CloseParen)
        return Char.OpenParen;
    } else if (kind === Statement.Import && hasStyleRule(StyleRule.Indented)) {
      readBareImport();
    } else {
      break;
    }
    token = nextStyleToken(false);
    // After a condition, a comma belongs to that.
    if (token !== Char.Comma || kind !== Statement.Import || !hasStyleRule(StyleRule.ImportLists))
      break;
    skipToNextToken();
    token = nextStyleToken(false);
  }
  return token;
}
