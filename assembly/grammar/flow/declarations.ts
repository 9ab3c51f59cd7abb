// The declarations that Flow has and TypeScript lacks, or has in another form.

import { isFlow, mayBeFlow } from '../../mode';
import { follows } from '../../phrases/matching';
import { Char, startsName } from '../../text/chars';
import { Word } from '../../text/words';
import { hasMark, Mark } from '../../tokens/frames';
import { State, setState } from '../../tokens/states';
import { advance, eat, peekChar, Token, token, tokenStart, word } from '../../tokens/tokens';
import { openGroup } from '../core/brackets';
import { readClassTail } from '../core/classes';
import { readSignature } from '../core/functions';
import { endStatement } from '../core/semicolons';
import { noteHoistedFunction } from '../core/values';
import { readDeclaredName } from '../modules/exported-names';
import { opensSignature } from '../types/flow';
import { skipReturnType, skipSignature } from '../types/function-types';
import { skipObjectType } from '../types/object-types';
import { skipAnnotation, skipHeritage, TypeContext } from '../types/types';
import { readTypeAlias } from '../typescript/declarations';

/** Reads on from `name`, the token before the current one, if it starts such a declaration. */
export function readFlowDeclarationWord(name: i32): bool {
  if (name === Word.Opaque && word === Word.Type) {
    advance();
    readTypeAlias();
  } else if (
    (name === Word.Component || name === Word.Hook) &&
    token === Token.Name &&
    !startsCast()
  ) {
    noteHoistedFunction();
    readDeclaredName();
    readSignature(State.Statement);
  } else if (name === Word.Record && token === Token.Name && !startsRecordCast()) {
    readDeclaredName();
    readClassTail(State.Statement);
  } else if (name === Word.Module && token === Char.Dot && hasMark(Mark.Ambient)) {
    // `declare module.exports: A`
    advance();
    advance();
    skipAnnotation();
    endStatement();
  } else {
    return false;
  }
  return true;
}

/** `record as T` casts a variable, and `record as<T> {}` declares a record. */
function startsRecordCast(): bool {
  return word === Word.As && peekChar() !== Char.OpenBrace && peekChar() !== Char.LessThan;
}

export function startsComponentOrHook(): bool {
  if (!(isFlow() || mayBeFlow()) || (word !== Word.Component && word !== Word.Hook)) return false;
  return startsName(peekChar()) || peekChar() === Char.Backslash;
}

/** `hook as T` casts a variable, and `hook as() {}` declares a hook. */
function startsCast(): bool {
  return word === Word.As && !opensSignature();
}

/** The parameters of `declare function` are those of a type, and need no names. */
export function readDeclaredSignature(): void {
  skipSignature();
  skipFlowResult();
  if (token === Char.OpenParen && follows(tokenStart, '% checks')) openGroup(State.Operator);
  else endStatement();
}

/** `: A`, or a component's `renders A`. */
export function skipFlowResult(): void {
  if (eat(Char.Colon) || word === Word.Renders) skipReturnType(TypeContext.Plain);
}

/** From after the name of `declare class`, whose body is an object type. */
export function readDeclaredClass(): void {
  if (token !== Char.OpenBrace) skipHeritage();
  if (token === Char.OpenBrace) skipObjectType();
  setState(State.Statement);
}

/** After `declare export default` comes a type, unless it is one of these. */
export function startsFlowDeclaration(): bool {
  if (startsComponentOrHook()) return true;
  return (
    token === Word.Class || token === Word.Function || token === Word.Enum || word === Word.Async
  );
}
