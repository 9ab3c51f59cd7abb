// Variable bindings, and the declarations that start with a word that can also be a name.

import { Char } from '../text/chars';
import { Word } from '../text/words';
import { openBlock, openBracket, openWatchedBracket } from '../tokenizer/brackets';
import {
  addMarks,
  endStatement,
  FrameKind,
  frameKind,
  isAmbient,
  Mark,
  marksAmong,
  State,
  setState,
  state,
} from '../tokenizer/context';
import {
  advance,
  eat,
  isAnyWord,
  isNameOnSameLine,
  startsLine,
  Token,
  token,
  word,
} from '../tokenizer/tokens';
import { readDeclaredName } from './exported-names';
import { advanceTo, keepDeclaring } from './operands';
import { skipTypeGroup, skipTypeParameters } from './type-groups';
import { skipType, skipTypeList } from './types';

export function beginBindings(): void {
  addMarks(Mark.Declaring);
  setState(State.Binding);
}

export function readBinding(): void {
  if (token === Token.Name) {
    readDeclaredName();
    setState(State.Complete);
  } else if (token === Char.OpenBracket) {
    openPattern(FrameKind.Group, State.Binding);
  } else if (token === Char.OpenBrace) {
    openPattern(FrameKind.ObjectPattern, State.Member);
  } else if (!eat(Token.Spread)) {
    setState(State.Operand);
  }
}

function openPattern(kind: i32, inside: i32): void {
  const exporting = marksAmong(Mark.Exporting);
  openWatchedBracket(kind, inside, State.Complete);
  addMarks(Mark.Declaring | exporting);
}

/**
 * Reads on from `name`, the token before the current one, if it starts a TypeScript declaration.
 * Two words on one line are no expression, so this cannot misread JavaScript.
 */
export function readDeclarationWord(name: i32): bool {
  if (name === Word.Global && token === Char.OpenBrace && isAmbient()) {
    openBlock(State.Statement);
    return true;
  }
  // After `export` or `declare` no expression can follow, so a line end does not matter.
  if (state !== State.Declaration && startsLine()) return false;
  if (name === Word.Declare) {
    if (!isAnyWord() || isOperatorWord()) return false;
    addMarks(Mark.Ambient);
    setState(State.Declaration);
  } else if (name === Word.Abstract && token === Word.Class) {
    keepDeclaring();
  } else if (name === Word.Interface && token === Token.Name) {
    readInterface();
  } else if (state === State.DefaultExport) {
    // `export default type as T`
    return false;
  } else if (name === Word.Type && token === Token.Name) {
    readTypeAlias();
  } else if (name === Word.Namespace || name === Word.Module) {
    if (token !== Token.Name && token !== Token.String) return false;
    readNamespace();
  } else {
    return false;
  }
  return true;
}

function isOperatorWord(): bool {
  return (
    word === Word.In || word === Word.Instanceof || word === Word.As || word === Word.Satisfies
  );
}

/** Reads on from `name` if it is the `let`, `using` or `await using` of a declaration. */
export function readVariablesWord(name: i32): bool {
  if (name === Word.Await && word === Word.Using) {
    advanceTo(State.Operator);
    // Otherwise it was the operand `using`.
    if (isNameOnSameLine()) beginBindings();
    return true;
  }
  // `for (using of a)` loops over a variable named `using`.
  const declares =
    name === Word.Using
      ? isNameOnSameLine() && !(word === Word.Of && frameKind() === FrameKind.ForHead)
      : name === Word.Let &&
        (token === Token.Name || token === Char.OpenBracket || token === Char.OpenBrace);
  if (declares) beginBindings();
  return declares;
}

function readTypeAlias(): void {
  addMarks(Mark.Ambient);
  readDeclaredName();
  skipTypeParameters();
  if (eat(Char.Equals)) skipType();
  endStatement();
}

function readInterface(): void {
  addMarks(Mark.Ambient);
  readDeclaredName();
  skipTypeParameters();
  if (token === Word.Extends) skipTypeList();
  if (token === Char.OpenBrace) skipTypeGroup();
  setState(State.Statement);
}

function readNamespace(): void {
  if (!eat(Token.String)) readDeclaredName();
  while (eat(Char.Dot)) advance();
  if (token === Char.OpenBrace) openBlock(State.Statement);
  else endStatement();
}

export function readEnum(): void {
  advanceTo(State.Operand);
  if (token !== Token.Name) return;
  readDeclaredName();
  if (token === Char.OpenBrace) openBracket(FrameKind.Object, State.Member, State.Statement);
}
