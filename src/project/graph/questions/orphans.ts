// The files that no other depends on, or that no entry reaches.

import { compareTexts } from '../../files/paths.js';
import { searchFrom } from '../algorithms/shortest-paths.js';
import { targetsOf } from '../link/groups.js';
import { markImported } from '../link/importers.js';
import { type Module, pathOf } from '../link/module.js';
import type { Project } from '../link/project.js';

export function findOrphans({ modules }: Project, entries?: Module[]): string[] {
  const reached = entries && searchFrom(entries, ({ edges }) => targetsOf(edges));
  const isImported = markImported(modules);
  return modules
    .filter((module) => !(reached ? reached.has(module) : isImported[module.index]))
    .map(pathOf)
    .sort(compareTexts);
}
