// For `Mode.Outline`: says what each token means for the order in which a module's code runs.

import { addToOutline, isOutlining, setOutlining } from '../../output/outline';
import { OutlineKind } from '../../protocol';
import { Char } from '../../text/chars';
import { charAt } from '../../text/source';
import { skipName, skipTrivia } from '../../text/spans';
import { Word } from '../../text/words';
import { FrameKind, isAmbient } from '../../tokens/frames';
import { frame } from '../../tokens/stack';
import { followsOperand, State, state } from '../../tokens/states';
import { isAnyWord, Token, token, tokenEnd, tokenStart, word } from '../../tokens/tokens';

const NO_FRAME = 0;

/** The frame of the function body that is being left out of the outline. */
let bodyFrame: i32 = NO_FRAME;

export function resetOutlining(): void {
  bodyFrame = NO_FRAME;
}

export function outlineRange(kind: OutlineKind, start: i32, end: i32): void {
  if (isOutlining() && !isAmbient()) addToOutline(kind, start, end);
}

export function outlineTokenAs(kind: OutlineKind): void {
  if (isOutlining()) outlineRange(kind, tokenStart, tokenEnd);
}

/** Adds an entry with no text of its own, before the current token. */
export function outlineBoundary(kind: OutlineKind): void {
  if (isOutlining()) outlineRange(kind, tokenStart, tokenStart);
}

export function outlineName(kind: OutlineKind, start: i32): void {
  if (isOutlining()) outlineRange(kind, start, skipName(start));
}

/** Adds the `.b.c` of a tag such as `<a.b.c>`, whose first name starts here. */
export function outlineTagMembers(start: i32): void {
  let dot = skipTrivia(skipName(start));
  while (isOutlining() && charAt(dot) === Char.Dot) {
    const member = skipTrivia(dot + 1);
    outlineName(OutlineKind.Member, member);
    dot = skipTrivia(skipName(member));
  }
}

/** For the current token, a bracket whose frame starts in the state `inside`. */
export function outlineOpener(kind: FrameKind, inside: State): void {
  outlineTokenAs(inside === State.Binding ? OutlineKind.Pattern : kindOfBracket(kind));
}

/** Leaves out the function body whose frame has just been opened at this brace. */
export function skipBodyInOutline(brace: i32): void {
  if (!isOutlining() || isAmbient()) return;
  addToOutline(OutlineKind.FunctionBody, brace, brace + 1);
  bodyFrame = frame;
  setOutlining(false);
}

/** For the current token, which closes the innermost frame. */
export function outlineCloser(): void {
  if (frame === bodyFrame) {
    bodyFrame = NO_FRAME;
    setOutlining(true);
  }
  outlineTokenAs(OutlineKind.Closer);
}

/** For the token that the main loop is about to hand to a reader. */
export function outlineToken(): void {
  const kind = state === State.Member ? kindAmongMembers() : kindInExpression();
  if (kind !== OutlineKind.None) outlineTokenAs(kind);
}

function kindOfBracket(kind: FrameKind): OutlineKind {
  if (kind === FrameKind.Block) return OutlineKind.Block;
  if (kind === FrameKind.ClassBody) return OutlineKind.ClassBody;
  if (kind === FrameKind.Object) return OutlineKind.Object;
  if (kind === FrameKind.ObjectPattern) return OutlineKind.Pattern;
  if (kind === FrameKind.Parameters) return OutlineKind.Parameters;
  if (kind === FrameKind.Arguments) return OutlineKind.Arguments;
  if (kind === FrameKind.ImportArguments) return OutlineKind.ImportArguments;
  if (kind === FrameKind.Cases) return OutlineKind.Cases;
  if (token === Char.OpenParen) return OutlineKind.Parentheses;
  if (token !== Char.OpenBracket) return OutlineKind.Substitution;
  return state === State.Operator ? OutlineKind.Index : OutlineKind.Brackets;
}

function kindAmongMembers(): OutlineKind {
  if (isAnyWord() || token === Token.String || token === Token.Number) return OutlineKind.Key;
  if (token === Char.Equals) return OutlineKind.Assignment;
  if (token === Token.Spread) return OutlineKind.Spread;
  if (token === Char.Semicolon) return OutlineKind.End;
  return token === Char.Comma ? OutlineKind.Comma : OutlineKind.None;
}

function kindInExpression(): OutlineKind {
  switch (token) {
    case Token.Name:
      return kindOfName();
    case Token.String:
      return OutlineKind.String;
    case Char.Comma:
      return OutlineKind.Comma;
    case Char.Semicolon:
      return OutlineKind.End;
    case Token.Arrow:
      return OutlineKind.Arrow;
    case Token.Spread:
      return OutlineKind.Spread;
    case Char.Dot:
      return tokenEnd - tokenStart > 1 ? OutlineKind.OptionalChain : OutlineKind.None;
    case Char.Backtick:
      return followsOperand() ? OutlineKind.TaggedTemplate : OutlineKind.Other;
    case Char.Equals:
      // Where an operand belongs, this is the end of `+=` or `===`.
      return followsOperand() ? OutlineKind.Assignment : OutlineKind.Other;
    case Char.Exclamation:
      return followsOperand() ? OutlineKind.None : OutlineKind.Other;
    case Token.Operator:
      return charAt(tokenStart + 1) === Char.Equals ? OutlineKind.Other : OutlineKind.Logical;
    // These may belong to a type, so their readers decide.
    case Char.Question:
    case Char.Colon:
    case Char.LessThan:
      return OutlineKind.None;
    default:
      return kindOfKeyword();
  }
}

/** The readers add a name once they know that it is a value or is declared. */
function kindOfName(): OutlineKind {
  if (followsOperand()) return word === Word.Of ? OutlineKind.Of : OutlineKind.None;
  if (word === Word.Await) return OutlineKind.Await;
  if (word === Word.Let || word === Word.Using) return OutlineKind.Lexical;
  return word === Word.Namespace || word === Word.Module ? OutlineKind.Namespace : OutlineKind.None;
}

function kindOfKeyword(): OutlineKind {
  switch (token) {
    case Word.If:
    case Word.Else:
    case Word.For:
    case Word.While:
    case Word.Switch:
      return OutlineKind.Branch;
    case Word.Try:
      return OutlineKind.Try;
    case Word.Catch:
      return OutlineKind.Catch;
    case Word.Return:
      return OutlineKind.Return;
    case Word.New:
      return OutlineKind.New;
    case Word.Extends:
      return OutlineKind.Extends;
    case Word.Instanceof:
      return OutlineKind.Instanceof;
    case Word.Void:
      return OutlineKind.Void;
    case Word.Function:
      return OutlineKind.Function;
    case Word.Class:
      return OutlineKind.Class;
    case Word.Var:
      return OutlineKind.Var;
    case Word.Const:
      return OutlineKind.Lexical;
    case Word.Import:
      return OutlineKind.Import;
    case Word.Export:
      return OutlineKind.Export;
    default:
      return OutlineKind.Other;
  }
}
