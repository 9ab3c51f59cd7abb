// The types that no operator binds: names, literals, and those in brackets.

import { isFlow } from '../../mode';
import { Char, startsName } from '../../text/chars';
import { charAt } from '../../text/source';
import { skipTrivia } from '../../text/spans';
import { isKeywordType, isValueWord, Word } from '../../text/words';
import { closesFrame, NO_RECORD } from '../../tokens/frames';
import { frame } from '../../tokens/stack';
import { setState, state } from '../../tokens/states';
import {
  advance,
  eat,
  isAnyWord,
  peekChar,
  startsLine,
  Token,
  token,
  tokenEnd,
  tokenStart,
  word,
} from '../../tokens/tokens';
import { continueTemplate, openTemplate } from '../core/templates';
import { skipTypeArguments } from './generics';
import { continuesGroup, descend, enterGroup, leaveGroup, reachCloser } from './groups';
import { readImportType } from './import-types';
import { skipObjectType } from './object-types';
import { isSpeculating } from './speculation';
import { skipBracketedType, skipType } from './types';

export function skipPrimaryType(): bool {
  switch (token) {
    case Token.Name:
      if (word === Word.Await && isSpeculating) return false;
      return skipTypeName(isKeywordType(word));
    case Word.Typeof:
      advance();
      if (token === Word.Import) return skipPrimaryType();
      return isAnyWord() && skipTypeName(false);
    case Word.Import:
      return readImportType() && skipNameSuffixes();
    case Char.OpenParen:
      return skipBracketedType();
    case Char.OpenBracket:
      return leaveGroup(!enterGroup() || skipTupleElements());
    case Char.OpenBrace:
      return skipObjectType();
    case Char.Backtick:
      return skipTemplateType();
    case Char.Minus:
      advance();
      return eat(Token.Number);
    case Token.String:
    case Token.Number:
    case Word.Void:
    case Word.Const:
      advance();
      return true;
    default:
      return false;
  }
}

/** `A.B<C>`. A keyword takes no arguments, so `a as number < b` compares. */
export function skipTypeName(isKeyword: bool): bool {
  const isValue = isValueWord(word);
  advance();
  return (isKeyword && (isValue || token !== Char.Dot)) || skipNameSuffixes();
}

function skipNameSuffixes(): bool {
  // The token stands for `?.` too, which no name has: `a < b?.c > /d/`
  while (token === Char.Dot && charAt(tokenStart) === Char.Dot) {
    advance();
    if (!eat(Token.Name)) return false;
  }
  return token !== Char.LessThan || (startsLine() && !isFlow()) || skipTypeArguments();
}

/** `A, b?: B, ...C[], D?` */
function skipTupleElements(): bool {
  do {
    // Flow has `+a: A`, and a last `...` alone.
    if (eat(Token.Spread) && isFlow() && closesFrame()) break;
    if (isFlow() && (token === Char.Plus || (token === Char.Minus && startsName(peekChar()))))
      advance();
    skipLabel();
    eat(Token.Spread);
    if (!skipType()) return false;
    eat(Char.Question);
  } while (continuesGroup());
  return true;
}

/** Whether the token is the word of `a:` or `a?:`. Any word will do. */
export function isLabel(): bool {
  if (!isAnyWord() && !(isFlow() && token === Token.String)) return false;
  const next = skipTrivia(tokenEnd);
  return charAt(charAt(next) === Char.Question ? skipTrivia(next + 1) : next) === Char.Colon;
}

export function skipLabel(): void {
  if (!isLabel()) return;
  advance();
  eat(Char.Question);
  advance();
}

/** `a${B}c` in backticks. */
function skipTemplateType(): bool {
  const outerFrame = frame;
  const outerState = state;
  for (openTemplate(NO_RECORD); frame !== outerFrame; continueTemplate()) {
    if (!reachCloser(!descend() || skipType())) return false;
  }
  setState(outerState);
  return true;
}
