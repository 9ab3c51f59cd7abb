import type { EdgeTally, ProjectGraph, Question } from '../../project/graph/project-graph.js';
import type { Options } from '../arguments.js';

/** What the command has to say to a question about a graph. */
export interface Answer {
  output: Iterable<string>;
  /** Lines for standard error, after the output. */
  notices?: string[];
  /** Parts of the closing line. */
  summary?: string[];
  hasFailed?: boolean;
}

export type Answerer = (
  graph: ProjectGraph,
  options: Options,
  tally: EdgeTally,
) => Answer | Promise<Answer>;

export function questionOf({ entry, baseline, 'all-edges': allEdges }: Options): Question {
  return { entries: entry, baseline, allEdges };
}
