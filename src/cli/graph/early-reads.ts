// The output of `--early-reads`.

import type { Project } from '../../project/graph/link/project.js';
import {
  describeRead,
  findEarlyReads,
  findUnread,
} from '../../project/graph/questions/early-reads.js';
import type { EdgeTally } from '../../project/graph/questions/edges.js';
import { findEntries } from '../../project/graph/questions/entries.js';
import { findEntryReads } from '../../project/graph/questions/entry-reads.js';
import { findGroups } from '../../project/graph/questions/groups.js';
import { type FailingRead, placeKeyOf } from '../../project/graph/questions/reads.js';
import type { Options } from '../arguments.js';
import { formatJson } from '../json.js';
import { counted } from '../progress.js';
import type { Answer } from './answer.js';
import { type Judgement, judgeByBaseline } from './baseline.js';
import { formatNone, warnOfUnresolved } from './caveats.js';
import { formatRead, warnOfUnread } from './verdicts.js';

function* formatReads(reads: FailingRead[], none: string, { json }: Options): Generator<string> {
  if (reads.length === 0 && !json) yield none;
  for (const read of reads) {
    if (json) yield* formatJson(describeRead(read));
    else yield `${formatRead(read)}\n`;
  }
}

function withoutKnown(reads: FailingRead[], judgement: Judgement | undefined): FailingRead[] {
  if (judgement?.version !== 2) return reads;
  const fresh = new Set(
    judgement.regressions.flatMap(({ newReads = [] }) => newReads.map(placeKeyOf)),
  );
  return reads.filter((read) => fresh.has(placeKeyOf(read)));
}

export function answerEarlyReads(project: Project, options: Options, tally: EdgeTally): Answer {
  const entries = options.entry && findEntries(project, options.entry);
  const groups = findGroups(project, false);
  const fromEntries = entries && findEntryReads(project, groups, entries);
  const judgement =
    options.baseline === undefined ? undefined : judgeByBaseline(project, groups, options.baseline);
  const reads = withoutKnown(fromEntries?.reads ?? findEarlyReads(groups), judgement);
  const unread = [...new Set([...findUnread(groups), ...(fromEntries?.unread ?? [])])];
  const notices = warnOfUnresolved(tally, 'a cycle');
  if (unread.length > 0) notices.unshift(warnOfUnread(unread));
  if (fromEntries?.notLoaded.length)
    notices.unshift(
      `Not checked: ${counted(fromEntries.notLoaded.length, 'early read')} in files that no entry loads at its start; name each file that is loaded later, as by import(), as an --entry too`,
    );
  if (judgement?.version === 1 && !judgement.isBroken)
    notices.unshift(
      'A baseline of the first format has no early reads; --circular --update-baseline adds them',
    );
  else notices.unshift(...(judgement?.notices ?? []));
  const unreadCount = project.diagnostics.errorCount + unread.length;
  const none = judgement?.isBroken
    ? ''
    : formatNone(judgement ? 'no new early reads' : 'no early reads', unreadCount);
  return {
    output: formatReads(reads, none, options),
    notices,
    summary: reads.length > 0 ? [counted(reads.length, 'early read')] : [],
    hasFailed: reads.length > 0 || unread.length > 0 || judgement?.isBroken,
  };
}
