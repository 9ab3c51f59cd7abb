// Paints the ranges of a result over its source.

import type { InspectResult } from 'modlex/inspect';

export interface Range {
  start: number;
  end: number;
  /** Its list, such as `imports`, and whether it is a whole `statement` or a `name`. */
  className: string;
}

/** The list of each kind of record that has ranges. Later ones are painted over earlier ones. */
export const LISTS = ['scripts', 'imports', 'exports', 'references'] as const;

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

export function rangesOf(result: InspectResult): Range[] {
  return LISTS.flatMap((list) =>
    result[list].flatMap((record) => [...rangesOfRecord(record, list)]),
  );
}

/** The source as text and marks. Where ranges nest, the inner one shows. */
export function paint(source: string, ranges: Range[]): DocumentFragment {
  const fragment = new DocumentFragment();
  const open: Range[] = [];
  let position = 0;
  const paintTo = (end: number): void => {
    if (end <= position) return;
    const textContent = source.slice(position, end);
    const className = open.at(-1)?.className;
    fragment.append(
      className
        ? Object.assign(document.createElement('mark'), { className, textContent })
        : textContent,
    );
    position = end;
  };
  const closeUpTo = (end: number): void => {
    for (let last = open.at(-1); last && last.end <= end; last = open.at(-1)) {
      paintTo(last.end);
      open.pop();
    }
    paintTo(end);
  };
  for (const range of ranges.toSorted(
    (first, second) => first.start - second.start || second.end - first.end,
  )) {
    closeUpTo(range.start);
    open.push(range);
  }
  closeUpTo(source.length);
  return fragment;
}
