// What a piece of code does when it runs, as far as the order of loading depends on it.

import type { ScriptText, Token } from './outline.js';

/** What the code does with a value that it reads. */
export type Use =
  | 'value'
  | 'call'
  | 'construct'
  | 'extend'
  | 'instanceof'
  | 'destructure'
  /** It reads or writes a property that `members` does not list. */
  | 'property'
  /** It reads every property, as `{ ...a }` and `Object.values(a)` do. */
  | 'enumerate'
  | 'metadata'
  /** Decorator metadata, beside a decorator that names the class in a function. */
  | 'forward-metadata'
  /** The value is not read: it is assigned to, or is the result of a bare `require`. */
  | 'none';

/** A name and the properties after it, such as `cart.LIMIT`. */
export interface Read {
  readonly type: 'read';
  /** A top-level name, or for `require('a')` the offset of the specifier. */
  readonly root: string | number;
  readonly members: string[];
  readonly start: number;
  use: Use;
  readonly isConditional: boolean;
  readonly isInFunction: boolean;
  /** Its last member is not written out. It is one of the names of a namespace that is enumerated. */
  readonly isEnumerated?: true;
}

export interface Call {
  readonly type: 'call';
  readonly callee: Read;
  /** The offset at which the arguments have been evaluated. */
  readonly end: number;
  readonly isAwaited: boolean;
}

export interface Load {
  readonly type: 'require' | 'await-import';
  /** The offset of the specifier. */
  readonly from: number;
}

export type CodeEvent = Read | Call | Load;

/** The names that the enclosing functions and blocks declare. */
export interface Scope {
  readonly names: ReadonlySet<string>;
  readonly outer: Scope | undefined;
}

export interface FunctionCode {
  readonly type: 'function';
  readonly text: ScriptText;
  readonly scope: Scope | undefined;
  readonly parameters: Token;
  /** One `FunctionBody`, or the tokens of an arrow's expression. */
  readonly body: readonly Token[];
}

export interface ClassCode {
  readonly type: 'class';
  readonly text: ScriptText;
  readonly scope: Scope | undefined;
  readonly base: Read | undefined;
  /** The initializer of each field that is not static. */
  readonly fields: Token[][];
  ownConstructor: FunctionCode | undefined;
}

export type Code = FunctionCode | ClassCode;

export interface ObjectValue {
  readonly type: 'object';
  readonly entries: Map<string, Value | undefined>;
}

/** What is known of the value of an expression. */
export type Value = Read | Code | ObjectValue | { readonly type: 'undefined' };

export interface Binding {
  /** A `'lexical'` name and a class have a temporal dead zone, and a `'function'` is hoisted. */
  readonly kind: 'lexical' | 'class' | 'var' | 'function' | 'const-enum';
  /** The offset from which it is initialized. */
  readonly readyAt: number;
  readonly value: Value | undefined;
}

/** A property that CommonJS code gives its exports. */
export interface Property {
  readonly readyAt: number;
  readonly value: Value | undefined;
  /** The value is a function that gives the property anew at each read, as compilers emit it. */
  readonly isGetter: boolean;
}

export function isCode(value: Value | undefined): value is Code {
  return value?.type === 'function' || value?.type === 'class';
}

/** The members after `exports` or `module.exports`, if the read starts with one of those. */
export function membersOfExports({ root, members }: Read): string[] | undefined {
  if (root === 'exports') return members;
  return root === 'module' && members[0] === 'exports' ? members.slice(1) : undefined;
}
