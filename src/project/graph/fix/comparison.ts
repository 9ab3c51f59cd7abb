// Compares a project with its fixed version: which load errors differ, and what is no longer loaded.

import { searchFrom } from '../algorithms/shortest-paths.js';
import type { EntryPoint } from '../entry-points/entry-points.js';
import { mayLoad } from '../link/loading.js';
import { byPath, type Module, pathOf } from '../link/module.js';
import type { Finding } from '../simulate/findings.js';
import { isDynamic, mayRunAtOnce } from '../simulate/load-graph.js';
import type { Simulation } from '../simulate/simulation.js';

/** One version of a project, and what goes wrong in it. */
export interface Assessment {
  readonly simulation: Simulation;
  readonly entries: readonly EntryPoint[];
  readonly findings: readonly Finding[];
  /** For each finding, a key for each entry point that it goes wrong from. Offsets are left out, since edits move them. */
  readonly keys: ReadonlyMap<string, Finding>;
}

export function errorKeyOf({ reader, name, definer }: Finding): string {
  return JSON.stringify([pathOf(reader), name, pathOf(definer)]);
}

/** `entries` may be modules of an earlier version of the project. With none, any file may be loaded first. */
export function assess(simulation: Simulation, entries: readonly Module[]): Assessment {
  const { project } = simulation;
  const own = entries.flatMap(({ file }) => {
    const found = project.settings.disk.current.at(file.path);
    return (found && 'id' in found && project.include(found)) || [];
  });
  const points = simulation.findEntryPoints(own);
  const failures = simulation.findLoadFailures(() => points);
  const findings = entries.length > 0 ? failures : simulation.findEarlyReads();
  const keys = new Map<string, Finding>();
  for (const finding of entries.length > 0 ? [] : findings) keys.set(errorKeyOf(finding), finding);
  for (const failure of failures) {
    const key = errorKeyOf(failure);
    for (const { module } of failure.listEntries()) keys.set(key + pathOf(module), failure);
  }
  return { simulation, entries: points, findings, keys };
}

/** The findings that are new for some entry point, or that have turned into a crash. */
export function findNewErrors(before: Assessment, after: Assessment): Finding[] {
  const fresh = new Set<Finding>();
  for (const [key, finding] of after.keys) {
    const known = before.keys.get(key);
    if (!known || (known.effect === 'undefined' && finding.effect !== 'undefined'))
      fresh.add(finding);
  }
  return [...fresh];
}

function loadedBy({ project }: Simulation, entry: Module): Set<string> {
  const nextsOf = (module: Module): Module[] =>
    module.edges.flatMap((edge) => {
      const isOutsideGroups = mayRunAtOnce(edge) && !mayLoad(edge);
      return isDynamic(edge) || isOutsideGroups || project.findLoadingEdges(module).has(edge)
        ? edge.targets
        : [];
    });
  return new Set(Array.from(searchFrom([entry], nextsOf).keys(), pathOf));
}

/** The modules that may have side effects, and that some program loaded only through a bypassed barrel. */
export function findNoLongerLoaded(
  before: Simulation,
  after: Simulation,
  programs: readonly Module[],
  barrelPaths: ReadonlySet<string>,
): { entry: string; files: string[] }[] {
  const { project, graph } = before;
  const barrels = project.allModules.filter((module) => barrelPaths.has(pathOf(module)));
  const importers = searchFrom(barrels, (module) =>
    graph.edgesTo(module).map(({ importer }) => importer),
  );
  const byOwnPath = new Map(project.allModules.map((module) => [pathOf(module), module]));
  const afterByPath = new Map(after.project.allModules.map((module) => [pathOf(module), module]));
  const hasEffects = (module: Module): boolean => {
    const names = project.scanNames(module);
    const isStyle = /\.(?:p?css|s[ac]ss|less)$/.test(module.file.name);
    return (
      isStyle ||
      (names !== undefined &&
        (names.code.runsCode || [...names.imports.values()].some(({ isBare }) => isBare)))
    );
  };
  return programs.flatMap((entry) => {
    if (!importers.has(entry)) return [];
    const stillLoaded = loadedBy(after, afterByPath.get(pathOf(entry)) as Module);
    if (barrels.every((barrel) => stillLoaded.has(pathOf(barrel)))) return [];
    const lost = [...loadedBy(before, entry)].flatMap((path) =>
      stillLoaded.has(path) ? [] : (byOwnPath.get(path) as Module),
    );
    const files = lost.filter(hasEffects).sort(byPath).map(pathOf);
    return files.length > 0 ? { entry: pathOf(entry), files } : [];
  });
}
