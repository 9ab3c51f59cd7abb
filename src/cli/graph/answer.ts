/** What the command has to say to a question about a graph. */
export interface Answer {
  output: Iterable<string>;
  /** Lines for standard error, after the output. */
  notices?: string[];
  /** For the closing line. */
  notes?: string[];
  hasFailed?: boolean;
}
