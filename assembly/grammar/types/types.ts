// The reader of types. It only finds where a type ends, and any `import()` in it.
//
// Each rule is a function that returns false, having stopped at the token in the way, if its text
// is not there. The rules accept more than the grammar does, but nothing more that is an expression.

import { inMode, isFlow } from '../../mode';
import { noteTypeSyntax } from '../../output/header';
import { Mode } from '../../protocol';
import { Char } from '../../text/chars';
import { Word } from '../../text/words';
import { advance, eat, peekChar, startsLine, Token, token, word } from '../../tokens/tokens';
import { skipFlowOperand, skipFlowPrefixes } from './flow';
import { skipFunctionTypeHead, skipPredicateHead, startsFunctionType } from './function-types';
import { skipTypeArguments } from './generics';
import { enterGroup, leaveGroup, skipNestedType } from './groups';
import { skipPrimaryType, skipTypeName } from './primary-types';
import { isSpeculating } from './speculation';

export const enum TypeContext {
  Plain = 0,
  /** After `extends`, where a second one can only be the constraint of `infer`. */
  NoConditional = 1,
  /** The return type of an arrow function, which `=>` follows. */
  BeforeArrow = 2,
}

export function skipType(): bool {
  return skipTypeIn(TypeContext.Plain);
}

/** `A extends B ? C : D`. Chains of these are long, so only `B` takes recursion. */
export function skipTypeIn(outerContext: i32): bool {
  if (!isSpeculating) noteTypeSyntax();
  let context = outerContext;
  let openBranches: i32 = 0;
  while (true) {
    if (startsFunctionType()) {
      if (!skipFunctionTypeHead()) return false;
      context &= ~TypeContext.NoConditional;
      if (skipPredicateHead()) continue;
    } else if (!skipUnion(context)) {
      return false;
    } else if (isFlow() && !(context & TypeContext.BeforeArrow) && eat(Token.Arrow)) {
      // `A => B`
      if (skipPredicateHead()) continue;
    } else if (!(context & TypeContext.NoConditional) && startsCondition()) {
      advance();
      if (!skipNestedType(TypeContext.NoConditional)) return false;
      // With no `?` it was a constraint: `[infer U extends V]`
      if (eat(Char.Question)) {
        openBranches++;
        continue;
      }
    }
    if (openBranches-- === 0) return true;
    if (!eat(Char.Colon)) return false;
  }
}

function startsCondition(): bool {
  // On a new line it is the key of the next member. Flow's members always have separators.
  return token === Word.Extends && (isFlow() || !startsLine());
}

/** `| A & B | C` */
function skipUnion(context: i32): bool {
  do {
    while (isUnionOperator()) advance();
    if (!skipOperatorType(context)) return false;
  } while (isUnionOperator());
  return true;
}

function isUnionOperator(): bool {
  if (isFlow() && token === Char.Bar) return peekChar() !== Char.CloseBrace;
  return token === Char.Bar || token === Char.Ampersand;
}

/** `keyof readonly A[]` */
function skipOperatorType(context: i32): bool {
  if (isFlow()) skipFlowPrefixes();
  while (isTypeOperator() || isNonNullMark()) {
    const isInfer = word === Word.Infer;
    advance();
    if (isInfer) return skipInferredName(context);
  }
  return isFlow() ? skipFlowOperand(context) : skipPrimaryType() && skipIndexes();
}

/** Before a dot, these words name a namespace. */
function isTypeOperator(): bool {
  const isWord =
    word === Word.Keyof || word === Word.Readonly || word === Word.Unique || word === Word.Infer;
  return isWord && peekChar() !== Char.Dot;
}

/** The `U extends V` of `infer`. Where it may start a conditional type, it is left to that rule. */
function skipInferredName(context: i32): bool {
  if (!eat(Token.Name)) return false;
  return !(context & TypeContext.NoConditional && eat(Word.Extends)) || skipNestedType(context);
}

/** TypeScript parses JSDoc's `!T` and `T!` in any type, so `a < b! > (c)` is a call. */
function isNonNullMark(): bool {
  return token === Char.Exclamation && inMode(Mode.TypeScript);
}

/** `[]`, `[K]`, and Flow's `?.[K]` */
export function skipIndexes(): bool {
  while (true) {
    if (isFlow() && token === Char.Dot && peekChar() === Char.OpenBracket) advance();
    else if ((token !== Char.OpenBracket && !isNonNullMark()) || startsLine()) return true;
    if (!eat(Char.Exclamation) && !skipBracketedType()) return false;
  }
}

/** `(A)` or `[A]` */
export function skipBracketedType(): bool {
  return leaveGroup(!enterGroup() || skipType());
}

/** `: A`, if it is there. */
export function skipAnnotation(): bool {
  return !eat(Char.Colon) || skipType();
}

/** `extends A, B<C>`, `implements D`, or Flow's `mixins E` */
export function skipHeritage(): void {
  do {
    advance();
    // Only a name can stand here, so it may be that of a type operator.
    if (token === Token.Name) skipTypeName(false);
    if (token === Char.LessThan) skipTypeArguments();
  } while (token === Char.Comma || token === Word.Extends || (isFlow() && token === Token.Name));
}
