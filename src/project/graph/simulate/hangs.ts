// Finds each top-level `await import()` of a module that in turn waits for the importer.

import { remember } from '../../remember.js';
import { componentsAmong, componentsOf, targetsOf } from '../link/groups.js';
import type { EdgeTest, Module } from '../link/module.js';
import type { Finding } from './findings.js';
import { type LoadGraph, mayRunAtOnce } from './load-graph.js';
import { type Plan, Planner } from './plans.js';

const mayBeAwaited: EdgeTest = ({ importer, dependency }) =>
  dependency.kind === 'dynamic' && importer.scan?.record?.mayAwaitImport === true;

/** Such a module hangs whichever module is loaded first, so this needs no walk. */
export function findHangs(graph: LoadGraph): Finding[] {
  const { modules } = graph.project;
  if (
    !modules.some(
      (module) => module.scan?.record?.mayAwaitImport && graph.edgesTo(module).length > 0,
    )
  )
    return [];
  return componentsOf(modules, (edge) => mayRunAtOnce(edge) || mayBeAwaited(edge)).flatMap(
    (candidates) => hangsAmong(graph, candidates),
  );
}

function hangsAmong(graph: LoadGraph, candidates: Module[]): Finding[] {
  const waiters = candidates.filter(({ scan }) => scan?.record?.mayAwaitImport);
  const planner = new Planner(graph, new Set(waiters));
  const awaited = new Map<Module, Plan['awaited']>(
    waiters.map((module) => [module, planner.plan(module).awaited]),
  );
  if (![...awaited.values()].some(({ length }) => length > 0)) return [];
  const waitsFor = new Map<Module, Module[]>();
  const components = componentsAmong(candidates, (module) =>
    remember(waitsFor, module, () =>
      targetsOf([
        ...module.edges.filter((edge) => edge.targets.length > 0 && graph.runsAtOnce(edge)),
        ...(awaited.get(module) ?? []).map(({ edge }) => edge),
      ]),
    ),
  );
  return components.flatMap((component) => {
    const members = new Set(component);
    return component.flatMap((member) =>
      (awaited.get(member) ?? []).flatMap(
        ({ edge: { importer, dependency, targets }, call }): Finding[] => {
          const [definer] = targets;
          const place = { reader: importer, start: dependency.start, name: null, call };
          const hang = {
            ...place,
            definer,
            effect: 'hangs',
            failure: undefined,
            member,
            first: member,
          } as const;
          return members.has(definer) ? [{ ...hang, findEdges: () => [] }] : [];
        },
      ),
    );
  });
}
