// The order in which modules run, as the language gives it.

import { loadsAtOnce } from './loading.js';
import type { Module, ModuleEdge } from './module.js';

/** When each module that the entry loads has finished, as a count. It does not recurse. */
export function finishingOrder(
  entry: Module,
  nextsOf: (module: Module) => readonly Module[],
): Map<Module, number> {
  const order = new Map<Module, number>();
  const started = new Set([entry]);
  const path = [{ module: entry, nexts: nextsOf(entry), index: 0 }];
  for (let step = path.at(-1); step; step = path.at(-1)) {
    const module = step.nexts[step.index++];
    if (!module) {
      order.set(step.module, order.size);
      path.pop();
    } else if (!started.has(module)) {
      started.add(module);
      path.push({ module, nexts: nextsOf(module), index: 0 });
    }
  }
  return order;
}

/**
 * The edges that load at once and have a target that matters. Imports load before the module's
 * body runs, and so before any of its calls of `require`.
 */
export function edgesInOrder(
  { edges }: Module,
  matters: (target: Module) => boolean,
): ModuleEdge[] {
  const loading = edges.filter((edge) => edge.targets.some(matters) && loadsAtOnce(edge));
  const imports = loading.filter(({ dependency }) => dependency.kind !== 'require');
  return [...imports, ...loading.filter(({ dependency }) => dependency.kind === 'require')];
}
