// The files that no other depends on, or that no entry reaches.

import { compareTexts } from '../../files/paths.js';
import { searchFrom } from '../algorithms/shortest-paths.js';
import type { Module } from '../link/module.js';
import type { Project } from '../link/project.js';

function importedModules(modules: Module[]): Set<Module> {
  const imported = new Set<Module>();
  for (const module of modules)
    for (const { targets } of module.edges)
      for (const target of targets) if (target !== module) imported.add(target);
  return imported;
}

export function findOrphans({ modules }: Project, entries?: Module[]): string[] {
  const used = entries
    ? searchFrom(entries, ({ edges }) => edges.flatMap(({ targets }) => targets))
    : importedModules(modules);
  return modules.flatMap((module) => (used.has(module) ? [] : module.path)).sort(compareTexts);
}
