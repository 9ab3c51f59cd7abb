// TypeScript's declarations: `declare`, `type`, `interface`, `namespace` and `enum`.

import { INSPECTS } from '../../features';
import { isFlow, mayBeFlow, wantsValues } from '../../mode';
import { OutlineKind } from '../../protocol';
import { Char } from '../../text/chars';
import { Word } from '../../text/words';
import { addMarks, FrameKind, isAmbient, Mark } from '../../tokens/frames';
import { advanceTo, keepDeclaring, State, setState, state } from '../../tokens/states';
import { advance, eat, isAnyWord, startsLine, Token, token, word } from '../../tokens/tokens';
import { openBlock, openBracket } from '../core/brackets';
import { outlineTokenAs } from '../core/outlining';
import { endStatement } from '../core/semicolons';
import { readFlowDeclarationWord } from '../flow/declarations';
import { readDeclaredName } from '../modules/exported-names';
import { readExport } from '../modules/exports';
import { skipTypeParameters } from '../types/generics';
import { skipObjectType } from '../types/object-types';
import { skipAnnotation, skipHeritage, skipType } from '../types/types';

/**
 * Reads on from `name`, the token before the current one, if it starts a TypeScript declaration.
 * Two words on one line are no expression, so this cannot misread JavaScript.
 */
export function readDeclarationWord(name: i32, nameStart: i32): bool {
  if (name === Word.Global && token === Char.OpenBrace && isAmbient()) {
    openBlock(State.Statement);
    return true;
  }
  // After `export` or `declare` no expression can follow, so a line end does not matter.
  if (state !== State.Declaration && startsLine()) return false;
  if ((isFlow() || mayBeFlow()) && readFlowDeclarationWord(name)) return true;
  if (name === Word.Declare) {
    if (!isAnyWord() || isOperatorWord()) return false;
    addMarks(Mark.Ambient);
    setState(State.Declaration);
    if (isFlow() && token === Word.Export) readExport(nameStart);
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

export function readTypeAlias(): void {
  addMarks(Mark.Ambient);
  readDeclaredName();
  readAliasTail();
}

export function readAliasTail(): void {
  skipTypeParameters();
  if (isFlow()) skipAnnotation();
  if (eat(Char.Equals)) skipType();
  endStatement();
}

function readInterface(): void {
  addMarks(Mark.Ambient);
  readDeclaredName();
  readInterfaceTail();
}

export function readInterfaceTail(): void {
  skipTypeParameters();
  if (token === Word.Extends) skipHeritage();
  if (token === Char.OpenBrace) skipObjectType();
  setState(State.Statement);
}

function readNamespace(): void {
  if (!eat(Token.String)) readDeclaredName();
  while (eat(Char.Dot)) advance();
  if (token === Char.OpenBrace) openBlock(State.Statement);
  else endStatement();
}

export function readEnum(): void {
  outlineTokenAs(OutlineKind.Enum);
  advanceTo(State.Operand);
  if (token !== Token.Name) return;
  readDeclaredName();
  // Flow's `of string`
  while (INSPECTS && token === Token.Name) advance();
  if (token !== Char.OpenBrace) return;
  openBracket(FrameKind.Object, State.Member, State.Statement);
  if (wantsValues()) addMarks(Mark.InEnum);
}
