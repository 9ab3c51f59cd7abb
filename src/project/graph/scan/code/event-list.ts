// Collects the events of one function or module, and leaves out those that may not happen.

import type { CommonjsCollector } from './commonjs-exports.js';
import type { Binding, CodeEvent, Read, Scope } from './events.js';
import type { ScriptText } from './outline.js';

/** What the top level of a module declares and exports. */
export interface ModuleDeclarations {
  readonly bindings: Map<string, Binding>;
  readonly commonjs: CommonjsCollector;
}

/** The state of the code that is being read. The readers change it as they enter and leave parts. */
export class EventList {
  isConditional = false;
  /** The code is in a `try` that has a `catch`. */
  isCaught = false;
  /** The code is in the operand of an `await`. */
  isAwaited = false;
  /** The function may have returned or awaited, so no later code is sure to run at once. */
  mayHaveLeft = false;
  /** The module waits for this code. It does not wait for an async function that it only calls. */
  blocksModule = true;

  constructor(
    readonly text: ScriptText,
    readonly events: CodeEvent[],
    public scope: Scope | undefined,
    readonly isFunction: boolean,
    /** Only the code that runs where it is written has these. */
    readonly module: ModuleDeclarations | undefined,
  ) {}

  get isCertain(): boolean {
    return !this.isConditional && !this.mayHaveLeft;
  }

  /** At the top level, conditional code counts too, since some run of the program executes it. */
  private get counts(): boolean {
    return !this.isFunction || this.isCertain;
  }

  /** The list for a function that is called here. */
  enterFunction(scope: Scope | undefined): EventList {
    const inner = new EventList(this.text, this.events, scope, true, this.module);
    inner.isCaught = this.isCaught;
    inner.blocksModule = this.blocksModule && this.isAwaited;
    return inner;
  }

  addRead(root: string | number, start: number, members: string[] = []): Read {
    const isConditional = !this.isCertain;
    const read: Read = {
      type: 'read',
      root,
      members,
      start,
      use: 'value',
      isConditional,
      isInFunction: this.isFunction,
    };
    if (this.counts && !this.isCaught) this.events.push(read);
    return read;
  }

  addCall(callee: Read, end: number): void {
    const isAwaited = this.isAwaited && this.blocksModule;
    if (this.isCertain && !this.isCaught)
      this.events.push({ type: 'call', callee, end, isAwaited });
  }

  /** Returns the read of its result. */
  addRequire(from: number): Read {
    if (this.counts) this.events.push({ type: 'require', from });
    return this.addRead(from, from);
  }

  addDynamicImport(from: number): void {
    if (this.isAwaited && this.blocksModule && this.counts)
      this.events.push({ type: 'await-import', from });
  }
}
