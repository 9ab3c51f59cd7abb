// Finds the module from which `export *` brings a name, without a walk for each name.
//
// One depth-first walk numbers the modules, so that the modules which a barrel re-exports form a
// range of numbers. A name is then looked up among the few modules that export it.

import { remember } from '../../remember.js';
import type { Module, ModuleEdge } from './module.js';

interface Span {
  first: number;
  /** The last of the modules that the walk has reached through this one. */
  last: number;
  /** The edges from those modules that the walk did not take are `crossings` from here to there. */
  firstCrossing: number;
  endCrossing: number;
}

export class StarExports {
  private readonly spans = new Map<Module, Span>();
  private readonly inOrder: Module[] = [];
  private readonly crossings: Module[] = [];
  /** For each key, the numbers of the modules that have it, in rising order. */
  private readonly exporters = new Map<string, number[]>();
  private readonly incoming = new Map<Module, ModuleEdge[]>();

  constructor(
    private readonly starEdgesOf: (module: Module) => readonly ModuleEdge[],
    private readonly keysOf: (module: Module) => readonly string[],
  ) {}

  edgesTo(module: Module): readonly ModuleEdge[] {
    return this.incoming.get(module) ?? [];
  }

  /** The first module that has this key, among `start` and all that it re-exports. */
  find(start: Module, key: string): Module | undefined {
    this.spanOf(start);
    const exporters = this.exporters.get(key);
    if (!exporters) return undefined;
    // Iterating over a `Set` also visits the items that are added during the loop, each once.
    const pending = new Set([start]);
    for (const module of pending) {
      const { first, last, firstCrossing, endCrossing } = this.spanOf(module);
      const exporter = exporters[firstIndexFrom(exporters, first)];
      if (exporter <= last) return this.inOrder[exporter];
      for (let index = firstCrossing; index < endCrossing; index++)
        if (this.spanOf(this.crossings[index]).first < first) pending.add(this.crossings[index]);
    }
    return undefined;
  }

  private spanOf(start: Module): Span {
    const known = this.spans.get(start);
    if (known) return known;
    const top = this.enter(start);
    const path = [top];
    for (let step = path.at(-1); step; step = path.at(-1)) {
      const target = step.stars[step.next++];
      if (!target) {
        step.span.last = this.inOrder.length - 1;
        step.span.endCrossing = this.crossings.length;
        path.pop();
      } else if (this.spans.has(target)) this.crossings.push(target);
      else path.push(this.enter(target));
    }
    return top.span;
  }

  private enter(module: Module): { span: Span; stars: readonly Module[]; next: number } {
    const first = this.inOrder.push(module) - 1;
    const span = { first, last: first, firstCrossing: this.crossings.length, endCrossing: 0 };
    this.spans.set(module, span);
    for (const key of this.keysOf(module)) remember(this.exporters, key, () => []).push(first);
    const edges = this.starEdgesOf(module);
    for (const edge of edges) remember(this.incoming, edge.targets[0], () => []).push(edge);
    return { span, stars: edges.map(({ targets }) => targets[0]), next: 0 };
  }
}

/** The index of the first of these rising numbers that is at least `minimum`. */
function firstIndexFrom(numbers: number[], minimum: number): number {
  let low = 0;
  for (let high = numbers.length; low < high; ) {
    const middle = (low + high) >> 1;
    if (numbers[middle] < minimum) low = middle + 1;
    else high = middle;
  }
  return low;
}
