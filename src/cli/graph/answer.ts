import type { Project } from '../../project/graph/link/project.js';
import type { EdgeTally } from '../../project/graph/questions/edges.js';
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
  project: Project,
  options: Options,
  tally: EdgeTally,
) => Answer | Promise<Answer>;
