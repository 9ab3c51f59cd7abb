// The ranges of a result, to be painted over its source.

import type { Lists } from './records.js';

export interface Range {
  start: number;
  end: number;
  /** Its list, such as `imports`, and whether it is a whole `statement` or a `name`. */
  className: string;
}

/** Each pair of `…Start` and `…End` in a record and in its bindings. */
function* rangesOfRecord(record: object, list: string): Generator<Range> {
  const fields = record as Record<string, number>;
  for (const key of Object.keys(fields)) {
    const end = fields[key.replace(/^start$/, 'end').replace(/Start$/, 'End')];
    if (!/start$/i.test(key) || !(end > fields[key])) continue;
    const isStatement = list === 'scripts' || key === 'importStart' || key === 'exportStart';
    yield { start: fields[key], end, className: `${list} ${isStatement ? 'statement' : 'name'}` };
  }
  if ('bindings' in record) {
    for (const binding of record.bindings as object[]) yield* rangesOfRecord(binding, list);
  }
}

export function rangesOf(lists: Lists): Range[] {
  return Object.entries(lists).flatMap(([list, records]) =>
    records.flatMap((record) => [...rangesOfRecord(record, list)]),
  );
}
