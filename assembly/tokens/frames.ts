// What the tokenizer expects next, and a stack with a frame for each open bracket.
//
// The stack is in memory, and no reader recurses, so deep nesting cannot overflow the engine's.

import { Failure, FRAME_SIZE, FRAMES_ADDRESS, MAX_DEPTH } from '../protocol';
import { Char } from '../text/chars';
import { eat, fail, Token, token, tokenStart } from './tokens';

/** The order matters: a state before `Operand` can start a declaration, one after it cannot. */
export const enum State {
  Statement,
  /** Within a statement, after `export`, `declare`, `abstract`, `async` or a decorator. */
  Declaration,
  /** After `export default`, where `function` declares but `{` opens an object. */
  DefaultExport,
  Operand,
  /** A name or a pattern of `var`, `let` or `const`. */
  Binding,
  /** The modifiers and key of a class or object member. */
  Member,
  /** After an operand. */
  Operator,
  /** After `a++` or `a as T`, which an operator can continue but a call cannot. */
  Postfix,
  /** After `() => {}` or `let a`, which no operator can continue. */
  Complete,
  JsxTag,
  JsxChildren,
}

export const enum FrameKind {
  // Frames that hold statements or class members, where a line end can stand for a semicolon.
  Program,
  Block,
  ClassBody,

  Object,
  ObjectPattern,
  /** Parentheses or square brackets that need no care of their own. */
  Group,
  ForHead,
  Parameters,
  DecoratorArguments,
  Substitution,
  JsxContainer,

  // Frames whose own tokens all matter, so that they are never skimmed.
  ImportArguments,
  /** From `class` to the `{` of its body. */
  ClassHead,
  JsxElement,
}

/** What is known of the statement or list element that a frame is in the middle of. */
export const enum Mark {
  /** A comma leads to another binding. */
  Declaring = 1,
  /** The names that it declares are exports. */
  Exporting = 2,
  /** A colon ends a `case` label. */
  InCase = 4,
  /** It is a `type`, an `interface` or a `declare`, which compile to nothing. */
  Ambient = 8,
  /** An outer frame is ambient. Unlike the other marks, this one outlasts the statement. */
  InsideAmbient = 16,
}

/** The record of a frame that has none. */
export const NO_RECORD = 0;

const enum FrameOffset {
  Kind = 0,
  Resume = 1,
  Marks = 2,
  Start = 4,
  Questions = 8,
  Record = 12,
}

export let state: i32 = State.Statement;
/** The address of the innermost frame. */
export let frame: i32 = FRAMES_ADDRESS;

export function resetContext(): void {
  frame = FRAMES_ADDRESS - FRAME_SIZE;
  pushFrame(FrameKind.Program, State.Statement, 0);
  state = State.Statement;
}

export function setState(next: i32): void {
  state = next;
}

/** `resume` is the state that follows the frame's closer. */
export function pushFrame(kind: i32, resume: i32, start: i32): void {
  if (frame >= FRAMES_ADDRESS + MAX_DEPTH * FRAME_SIZE) {
    fail(Failure.TooDeep, start);
    return;
  }
  const marks = isAmbient() ? Mark.InsideAmbient : 0;
  frame += FRAME_SIZE;
  store<u8>(frame, kind, FrameOffset.Kind);
  store<u8>(frame, resume, FrameOffset.Resume);
  store<u8>(frame, marks, FrameOffset.Marks);
  store<i32>(frame, start, FrameOffset.Start);
  setQuestions(0);
  setFrameRecord(NO_RECORD);
}

/** Returns the state that follows the frame. */
export function popFrame(): i32 {
  assert(frame > FRAMES_ADDRESS, 'the program frame was popped');
  const resume = load<u8>(frame, FrameOffset.Resume);
  frame -= FRAME_SIZE;
  return resume;
}

export function unwindTo(outerFrame: i32): void {
  frame = outerFrame;
}

export function frameKind(): i32 {
  return load<u8>(frame, FrameOffset.Kind);
}

export function atTopLevel(): bool {
  return frame === FRAMES_ADDRESS;
}

export function frameStart(): i32 {
  return load<i32>(frame, FrameOffset.Start);
}

/** The dynamic import whose arguments or template this frame holds. */
export function frameRecord(): i32 {
  return load<i32>(frame, FrameOffset.Record);
}

export function setFrameRecord(record: i32): void {
  store<i32>(frame, record, FrameOffset.Record);
}

/** How many `?` in this frame still wait for their colon. */
export function questions(): i32 {
  return load<i32>(frame, FrameOffset.Questions);
}

export function setQuestions(count: i32): void {
  store<i32>(frame, count, FrameOffset.Questions);
}

/** Those of the given marks that the frame has. */
export function marksAmong(marks: i32): i32 {
  return load<u8>(frame, FrameOffset.Marks) & marks;
}

export function hasMark(marks: i32): bool {
  return marksAmong(marks) !== 0;
}

export function addMarks(marks: i32): void {
  store<u8>(frame, load<u8>(frame, FrameOffset.Marks) | marks, FrameOffset.Marks);
}

export function removeMarks(marks: i32): void {
  store<u8>(frame, marksAmong(~marks), FrameOffset.Marks);
}

export function isAmbient(): bool {
  return hasMark(Mark.Ambient | Mark.InsideAmbient);
}

/** Moves to the state after a semicolon, written or implied. */
export function endElement(): void {
  const kind = frameKind();
  setQuestions(0);
  removeMarks(Mark.Declaring);
  if (kind <= FrameKind.Block) state = State.Statement;
  else state = kind === FrameKind.ClassBody ? State.Member : State.Operand;
}

/** Ends a statement that nothing but its semicolon can continue. */
export function endStatement(): void {
  eat(Char.Semicolon);
  endElement();
}

/** Fails at the current token. At the end of the text, it blames what is still open. */
export function failUnexpected(): void {
  const kind = frameKind();
  if (token !== Token.End) fail(Failure.UnexpectedToken, tokenStart);
  else if (atTopLevel() || kind === FrameKind.ClassHead) fail(Failure.UnexpectedEnd, tokenStart);
  else if (kind === FrameKind.Substitution) fail(Failure.UnterminatedTemplate, frameStart());
  else if (kind === FrameKind.JsxElement) fail(Failure.UnclosedElement, frameStart());
  else fail(Failure.UnclosedBracket, frameStart());
}

export function expect(kind: i32): void {
  if (!eat(kind)) failUnexpected();
}
