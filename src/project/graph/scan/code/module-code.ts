// What a module's top level does, and what each of its functions does when it is called.

import { remember } from '../../../remember.js';
import { CodeReader, DEFAULT_BINDING } from './code-reader.js';
import { CommonjsCollector, type CommonjsExports } from './commonjs-exports.js';
import { EventList } from './event-list.js';
import type { Binding, Code, CodeEvent, Value } from './events.js';
import { type ScriptText, tokensOf } from './outline.js';

export { DEFAULT_BINDING };

export interface ModuleCode extends CommonjsExports {
  readonly events: readonly CodeEvent[];
  readonly bindings: ReadonlyMap<string, Binding>;
  /** Some statement does more than import, export a list, or declare a function. */
  readonly runsCode: boolean;
}

export interface Body {
  readonly events: readonly CodeEvent[];
  readonly returned: Value | undefined;
}

/** `outlines` has the lexer's entries for each script of the file. */
export function readModuleCode(text: ScriptText, outlines: readonly Int32Array[]): ModuleCode {
  const events: CodeEvent[] = [];
  const module = { bindings: new Map<string, Binding>(), commonjs: new CommonjsCollector() };
  const reader = new CodeReader(new EventList(text, events, undefined, false, module));
  for (const entries of outlines) reader.readStatements(tokensOf(entries, 0));
  const { properties, replacement } = module.commonjs.finish(module.bindings);
  return { events, bindings: module.bindings, runsCode: reader.runsCode, properties, replacement };
}

const bodies = new WeakMap<Code, Body>();

/** Few functions are called at load, so each is read only when a call reaches it. */
export function bodyOf(code: Code): Body {
  return remember(bodies, code, () => {
    const events: CodeEvent[] = [];
    const reader = new CodeReader(new EventList(code.text, events, code.scope, true, undefined));
    reader.readCode(code);
    return { events, returned: reader.returned };
  });
}
