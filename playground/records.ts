// Lists the records of a result.

import type { InspectResult } from 'modlex/inspect';
import { LISTS } from './ranges.js';

/** A page with more rows than this is slow, and nobody reads them. */
const MAX_ROWS = 500;

export type Select = (start: number, end: number) => void;

function element(tag: string, textContent: string, className = ''): HTMLElement {
  return Object.assign(document.createElement(tag), { textContent, className });
}

/** A row that selects its range in the source when it is clicked. */
export function row(text: string, className: string, select?: () => void): HTMLElement {
  const button = element('button', text, className);
  if (select) button.addEventListener('click', select);
  return button;
}

function describe(record: object): string {
  return Object.entries(record)
    .map(([key, value]) =>
      key === 'bindings'
        ? `${key}: [${value.map((binding: object) => `{ ${describe(binding)} }`).join(', ')}]`
        : `${key}:\u00a0${JSON.stringify(value)}`,
    )
    .join(', ');
}

export function* listRecords(result: InspectResult, select: Select): Generator<HTMLElement> {
  for (const list of LISTS) {
    const records = result[list];
    if (records.length > 0) yield element('h2', `${list} (${records.length})`);
    for (const record of records.slice(0, MAX_ROWS)) {
      yield row(describe(record), list, () => select(record.start, record.end));
    }
    if (records.length > MAX_ROWS) yield element('p', `and ${records.length - MAX_ROWS} more`);
  }
  const { commonjs, directives, facade, hasModuleSyntax } = result;
  yield element('h2', 'the file');
  yield row(describe({ commonjs, directives, facade, hasModuleSyntax }), '');
}
