// The bindings of `var`, `let`, `const` and `using`, with their patterns.

import { INSPECTS } from '../../features';
import { noteDeclaredValue } from '../../phrases/awaited';
import { Char } from '../../text/chars';
import { Word } from '../../text/words';
import {
  addMarks,
  FrameKind,
  frameKind,
  frameRecord,
  hasMark,
  holdsStatements,
  Mark,
  marksAmong,
  NO_RECORD,
  setFrameRecord,
} from '../../tokens/frames';
import { advanceTo, State, setState } from '../../tokens/states';
import {
  eat,
  isNameOnSameLine,
  Token,
  token,
  tokenEnd,
  tokenStart,
  word,
} from '../../tokens/tokens';
import { noteWatchedName } from '../commonjs/names';
import { readDeclaredName } from '../modules/exported-names';
import { openWatchedBracket } from './brackets';
import { noteValue } from './values';

export function beginBindings(): void {
  addMarks(Mark.Declaring);
  setState(State.Binding);
}

export function readBinding(): void {
  if (INSPECTS && holdsDeclarations())
    setFrameRecord(token === Token.Name ? tokenStart : NO_RECORD);
  if (token === Token.Name) {
    noteWatchedName();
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

/** Whether a binding here is a whole variable, and no part of a pattern. */
function holdsDeclarations(): bool {
  return holdsStatements(frameKind()) || frameKind() === FrameKind.ForHead;
}

/** For an `=` after an operand. The first after a variable, past any type, gives it its value. */
export function noteEquals(): void {
  if (!hasMark(Mark.Declaring) || !holdsDeclarations() || frameRecord() === NO_RECORD) return;
  noteDeclaredValue(frameRecord(), tokenEnd);
  setFrameRecord(NO_RECORD);
}

function openPattern(kind: i32, inside: i32): void {
  const exporting = marksAmong(Mark.Exporting);
  openWatchedBracket(kind, inside, State.Complete);
  addMarks(Mark.Declaring | exporting);
}

/** Reads on from `name` if it is the `let`, `using` or `await using` of a declaration. */
export function readVariablesWord(name: i32): bool {
  if (name === Word.Await && word === Word.Using) {
    const start = tokenStart;
    advanceTo(State.Operator);
    if (isNameOnSameLine()) beginBindings();
    // Otherwise it was the operand `using`.
    else noteValue(start);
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
