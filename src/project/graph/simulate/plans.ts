// What a module does while it is evaluated, as one list of loads and reads. The functions that it
// calls are expanded in place, since which of them it calls does not depend on the order of loading.

import { searchFrom } from '../algorithms/shortest-paths.js';
import { targetsOf } from '../link/groups.js';
import { isDeclaration } from '../link/loading.js';
import { edgeAt, type Module, type ModuleEdge } from '../link/module.js';
import type { Code, CodeEvent, Read } from '../scan/code/events.js';
import { bodyOf } from '../scan/code/module-code.js';
import { type LoadGraph, mayRunAtOnce } from './load-graph.js';
import { findOrigin, type Origin, type OriginContext } from './origins.js';

/** The number of events that the plans of one group may take, and the allowance for each file. */
const BASE_BUDGET = 2_000_000;
const BUDGET_PER_MODULE = 200;

/** A call that is under way. */
export interface CallSite {
  readonly module: Module;
  readonly callee: Read;
  readonly outer: CallSite | undefined;
}

export interface PlannedLoad {
  readonly edge: ModuleEdge;
  /** The place in the running module. For code in a function, that is the outermost call. */
  readonly offset: number;
  /** A compiler may move an import declaration to the top, and leaves a `require` in place. */
  readonly isDeclaration: boolean;
}

export interface PlannedRead {
  /** The module whose top level is running, and the one in which the read is written. */
  readonly running: Module;
  readonly reader: Module;
  readonly read: Read;
  readonly origin: Origin;
  readonly offset: number;
  readonly call: CallSite | undefined;
  /** The reader's imports have all been evaluated. A hoisted function can run before that. */
  readonly hasImported: boolean;
}

export interface Plan {
  /** An import that leads out of the group is listed even if it is erased, which few cycles need to know. */
  readonly loads: PlannedLoad[];
  readonly reads: PlannedRead[];
  /** The `import()` calls that the module's evaluation waits for. */
  readonly awaited: { edge: ModuleEdge; call: CallSite | undefined }[];
}

interface Frame {
  readonly module: Module;
  readonly events: readonly CodeEvent[];
  index: number;
  readonly call: CallSite | undefined;
  readonly offset: number | undefined;
  readonly hasImported: boolean;
  readonly isAwaited: boolean;
}

export class Planner {
  /** The budget has run out, so some calls were not followed. */
  isIncomplete = false;
  /** The modules that a read or a call has led to, but whose code could not be read. */
  readonly unread = new Set<Module>();
  private budget: number;
  private readonly origins = new Map<Read, Origin>();
  private readonly context: OriginContext;

  /** `modules` are those that may be unfinished while one of them is evaluated. */
  constructor(
    private readonly graph: LoadGraph,
    modules: ReadonlySet<Module>,
  ) {
    const { project, definitions } = graph;
    this.context = { project, definitions, mayBeUnfinished: (module) => modules.has(module) };
    this.budget = BASE_BUDGET + BUDGET_PER_MODULE * modules.size;
  }

  plan(running: Module): Plan {
    const names = this.graph.project.scanNames(running);
    const plan: Plan = { loads: [], reads: [], awaited: [] };
    if (running.scan && !names) this.unread.add(running);
    for (const edge of running.edges) {
      const { kind, start } = edge.dependency;
      // The code has an event for each `require`. If it could not be read, they are all taken to run.
      const isInCode = kind === 'require' ? names : names?.imports.get(start)?.isRequire;
      if (isInCode || edge.targets.length === 0) continue;
      const isInner = edge.targets.some(this.context.mayBeUnfinished);
      if (isInner ? this.graph.runsAtOnce(edge) : mayRunAtOnce(edge))
        plan.loads.push({ edge, offset: start, isDeclaration: isDeclaration(edge) });
    }
    const events = names?.code.events ?? [];
    const top = { call: undefined, offset: undefined, hasImported: true, isAwaited: true };
    const frames: Frame[] = [{ module: running, events, index: 0, ...top }];
    // Names only ever become initialized, so a second call of a function finds nothing new.
    const called = new Set<Code>();
    for (let frame = frames.at(-1); frame; frame = frames.at(-1)) {
      const event = frame.events[frame.index++];
      const inner = event && this.addEvent(plan, running, frame, event, called);
      if (inner) frames.push(inner);
      else if (!event) frames.pop();
    }
    return plan;
  }

  /** Returns the frame of the function that the event calls, if that is followed. */
  private addEvent(
    plan: Plan,
    running: Module,
    frame: Frame,
    event: CodeEvent,
    called: Set<Code>,
  ): Frame | undefined {
    const { module, call } = frame;
    if (event.type === 'read') {
      if (event.use !== 'none') this.addRead(plan, running, frame, event);
      return undefined;
    }
    if (event.type !== 'call') {
      const edge = edgeAt(module, event.from);
      if (!edge?.targets.length) return undefined;
      if (event.type === 'await-import') {
        if (frame.isAwaited) plan.awaited.push({ edge, call });
      } else if (mayRunAtOnce(edge) && this.graph.project.findLoadingEdges(module).has(edge)) {
        plan.loads.push({ edge, offset: frame.offset ?? event.from, isDeclaration: false });
      }
      return undefined;
    }
    const { callee } = this.originOf(frame, event.callee);
    if (!callee || called.has(callee.code)) return undefined;
    called.add(callee.code);
    const events = this.eventsOf(callee.module, callee.code);
    this.budget -= events.length;
    this.isIncomplete ||= this.budget < 0;
    if (this.isIncomplete) return undefined;
    return {
      module: callee.module,
      events,
      index: 0,
      call: { module, callee: event.callee, outer: call },
      offset: frame.offset ?? event.end,
      hasImported:
        !callee.isHoisted ||
        callee.module === running ||
        (callee.module === module && frame.hasImported),
      isAwaited: frame.isAwaited && event.isAwaited,
    };
  }

  private eventsOf(module: Module, code: Code): readonly CodeEvent[] {
    try {
      return bodyOf(code).events;
    } catch {
      this.unread.add(module);
      return [];
    }
  }

  private originOf({ module, hasImported }: Frame, read: Read): Origin {
    // A function's reads are met once for each module that calls it.
    const known = hasImported ? this.origins.get(read) : undefined;
    if (known) return known;
    const origin = findOrigin(this.context, module, read, hasImported);
    if (hasImported) this.origins.set(read, origin);
    for (const one of origin.modules) if (this.graph.project.hasFailed(one)) this.unread.add(one);
    return origin;
  }

  private addRead(plan: Plan, running: Module, frame: Frame, read: Read): void {
    const { module: reader, call, hasImported } = frame;
    const origin = this.originOf(frame, read);
    const { kind, namespace, requirements } = origin;
    if (namespace && read.use === 'enumerate') {
      for (const name of this.exportedNamesOf(namespace))
        this.addRead(plan, running, frame, {
          ...read,
          members: [...read.members, name],
          use: 'value',
          isEnumerated: true,
        });
    }
    // Metadata names a class, and any other type compiles to a built-in such as `Object`.
    const isMetadata = read.use === 'metadata' || read.use === 'forward-metadata';
    const isErased =
      kind === 'type' ||
      (isMetadata && kind !== 'class') ||
      (kind === 'const-enum' && this.graph.inlinesEnums(reader));
    if (requirements.length > 0 && !isErased)
      plan.reads.push({
        running,
        reader,
        read,
        origin,
        offset: frame.offset ?? read.start,
        call,
        hasImported,
      });
  }

  /** Those of an ES module. CommonJS lists only the properties that it has so far. */
  private exportedNamesOf(namespace: Module): Set<string> {
    const { project, definitions } = this.graph;
    const exporters = searchFrom([namespace], (module) =>
      targetsOf(definitions.starEdgesOf(module)),
    );
    return new Set(
      [...exporters.keys()].flatMap((module) => [
        ...(project.scanNames(module)?.exports.keys() ?? []),
      ]),
    );
  }
}
