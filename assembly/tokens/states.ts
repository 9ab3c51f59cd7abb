// What the grammar expects next.

import { advance } from './tokens';

/** Only the predicates below may rely on the order. */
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

export let state: i32 = State.Statement;

export function setState(next: i32): void {
  state = next;
}

export function advanceTo(next: i32): void {
  state = next;
  advance();
}

/** After a modifier, a declaration may still follow, but the statement has begun. */
export function keepDeclaring(): void {
  if (state === State.Statement) state = State.Declaration;
}

/** Whether `{` would open a block, and `let` would declare. */
export function expectsStatement(): bool {
  return state <= State.Declaration;
}

/** Whether `function` and `class` would declare. */
export function expectsDeclaration(): bool {
  return state <= State.DefaultExport;
}

export function expectsOperand(): bool {
  return state <= State.Operand;
}

export function followsOperand(): bool {
  return state >= State.Operator;
}

export function isInElement(): bool {
  return state >= State.JsxTag;
}
