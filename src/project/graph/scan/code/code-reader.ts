// Walks an outline in the order in which its code runs, and lists the reads, calls and loads.
// Statements, expressions and classes contain each other, so one class reads them all.

import { assign, declare, type Targets } from './assignments.js';
import type { EventList } from './event-list.js';
import {
  type ClassCode,
  type Code,
  type FunctionCode,
  isCode,
  type ObjectValue,
  type Use,
  type Value,
} from './events.js';
import {
  ARRAY_METHODS,
  enumeratesArguments,
  isArrayFrom,
  isInteropHelper,
  namesInFunction,
} from './idioms.js';
import { Cursor, Kind, type Token } from './outline.js';
import { isLocal, scopeOf } from './scopes.js';

/** The local name of the value of `export default`. No identifier can clash with it. */
export const DEFAULT_BINDING = '*default*';

const UNDEFINED: Value = { type: 'undefined' };

function useAs(value: Value | undefined, use: Use): void {
  if (value?.type === 'read') value.use = use;
}

function splitStatements(tokens: readonly Token[]): Token[][] {
  const statements: Token[][] = [];
  let current: Token[] = [];
  for (const token of tokens) {
    if (token.kind !== Kind.End) current.push(token);
    // A lone semicolon is a statement too, as in `while (a);`.
    else if (current.length > 0 || token.end > token.start) {
      statements.push(current);
      current = [];
    }
  }
  if (current.length > 0) statements.push(current);
  return statements;
}

export class CodeReader {
  /** The value of the first `return`, or of an arrow's expression. */
  returned: Value | undefined;
  /** Some statement does more than import, export a list, or declare a function. */
  runsCode = false;

  constructor(private readonly list: EventList) {}

  readStatements(tokens: readonly Token[]): void {
    const { list } = this;
    const { isConditional, isCaught, scope } = list;
    const statements = splitStatements(tokens);
    for (let index = 0; index < statements.length; index++) {
      const statement = statements[index];
      const kind = statement[0]?.kind;
      // A head such as `if (a)` is a statement of its own here, and governs the next one.
      if (kind === Kind.Try) {
        list.isCaught ||= statements[index + 2]?.[0]?.kind === Kind.Catch;
      } else if (kind === Kind.Branch || kind === Kind.Catch) {
        this.readHead(statement);
      } else {
        if (kind !== undefined) this.readStatement(statement);
        list.isConditional = isConditional;
        list.isCaught = isCaught;
        list.scope = scope;
      }
    }
  }

  /** Reads what runs when a function is called, or a class is constructed. */
  readCode(code: Code): void {
    const { list } = this;
    if (code.type === 'class') {
      if (code.base) list.addCall(code.base, code.base.start);
      for (const field of code.fields) this.readList(field);
      if (code.ownConstructor) this.readCode(code.ownConstructor);
      return;
    }
    const hasBraces = code.body[0]?.kind === Kind.FunctionBody;
    const tokens = hasBraces ? list.text.tokensOfBody(code.body[0]) : code.body;
    list.scope = scopeOf(list.text, code.scope, tokens, code.parameters);
    if (hasBraces) this.readStatements(tokens);
    else [this.returned] = this.readList(tokens);
  }

  private readHead(statement: Token[]): void {
    const { list } = this;
    const [keyword, ...rest] = statement;
    const head = rest.at(-1);
    const isCatch = keyword.kind === Kind.Catch;
    list.scope = scopeOf(list.text, list.scope, rest, isCatch ? head : undefined);
    if (!isCatch) this.readList(rest);
    list.isConditional = true;
    this.runsCode = true;
  }

  private readStatement(tokens: Token[]): void {
    const { list } = this;
    const cursor = new Cursor(tokens);
    this.readDecorators(cursor);
    const isExported = cursor.takeIf(Kind.Export) !== undefined;
    const isDefault = cursor.takeIf(Kind.Default) !== undefined;
    this.readDecorators(cursor);
    if (cursor.peek() === Kind.Import && [Kind.None, Kind.Declared].includes(cursor.peek(1))) {
      this.readImportEquals(cursor);
      return;
    }
    if (cursor.isAtEnd) return;
    const kind = cursor.peek();
    const isStrictDirective = kind === Kind.String && list.text.keyOf(tokens[0]) === 'use strict';
    const isBareVariable =
      tokens.at(-1)?.kind === Kind.Declared && !tokens.some((one) => one.kind === Kind.Assignment);
    if (kind !== Kind.Function && !isStrictDirective && !isBareVariable) this.runsCode = true;
    if (kind === Kind.Function || kind === Kind.Class) {
      this.readDeclaration(cursor);
    } else if (kind === Kind.Enum || kind === Kind.Namespace || cursor.peek(1) === Kind.Enum) {
      this.readEnumOrNamespace(cursor);
    } else if (kind === Kind.Block) {
      this.readBlock(cursor.take());
    } else if (kind === Kind.Return) {
      const value = this.readList(tokens.slice(1)).at(-1);
      if (!list.mayHaveLeft) this.returned = value;
      list.mayHaveLeft = true;
    } else if (isDefault) {
      const value = this.readExpression(cursor);
      declare(list, DEFAULT_BINDING, { kind: 'lexical', readyAt: cursor.offset, value });
    } else if (isExported && cursor.takeIf(Kind.Assignment)) {
      list.module?.commonjs.noteReplacement(this.readExpression(cursor), cursor.offset);
    } else {
      const [value] = this.readList(tokens.slice(cursor.index));
      const isBareRequire = tokens.length === 2 && tokens[1].kind === Kind.Arguments;
      if (isBareRequire && value?.type === 'read') value.use = 'none';
    }
  }

  private readBlock({ children }: Token): void {
    const { list } = this;
    const { scope } = list;
    // A function's own scope already has the names of its blocks.
    if (!list.isFunction) list.scope = scopeOf(list.text, scope, children);
    this.readStatements(children);
    list.scope = scope;
  }

  /** `import a = require('b')` is a `require`. An alias such as `import A = b.A` may be a type. */
  private readImportEquals(cursor: Cursor): void {
    const { list } = this;
    cursor.take();
    const name = cursor.takeIf(Kind.Declared);
    const specifier = cursor.takeIf(Kind.String);
    if (!name || !specifier) return;
    const value = list.addRequire(specifier.start + 1);
    declare(list, list.text.nameOf(name), { kind: 'lexical', readyAt: specifier.end, value });
    this.runsCode = true;
  }

  private readDeclaration(cursor: Cursor): void {
    const { list } = this;
    const kind = cursor.peek() === Kind.Class ? 'class' : 'function';
    const name = cursor.tokens.find((token) => token.kind === Kind.Declared);
    const value = this.readOperand(cursor);
    // An overload has no body, and the implementation follows it.
    if (kind === 'function' && cursor.tokens.at(-1)?.kind !== Kind.FunctionBody) return;
    const readyAt = kind === 'class' ? cursor.offset : 0;
    declare(list, name ? list.text.nameOf(name) : DEFAULT_BINDING, { kind, readyAt, value });
  }

  private readEnumOrNamespace(cursor: Cursor): void {
    const { list } = this;
    const kind = cursor.takeIf(Kind.Lexical) ? 'const-enum' : 'var';
    cursor.take();
    const name = cursor.takeIf(Kind.Declared);
    if (name) declare(list, list.text.nameOf(name), { kind, readyAt: name.end, value: undefined });
    if (cursor.peek() === Kind.Block) this.readBlock(cursor.take());
    else if (cursor.peek() === Kind.Object) this.readObject(cursor.take());
  }

  /** Reads expressions or declarators with commas between, and returns the value of each. */
  private readList(tokens: readonly Token[]): (Value | undefined)[] {
    const cursor = new Cursor(tokens);
    const kind = cursor.takeIf(Kind.Var) ? 'var' : 'lexical';
    const values: (Value | undefined)[] = [];
    for (; !cursor.isAtEnd; cursor.index++) values.push(this.readExpression(cursor, kind));
    return values;
  }

  private readExpression(cursor: Cursor, kind: Targets['kind'] = 'lexical'): Value | undefined {
    const { list } = this;
    const { isConditional } = list;
    let targets: Targets | undefined;
    let value: Value | undefined;
    let hasOperator = false;
    while (!cursor.endsExpression) {
      const next = cursor.peek();
      if (next === Kind.Declared || next === Kind.Pattern) {
        targets = { declared: cursor.take(), kind, assigned: [] };
      } else if (next === Kind.Assignment) {
        cursor.take();
        targets ??= { declared: undefined, kind, assigned: [] };
        if (value?.type === 'read') targets.assigned.push(value);
        value = undefined;
        hasOperator = false;
      } else if (next === Kind.Logical || next === Kind.Question) {
        cursor.take();
        list.isConditional = hasOperator = true;
      } else {
        hasOperator ||= next === Kind.Other || next === Kind.Instanceof || next === Kind.Of;
        value = this.readOperand(cursor);
      }
    }
    list.isConditional = isConditional;
    if (hasOperator) value = undefined;
    if (targets) assign(list, targets, value, cursor.offset);
    return value;
  }

  /** Reads at least one token: an operand with its prefix and its suffixes, or an operator. */
  private readOperand(cursor: Cursor): Value | undefined {
    const { list } = this;
    if (cursor.peek(1) === Kind.Arrow) return this.readArrow(cursor);
    const token = cursor.take();
    switch (token.kind) {
      case Kind.Await:
        return this.readAwaited(cursor);
      case Kind.Void:
        this.readPrefixed(cursor, 'value');
        return UNDEFINED;
      case Kind.Instanceof:
        return this.readPrefixed(cursor, 'instanceof');
      case Kind.Spread:
      case Kind.Of:
        return this.readPrefixed(cursor, 'destructure');
      case Kind.New:
        return cursor.endsExpression || cursor.peek() === Kind.New
          ? undefined
          : this.readSuffixes(cursor, this.readPrimary(cursor, cursor.take()), true);
      case Kind.Import: {
        const specifier = cursor.takeIf(Kind.ImportArguments)?.children;
        if (specifier?.[0]?.kind === Kind.String) list.addDynamicImport(specifier[0].start + 1);
        else if (specifier) this.readList(specifier);
        return this.readSuffixes(cursor, undefined, false);
      }
      default: {
        const isEmptyArray = token.kind === Kind.Brackets && token.children.length === 0;
        // The callback of `[].map` never runs.
        if (isEmptyArray) cursor.takeIf(Kind.Member);
        return this.readSuffixes(cursor, this.readPrimary(cursor, token), false);
      }
    }
  }

  private readPrefixed(cursor: Cursor, use: Use): undefined {
    if (!cursor.endsExpression) useAs(this.readOperand(cursor), use);
    return undefined;
  }

  private readAwaited(cursor: Cursor): undefined {
    const { list } = this;
    const { isAwaited } = list;
    list.isAwaited = true;
    this.readPrefixed(cursor, 'value');
    list.isAwaited = isAwaited;
    if (list.isFunction) list.mayHaveLeft = true;
    return undefined;
  }

  private readPrimary(cursor: Cursor, token: Token): Value | undefined {
    const { list } = this;
    switch (token.kind) {
      case Kind.Value: {
        const name = list.text.nameOf(token);
        if (name === 'undefined') return UNDEFINED;
        return isLocal(name, list.scope) ? undefined : list.addRead(name, token.start);
      }
      case Kind.Parentheses:
        return this.readList(token.children).at(-1);
      case Kind.Brackets:
      case Kind.Substitution:
        this.readList(token.children);
        return undefined;
      case Kind.Object:
        return this.readObject(token);
      case Kind.Function:
        return this.readFunction(cursor);
      case Kind.Class:
        return this.readClass(cursor);
      case Kind.Decorator:
        this.readDecorator(token);
        return undefined;
      default:
        return undefined;
    }
  }

  /** Reads the members, indexes and calls after an operand. With `isNew`, the first call constructs. */
  private readSuffixes(
    cursor: Cursor,
    first: Value | undefined,
    isNew: boolean,
  ): Value | undefined {
    const { list } = this;
    const { isConditional } = list;
    let value = first;
    let method = '';
    let use: Use = isNew ? 'construct' : 'call';
    for (; ; cursor.index++) {
      const kind = cursor.peek();
      const token = cursor.tokens[cursor.index];
      const isStringIndex =
        kind === Kind.Index &&
        token.children.length === 1 &&
        token.children[0].kind === Kind.String;
      if (kind === Kind.Member || isStringIndex) {
        method = list.text.keyOf(isStringIndex ? token.children[0] : token);
        if (value?.type === 'read') value.members.push(method);
        else if (method !== 'call' && method !== 'apply') value = undefined;
        continue;
      }
      if (kind === Kind.Arguments) {
        value = this.readCall(value, method, token, use);
        use = 'call';
      } else if (kind === Kind.TaggedTemplate) {
        value = this.invoke(value, 'call', token.end);
      } else if (kind === Kind.Index) {
        useAs(value, 'property');
        value = void this.readList(token.children);
      } else if (kind === Kind.OptionalChain) {
        list.isConditional = true;
        value = undefined;
      } else {
        break;
      }
      method = '';
    }
    if (use === 'construct') value = this.invoke(value, use, cursor.offset);
    list.isConditional = isConditional;
    return value;
  }

  private readCall(
    callee: Value | undefined,
    method: string,
    call: Token,
    use: Use,
  ): Value | undefined {
    const { list } = this;
    const { children, end } = call;
    if (children.length > 0 && list.text.isRequired(children[0]))
      return list.addRequire(children[0].start + 1);
    const values = this.readList(children);
    if (callee?.type === 'read') {
      const [first] = values;
      if (first?.type === 'read' && typeof first.root === 'number' && isInteropHelper(callee))
        return first;
      if (enumeratesArguments(callee)) for (const value of values) useAs(value, 'enumerate');
      if (isArrayFrom(callee)) this.invoke(values[1], 'call', end);
      const key = children.find(({ kind }) => kind === Kind.String);
      list.module?.commonjs.noteCall(callee, values, key && list.text.keyOf(key), end);
    }
    if (ARRAY_METHODS.has(method) && (isCode(values[0]) || values.length === 1))
      // Only a comparison function may be undefined.
      this.invoke(values[0], /^(sort|toSorted)$/.test(method) ? 'value' : 'call', end);
    return this.invoke(callee, use, end);
  }

  /** Code that is written in place is read at once. The call of a name is followed later. */
  private invoke(callee: Value | undefined, use: Use, end: number): undefined {
    const { list } = this;
    if (callee?.type === 'read') {
      callee.use = use;
      list.addCall(callee, end);
    } else if (isCode(callee) && list.isCertain) {
      new CodeReader(list.enterFunction(callee.scope)).readCode(callee);
    }
    return undefined;
  }

  private functionOf(parameters: Token, body: Token[]): FunctionCode {
    const { text, scope } = this.list;
    return { type: 'function', text, scope, parameters, body };
  }

  private readArrow(cursor: Cursor): FunctionCode {
    const parameters = cursor.take();
    cursor.take();
    return this.functionOf(parameters, cursor.takeExpression());
  }

  /** Reads on after the keyword or the key. To call a generator runs none of its code. */
  private readFunction(cursor: Cursor): FunctionCode | undefined {
    const isGenerator = cursor.takeIf(Kind.Generator) !== undefined;
    cursor.takeIf(Kind.Declared);
    const parameters = cursor.takeIf(Kind.Parameters);
    const body = cursor.takeIf(Kind.FunctionBody);
    return parameters && body && !isGenerator ? this.functionOf(parameters, [body]) : undefined;
  }

  private readObject({ children }: Token): ObjectValue {
    const { text } = this.list;
    const entries: ObjectValue['entries'] = new Map();
    for (const cursor = new Cursor(children); !cursor.isAtEnd; cursor.index++) {
      // The last of several words is the key, and the others are modifiers. A shorthand has none.
      let key = cursor.peek() === Kind.Value ? children[cursor.index] : undefined;
      while (cursor.peek() === Kind.Key) key = cursor.take();
      if (cursor.takeIf(Kind.Spread)) this.readPrefixed(cursor, 'enumerate');
      const method = cursor.peek() === Kind.Parameters ? this.readFunction(cursor) : undefined;
      const value = this.readExpression(cursor) ?? method;
      if (key) entries.set(text.keyOf(key), value);
    }
    return { type: 'object', entries };
  }

  private readDecorators(cursor: Cursor): void {
    while (cursor.peek() === Kind.Decorator) this.readDecorator(cursor.take());
  }

  private readDecorator({ children, end }: Token): void {
    this.invoke(this.readList(children)[0], 'call', end);
  }

  /** Reads on after the keyword. */
  private readClass(cursor: Cursor): ClassCode {
    const { text, scope } = this.list;
    cursor.takeIf(Kind.Declared);
    const value =
      cursor.takeIf(Kind.Extends) && !cursor.isAtEnd ? this.readOperand(cursor) : undefined;
    useAs(value, 'extend');
    const base = value?.type === 'read' ? value : undefined;
    const code: ClassCode = {
      type: 'class',
      text,
      scope,
      base,
      fields: [],
      ownConstructor: undefined,
    };
    const body = cursor.takeIf(Kind.ClassBody);
    if (body) this.readMembers(new Cursor(body.children), code);
    return code;
  }

  private readMembers(cursor: Cursor, code: ClassCode): void {
    const { text } = this.list;
    let decorators: Token[] = [];
    let key: Token | undefined;
    let parameters: Token | undefined;
    while (!cursor.isAtEnd) {
      const token = cursor.take();
      const { kind } = token;
      if (kind === Kind.Key) key = token;
      else if (kind === Kind.Parameters) parameters = token;
      else if (kind === Kind.Metadata) this.readMetadata(token, decorators);
      else if (kind === Kind.Brackets) this.readList(token.children);
      else if (kind === Kind.Block) this.readBlock(token);
      else if (kind === Kind.Assignment) this.readExpression(cursor);
      else if (kind === Kind.FieldAssignment) code.fields.push(cursor.takeExpression());
      else if (kind === Kind.FunctionBody && parameters && key && text.keyOf(key) === 'constructor')
        code.ownConstructor = this.functionOf(parameters, [token]);

      // The decorators of parameters run with the class too.
      for (const decorator of kind === Kind.Parameters ? token.children : [token]) {
        if (decorator.kind !== Kind.Decorator) continue;
        this.readDecorator(decorator);
        decorators.push(decorator);
      }
      if (kind === Kind.End || kind === Kind.FunctionBody) decorators = [];
    }
  }

  private readMetadata(type: Token, decorators: Token[]): void {
    const { text } = this.list;
    const isForward = decorators.some((one) =>
      namesInFunction(text.textOf(one), text.textOf(type)),
    );
    const name = text.nameOf(type);
    if (isLocal(name, this.list.scope)) return;
    const read = this.list.addRead(name, type.start, text.qualifiersAfter(type));
    read.use = isForward ? 'forward-metadata' : 'metadata';
  }
}
