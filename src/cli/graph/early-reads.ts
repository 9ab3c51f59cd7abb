// The output of `--early-reads`.

import type { EdgeTally, ProjectGraph, ReadReport } from '../../project/graph/project-graph.js';
import type { Options } from '../arguments.js';
import { formatJson } from '../json.js';
import { counted } from '../progress.js';
import { type Answer, questionOf } from './answer.js';
import { noticesOnBaseline } from './baseline.js';
import { formatNone, warnOfGaps, warnOfUnresolved } from './caveats.js';
import { annotateRead, formatRead } from './findings.js';

function* formatReads(reads: ReadReport[], { json, format }: Options): Generator<string> {
  for (const read of reads) {
    if (json) yield* formatJson(read.record);
    else yield format ? annotateRead(read) : `${formatRead(read)}\n`;
  }
}

export function answerEarlyReads(graph: ProjectGraph, options: Options, tally: EdgeTally): Answer {
  const { reads, baseline, countLate } = graph.findEarlyReads(questionOf(options));
  const gaps = warnOfGaps(graph, 'An early read');
  const isClean = reads.length === 0 && !baseline?.problem;
  const none = formatNone(baseline ? 'no new early reads' : 'no early reads', graph, true);
  const lateCount = countLate();
  const late = `Not listed: ${counted(lateCount, 'early read')} in files that are loaded later, as by import(); --load-errors follows those`;
  return {
    output: isClean && !options.json ? [none] : formatReads(reads, options),
    notices: [
      ...noticesOnBaseline(baseline, options),
      ...(lateCount > 0 ? [late] : []),
      ...gaps,
      ...warnOfUnresolved(tally, 'a cycle'),
    ],
    summary: reads.length > 0 ? [counted(reads.length, 'early read')] : [],
    hasFailed: !isClean || gaps.length > 0,
  };
}
