// `modlex/graph`: the files of a project, and which depend on which.

export { readGraph, readGraphSync } from '../project/graph/read-graph.js';
export type * from '../types/dependencies.js';
export type * from '../types/graph.js';
