// A stack with a frame for each open bracket. It is in memory, so that deep nesting cannot
// overflow the engine's.

import { INSPECTS, MIMICS_CJS_LEXER } from '../features';
import { Failure, FRAME_SIZE, FRAMES_ADDRESS, MAX_DEPTH } from '../protocol';
import { Char, closerFor } from '../text/chars';
import { charAt } from '../text/source';
import { frame, moveToFrame } from './stack';
import { State, setState } from './states';
import { fail, token } from './tokens';

/** Only the predicates below may rely on the order. */
export const enum FrameKind {
  Program,
  Block,
  ClassBody,

  Object,
  ObjectPattern,
  /** Parentheses or square brackets that need no care of their own. */
  Group,
  ForHead,
  Parameters,
  /** Those of a call, which no return type can follow. */
  Arguments,
  /** The body of Flow's `match`. */
  Cases,
  Substitution,
  JsxContainer,

  ImportArguments,
  /** From `class` to the `{` of its body. */
  ClassHead,
  /** From `@` to the end of its expression. */
  Decorator,
  JsxElement,
}

export function holdsStatements(kind: i32): bool {
  return kind <= FrameKind.Block;
}

/** Whether it holds statements or class members, where a line end can stand for a semicolon. */
export function hasSemicolons(kind: i32): bool {
  return kind <= FrameKind.ClassBody;
}

/** Whether all of its own tokens matter, so that it is never skimmed. */
export function needsEveryToken(kind: i32): bool {
  return kind >= FrameKind.ImportArguments;
}

/** What it holds may be text, or an argument that turns out to be part of a longer one. */
function isUnfinishedKind(kind: i32): bool {
  return (
    kind === FrameKind.Substitution ||
    kind === FrameKind.ImportArguments ||
    kind === FrameKind.JsxElement
  );
}

export function hasNoBracket(kind: i32): bool {
  return kind === FrameKind.Program || kind === FrameKind.ClassHead || kind === FrameKind.Decorator;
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
  /** The first argument of `import()` has ended. */
  PastFirstArgument = 32,
  /** The operand follows `+`, `<<`, `<` or the like: looser than `/`, and as tight as `as`. */
  InSum = 64,
  /** The frame's keys or elements are wanted for its record, a collection. */
  Collecting = 128,
  /** It is in a bracket other than `[`, which is what cjs-module-lexer counts as nested. */
  Nested = 256,
  /** A dependency may hang on how this frame, or an outer one, ends. It outlasts the statement. */
  Unfinished = 512,
  /** The frame holds the arguments of `createRequire`. */
  MakingRequire = 1024,
  /** The latest `match` started the statement. */
  MatchStatement = 2048,
  /** The operand is in the callee of a `new`, or of as many as `callees()` counts. */
  InCallee = 4096,
  /** The frame lies in a function. It outlasts the statement. */
  InFunction = 1 << 13,
  /** The operand is in the body of an arrow function that has no braces. */
  InArrow = 1 << 14,
  /** The case of Flow's `match` has had its `=>`. */
  PastPattern = 1 << 15,
  /** The frame holds the members of an enum. */
  InEnum = 1 << 16,
  /** The class or the member, or one of the parameters, has a decorator. */
  Decorated = 1 << 17,
  /** The frame holds the members of a decorated class. */
  InDecoratedClass = 1 << 18,
  /** The member of a class has had its key, so another word starts the next member. */
  PastKey = 1 << 19,
  Static = 1 << 20,
  Getter = 1 << 21,
  Setter = 1 << 22,
  /** The frame has had a `...`, which among parameters starts the last one. */
  InRest = 1 << 23,
  /** The operand is in the value of a field that is not static, which runs as a method does. */
  InField = 1 << 24,
}

const FUNCTION_MARKS = Mark.InFunction | Mark.InArrow | Mark.InField;
/** The marks that end with a member of a class. */
export const MEMBER_MARKS =
  Mark.Decorated | Mark.PastKey | Mark.Static | Mark.Getter | Mark.Setter | Mark.InField;

/** The record of a frame that has none. */
export const NO_RECORD = 0;

const enum FrameOffset {
  Kind = 0,
  Resume = 1,
  Callees = 2,
  Marks = 4,
  Start = 8,
  Questions = 12,
  Record = 16,
}

export function resetFrames(): void {
  moveToFrame(FRAMES_ADDRESS - FRAME_SIZE);
  pushFrame(FrameKind.Program, State.Statement, 0);
  setState(State.Statement);
}

/** `resume` is the state that follows the frame's closer. */
export function pushFrame(kind: i32, resume: i32, start: i32): void {
  if (frame >= FRAMES_ADDRESS + MAX_DEPTH * FRAME_SIZE) {
    fail(Failure.TooDeep, start);
    return;
  }
  let marks = isAmbient() ? Mark.InsideAmbient : 0;
  if (INSPECTS && kind !== FrameKind.Program) {
    marks |= isUnfinishedKind(kind) ? Mark.Unfinished : marksAmong(Mark.Unfinished);
    if (isInFunction()) marks |= Mark.InFunction;
  }
  if (MIMICS_CJS_LEXER && kind !== FrameKind.Program) {
    const nests = !hasNoBracket(kind) && charAt(start) !== Char.OpenBracket;
    if (nests || hasMark(Mark.Nested)) marks |= Mark.Nested;
  }
  moveToFrame(frame + FRAME_SIZE);
  store<u8>(frame, kind, FrameOffset.Kind);
  store<u8>(frame, resume, FrameOffset.Resume);
  store<i32>(frame, marks, FrameOffset.Marks);
  store<i32>(frame, start, FrameOffset.Start);
  setQuestions(0);
  setFrameRecord(NO_RECORD);
}

/** Returns the state that follows the frame. */
export function popFrame(): i32 {
  assert(frame > FRAMES_ADDRESS, 'the program frame was popped');
  const resume = load<u8>(frame, FrameOffset.Resume);
  moveToFrame(frame - FRAME_SIZE);
  return resume;
}

export function frameKind(): i32 {
  return load<u8>(frame, FrameOffset.Kind);
}

/** Whether the frame holds the parameters of a method or a constructor of a class. */
export function holdsMethodParameters(): bool {
  const outerKind = i32(load<u8>(frame - FRAME_SIZE, FrameOffset.Kind));
  return frameKind() === FrameKind.Parameters && outerKind === FrameKind.ClassBody;
}

export function frameStart(): i32 {
  return load<i32>(frame, FrameOffset.Start);
}

/**
 * The dynamic import whose arguments or template this frame holds, or the collection that it is.
 * Among statements, it is the start of the variable that is being declared. Among the members of a
 * class it is the start of the latest key, and among parameters the latest `ParameterType`.
 */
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

export function callees(): i32 {
  return hasMark(Mark.InCallee) ? load<u16>(frame, FrameOffset.Callees) : 0;
}

export function setCallees(count: i32): void {
  store<u16>(frame, count, FrameOffset.Callees);
  if (count > 0) addMarks(Mark.InCallee);
  else removeMarks(Mark.InCallee);
}

/** Those of the given marks that the frame has. */
export function marksAmong(marks: i32): i32 {
  return load<i32>(frame, FrameOffset.Marks) & marks;
}

export function hasMark(marks: i32): bool {
  return marksAmong(marks) !== 0;
}

export function addMarks(marks: i32): void {
  store<i32>(frame, load<i32>(frame, FrameOffset.Marks) | marks, FrameOffset.Marks);
}

export function removeMarks(marks: i32): void {
  store<i32>(frame, marksAmong(~marks), FrameOffset.Marks);
}

/** Whether cjs-module-lexer would count this position, in a frame that is still open, as nested. */
export function isNestedAt(position: i32): bool {
  let outer = frame;
  while (load<i32>(outer, FrameOffset.Start) > position) outer -= FRAME_SIZE;
  return (load<i32>(outer, FrameOffset.Marks) & Mark.Nested) !== 0;
}

export function isInFunction(): bool {
  return hasMark(FUNCTION_MARKS);
}

/** Whether the frame around the innermost one is in a function. */
export function isOuterInFunction(): bool {
  return (load<i32>(frame - FRAME_SIZE, FrameOffset.Marks) & FUNCTION_MARKS) !== 0;
}

export function isAmbient(): bool {
  return hasMark(Mark.Ambient | Mark.InsideAmbient);
}

/** Whether the current token closes the innermost frame. */
export function closesFrame(): bool {
  const kind = frameKind();
  if (kind === FrameKind.Substitution) return token === Char.CloseBrace;
  return !hasNoBracket(kind) && token === closerFor(charAt(frameStart()));
}

/** Moves to the state after a semicolon, written or implied. */
export function endElement(): void {
  const kind = frameKind();
  setQuestions(0);
  removeMarks(Mark.Declaring | Mark.InSum | Mark.InCallee | Mark.InArrow | MEMBER_MARKS);
  if (holdsStatements(kind)) setState(State.Statement);
  else setState(kind === FrameKind.ClassBody ? State.Member : State.Operand);
}
