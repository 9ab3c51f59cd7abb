// When a CommonJS module sets each of its exports, and when it replaces `module.exports`.

import { type Binding, membersOfExports, type Property, type Read, type Value } from './events.js';
import { isDefineProperty, isExportHelper, isObjectAssign } from './idioms.js';

export interface CommonjsExports {
  readonly properties: ReadonlyMap<string, Property>;
  /** The last assignment to `module.exports`. Whoever requires the module earlier gets another object. */
  readonly replacement: Property | undefined;
}

/** A property that is set on a top-level variable, which may turn out to hold the exports. */
interface Assignment extends Property {
  readonly object: string;
  readonly key: string;
}

const EXPORTS = 'exports';

/** The name of the variable that a value is, with `module.exports` as `exports`. */
function variableOf(value: Value | undefined): string | undefined {
  if (value?.type !== 'read') return undefined;
  if (membersOfExports(value)?.length === 0) return EXPORTS;
  return value.members.length === 0 ? String(value.root) : undefined;
}

export class CommonjsCollector {
  private readonly assignments: Assignment[] = [];
  /** The variables that hold the exports object. */
  private readonly aliases = new Set([EXPORTS]);
  private replacement: Property | undefined;

  /** For `a = b = value`. `declared` is the variable that the assignment initializes, if any. */
  noteAssignment(
    targets: readonly Read[],
    declared: string | undefined,
    value: Value | undefined,
    readyAt: number,
    isConditional: boolean,
  ): void {
    const source = variableOf(value);
    const isExports = source !== undefined && this.aliases.has(source);
    const replaces = targets.some((one) => one.root === 'module' && variableOf(one) === EXPORTS);
    if (replaces && !isExports && !isConditional) this.noteReplacement(value, readyAt);
    if (replaces || isExports)
      for (const name of [declared, source, ...targets.map(variableOf)])
        if (name !== undefined) this.aliases.add(name);
    // Compilers list every export as `undefined` first, and assign it later.
    if (value?.type === 'undefined') return;
    for (const target of targets) {
      const members = membersOfExports(target) ?? target.members;
      const object = membersOfExports(target) ? EXPORTS : String(target.root);
      if (members.length === 1 && members[0] !== 'prototype')
        this.assignments.push({ object, key: members[0], readyAt, value, isGetter: false });
    }
  }

  noteReplacement(value: Value | undefined, readyAt: number): void {
    this.replacement = { readyAt, value, isGetter: false };
    this.addEntries(EXPORTS, value, readyAt, false);
  }

  /** `key` is the second argument, if that is a string. */
  noteCall(
    callee: Read,
    values: (Value | undefined)[],
    key: string | undefined,
    end: number,
  ): void {
    const [first, second, descriptor] = values;
    const object = variableOf(first);
    if (object === undefined) return;
    if (isExportHelper(callee) && object.endsWith(EXPORTS)) {
      this.addEntries(EXPORTS, second, end, true);
    } else if (isObjectAssign(callee)) {
      for (const value of values.slice(1)) this.addEntries(object, value, end, false);
    } else if (isDefineProperty(callee) && key !== undefined && descriptor?.type === 'object') {
      const isGetter = descriptor.entries.has('get');
      const value = descriptor.entries.get(isGetter ? 'get' : 'value');
      this.assignments.push({ object, key, readyAt: end, value, isGetter });
    }
  }

  finish(bindings: ReadonlyMap<string, Binding>): CommonjsExports {
    for (const name of this.aliases) {
      const binding = bindings.get(name);
      if (binding) this.addEntries(name, binding.value, binding.readyAt, false);
    }
    const properties = new Map<string, Property>();
    for (const assignment of this.assignments) {
      const known = properties.get(assignment.key);
      if (this.aliases.has(assignment.object) && !(known && known.readyAt < assignment.readyAt))
        properties.set(assignment.key, assignment);
    }
    return { properties, replacement: this.replacement };
  }

  private addEntries(
    object: string,
    from: Value | undefined,
    readyAt: number,
    isGetter: boolean,
  ): void {
    if (from?.type !== 'object') return;
    for (const [key, value] of from.entries)
      this.assignments.push({ object, key, readyAt, value, isGetter });
  }
}
