// A group as users are given it.

import type { CycleGroup, CycleStep } from '../../../types/graph.js';
import { shortestCycle } from '../algorithms/shortest-cycle.js';
import { describeRead, verdictOn } from './early-reads.js';
import { stepOf } from './edges.js';
import { type Arc, arcsAlong, type Group } from './groups.js';

export function firstStepOf({ edges }: Arc): CycleStep {
  return stepOf(edges[0]);
}

export function exampleOf(group: Group): CycleStep[] {
  const cycle = shortestCycle(group.successors);
  return arcsAlong(group, [...cycle, cycle[0]]).map(firstStepOf);
}

export function pairOf({ from, to }: Arc): [string, string] {
  return [from.path, to.path];
}

export function describeGroup(group: Group): CycleGroup {
  return {
    files: group.modules.map(({ path }) => path),
    edges: group.arcs.flat().map(pairOf),
    example: exampleOf(group),
    earlyReads: verdictOn(group).reads.map(describeRead),
  };
}
