// The files that no other depends on.

import { compareTexts } from '../../files/paths.js';
import type { Module } from '../link/module.js';
import type { Project } from '../link/project.js';

export function findOrphans({ modules }: Project): string[] {
  const imported = new Set<Module>();
  for (const module of modules)
    for (const { targets } of module.edges)
      for (const target of targets) if (target !== module) imported.add(target);
  return modules.flatMap((module) => (imported.has(module) ? [] : module.path)).sort(compareTexts);
}
