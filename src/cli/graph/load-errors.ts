// The output of `--load-errors`.

import type {
  EdgeTally,
  LoadErrorReport,
  ProjectGraph,
} from '../../project/graph/project-graph.js';
import type { Options } from '../arguments.js';
import { formatJson } from '../json.js';
import { counted } from '../progress.js';
import { refuseUsage } from '../terminal.js';
import { type Answer, questionOf } from './answer.js';
import { noticesOnBaseline, updateBaseline } from './baseline.js';
import { formatNone, warnOfGaps, warnOfUnresolved } from './caveats.js';
import { annotateLoadError, explainLoadError, formatRead } from './findings.js';

function* formatErrors(
  errors: LoadErrorReport[],
  fixable: boolean[],
  { json, format }: Options,
): Generator<string> {
  for (const [index, error] of errors.entries()) {
    if (json) yield* formatJson(error.describe());
    else if (format) yield annotateLoadError(error);
    else {
      yield `${formatRead(error)}\n`;
      for (const line of explainLoadError(error)) yield `  ${line}\n`;
      if (fixable[index]) yield '  modlex --fix ends it, by importing past the barrel file.\n';
    }
  }
}

export function answerLoadErrors(graph: ProjectGraph, options: Options, tally: EdgeTally): Answer {
  const question = questionOf(options);
  const entryCount = graph.countEntryPoints(question);
  if (entryCount === 0)
    refuseUsage(
      '--load-errors has found no entry point; name the files at which programs start with --entry',
    );
  const summary = [counted(entryCount, 'entry point')];
  const caveats = warnOfUnresolved(tally, 'a cycle');
  if (options['update-baseline']) return updateBaseline(graph, options, caveats, summary);
  const { errors, baseline, findFixable } = graph.findLoadErrors(question);
  const gaps = warnOfGaps(graph, 'A load error');
  const isForPeople = !options.json && !options.format;
  const none = baseline ? 'no new load errors' : 'no load errors';
  const isClean = errors.length === 0 && !baseline?.problem;
  return {
    output:
      isClean && !options.json
        ? [formatNone(none, graph, true)]
        : formatErrors(errors, isForPeople && errors.length > 0 ? findFixable() : [], options),
    notices: [...noticesOnBaseline(baseline, options), ...gaps, ...caveats],
    summary: [...summary, ...(errors.length > 0 ? [counted(errors.length, 'load error')] : [])],
    hasFailed: !isClean || gaps.length > 0,
  };
}
