// Follows a read to the code that defines its value, and lists what must have run before it.

import type { Definitions } from '../link/definitions.js';
import { edgeAt, type Module, type ModuleEdge } from '../link/module.js';
import type { Project } from '../link/project.js';
import {
  type Binding,
  type Code,
  isCode,
  membersOfExports,
  type Read,
  type Value,
} from '../scan/code/events.js';
import { bodyOf } from '../scan/code/module-code.js';
import type { ImportedName, NameRecord } from '../scan/scan-names.js';

/** Something that a module must have done by the time of a read. */
export interface Requirement {
  /**
   * - `'import'`: it has run an import or a re-export. ES modules bind these before anything runs.
   * - `'star'`: its `export *` has copied the name. Only CommonJS copies names.
   * - `'binding'`, `'property'`: it has initialized a variable, or set a property of its exports.
   * - `'replacement'`: it has made its last assignment to `module.exports`.
   * - `'copy'`: the read from which it has copied the value did not give `undefined`.
   */
  readonly kind: 'import' | 'star' | 'binding' | 'property' | 'replacement' | 'copy';
  readonly module: Module;
  /** The place in that module which it must have passed. */
  readonly offset: number;
  /** How many of the read's members are part of the name. */
  readonly memberCount: number;
  /** The next property that is read from the value, if any, and how many are. */
  readonly nextMember: string | undefined;
  readonly pendingCount: number;
  /** The read has not left the reader's own module yet. */
  readonly isLocal: boolean;
  /** The module that defines the value. */
  definer: Module;
  bindingKind: Binding['kind'] | undefined;
  /** For `'star'`, the module that exports the name itself. */
  exporter: Module | undefined;
  /** For `'copy'`, that read. */
  copied: Read | undefined;
}

export interface Origin {
  readonly requirements: Requirement[];
  /** The first import or `require` that the read goes through. */
  edge: ModuleEdge | undefined;
  /** The modules that it goes through. A test that mocks one of them reads something else. */
  readonly modules: Module[];
  /** How the value is declared, if that is known. */
  kind: Binding['kind'] | 'type' | undefined;
  /** The function or class that a call of the value runs. */
  callee: { module: Module; code: Code; isHoisted: boolean } | undefined;
  /** The module whose exports the value is. */
  namespace: Module | undefined;
}

type Step = (() => Step) | undefined;

/** A chain of re-exports or aliases that is longer than this is taken to be a cycle. */
const MAX_STEPS = 1000;
const ASSET: Binding = { kind: 'lexical', readyAt: 0, value: undefined };

export interface OriginContext {
  readonly project: Project;
  readonly definitions: Definitions;
  /** Whether the module may be unfinished when the read runs. */
  mayBeUnfinished(module: Module): boolean;
}

class Trace {
  readonly origin: Origin = {
    requirements: [],
    edge: undefined,
    modules: [],
    kind: undefined,
    callee: undefined,
    namespace: undefined,
  };
  /** The properties that are still to be read, the next one last. */
  private readonly pending: string[] = [];
  private ownPendingCount: number;
  /** While more members than this are pending, the trace follows a value that was copied earlier. */
  private copyDepth: number | undefined;
  private isHoisted = false;

  constructor(
    private readonly context: OriginContext,
    private readonly read: Read,
    /** The reader's imports have all been evaluated. */
    private readonly hasImported: boolean,
  ) {
    this.ownPendingCount = read.members.length;
  }

  /** Each method returns the next step, so that a long chain needs no recursion. */
  reference(module: Module, read: Read): Step {
    const names = this.context.project.scanNames(module);
    if (!names) return undefined;
    const { root } = read;
    const ofExports = names.isCommonjs ? membersOfExports(read) : undefined;
    const members = ofExports ?? read.members;
    for (let index = members.length - 1; index >= 0; index--) this.pending.push(members[index]);
    if (ofExports) return this.exportsOf(module);
    if (typeof root === 'number') return this.required(module, root);
    const imported = names.importedNames.get(root);
    if (imported) return this.imported(module, imported);
    const binding = names.code.bindings.get(root);
    return binding && this.binding(module, binding);
  }

  private require(
    kind: Requirement['kind'],
    module: Module,
    offset: number,
  ): Requirement | undefined {
    if (this.copyDepth !== undefined) return undefined;
    const requirement: Requirement = {
      kind,
      module,
      offset,
      memberCount: this.read.members.length - this.ownPendingCount,
      nextMember: this.pending.at(-1),
      pendingCount: this.pending.length,
      isLocal: this.origin.modules.length === 0,
      definer: module,
      bindingKind: undefined,
      exporter: undefined,
      copied: undefined,
    };
    this.origin.requirements.push(requirement);
    return requirement;
  }

  /** The requirements so far for the current name are all about a value of this module. */
  private enter(module: Module): void {
    const { requirements, modules } = this.origin;
    const memberCount = this.read.members.length - this.ownPendingCount;
    modules.push(module);
    for (const requirement of this.copyDepth === undefined ? requirements : [])
      if (requirement.memberCount === memberCount) requirement.definer = module;
  }

  private targetAt(module: Module, from: number): Module | undefined {
    const edge = edgeAt(module, from);
    this.origin.edge ??= edge;
    return edge && (edge.targets.find(this.context.mayBeUnfinished) ?? edge.targets[0]);
  }

  private required(module: Module, from: number): Step {
    const target = this.targetAt(module, from);
    // Any other module has finished when `require` returns.
    if (!target || !this.context.mayBeUnfinished(target)) return undefined;
    this.enter(target);
    this.requireReplacement(target);
    return this.exportsOf(target);
  }

  private requireReplacement(module: Module): void {
    const names = this.context.project.scanNames(module);
    const replacement = names?.isCommonjs ? names.code.replacement : undefined;
    if (replacement) this.require('replacement', module, replacement.readyAt);
  }

  private imported(module: Module, { from, importName }: ImportedName): Step {
    const isOwnImport = this.origin.modules.length === 0;
    const target = this.targetAt(module, from);
    const hasRun = isOwnImport && this.hasImported;
    if (hasRun && !(target && this.context.mayBeUnfinished(target))) return undefined;
    if (!hasRun) this.require('import', module, from);
    if (!target) return undefined;
    this.enter(target);
    this.requireReplacement(target);
    return () => (importName === null ? this.exportsOf(target) : this.exported(target, importName));
  }

  private exportsOf(module: Module): Step {
    const name = this.pending.pop();
    if (name === undefined) {
      if (this.copyDepth === undefined) this.origin.namespace = module;
      return this.value(module, this.context.project.scanNames(module)?.code.replacement?.value);
    }
    // The exports object may have been copied, but its properties are read now.
    if (this.pending.length < (this.copyDepth ?? 0)) this.copyDepth = undefined;
    this.ownPendingCount = Math.min(this.ownPendingCount, this.pending.length);
    return () => this.exported(module, name);
  }

  private exported(module: Module, name: string): Step {
    if (!module.scan) return this.binding(module, ASSET);
    const names = this.context.project.scanNames(module);
    if (!names) return undefined;
    if (names.isCommonjs) return this.property(module, names, name);
    const record = names.exports.get(name);
    if (!record) return this.throughStars(module, name);
    if (record !== 'type')
      return 'from' in record ? this.imported(module, record) : this.binding(module, record);
    this.origin.kind = record;
    return undefined;
  }

  private property(module: Module, { code }: NameRecord, name: string): Step {
    const property = code.properties.get(name);
    // The default import of CommonJS is its whole exports, unless it has a property of that name.
    if (!property)
      return name === 'default' ? this.exportsOf(module) : this.throughStars(module, name);
    const { readyAt, value, isGetter } = property;
    this.require('property', module, readyAt);
    if (!isGetter) return this.value(module, value);
    const returned = isCode(value) ? bodyOf(value).returned : undefined;
    return returned?.type === 'read' ? () => this.reference(module, returned) : undefined;
  }

  private throughStars(module: Module, name: string): Step {
    const { definitions } = this.context;
    const exporter = definitions.findStarExporter(module, name);
    if (!exporter) return undefined;
    const from = definitions.findStarEdge(module, name, exporter)?.dependency.start ?? 0;
    const requirement = this.require('star', module, from);
    if (requirement) requirement.exporter = exporter;
    this.enter(exporter);
    return () => this.exported(exporter, name);
  }

  private binding(module: Module, { kind, readyAt, value }: Binding): Step {
    this.isHoisted = kind === 'function';
    if (this.copyDepth === undefined) this.origin.kind = kind;
    const requirement = this.isHoisted ? undefined : this.require('binding', module, readyAt);
    if (requirement) requirement.bindingKind = kind;
    return this.value(module, value);
  }

  private value(module: Module, value: Value | undefined): Step {
    if (isCode(value)) {
      const [method, ...others] = this.pending;
      const isCallee =
        method === undefined || (others.length === 0 && /^(?:call|apply)$/.test(method));
      if (isCallee) this.origin.callee = { module, code: value, isHoisted: this.isHoisted };
    }
    if (value?.type !== 'read') return undefined;
    const requirement = this.require('copy', module, value.start);
    if (requirement) requirement.copied = value;
    this.copyDepth ??= this.pending.length;
    return () => this.reference(module, value);
  }
}

/** With `hasImported`, the reader's imports have all been evaluated by the time of the read. */
export function findOrigin(
  context: OriginContext,
  reader: Module,
  read: Read,
  hasImported: boolean,
): Origin {
  const trace = new Trace(context, read, hasImported);
  let step = trace.reference(reader, read);
  for (let count = 0; step && count < MAX_STEPS; count++) step = step();
  return trace.origin;
}
