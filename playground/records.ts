// Lists the records of a result: a short line for each, which opens to all of its fields.

import type { Dependency, InspectResult } from 'modlex/inspect';

/** A page with more rows than this is slow, and nobody reads them. */
const MAX_ROWS = 200;

type AnyRecord =
  InspectResult['scripts' | 'imports' | 'exports' | 'references' | 'assets'][number] | Dependency;

export type Lists = Record<string, AnyRecord[]>;
type Select = (start: number, end: number, cause: MouseEvent) => void;

export function element(tag: string, textContent: string, className = ''): HTMLElement {
  return Object.assign(document.createElement(tag), { textContent, className });
}

function describeFields(record: object): string {
  return Object.entries(record)
    .map(([key, value]) => `${key}:\u00a0${JSON.stringify(value)}`)
    .join(', ');
}

function summarize(record: AnyRecord): string {
  if ('kind' in record) return `${record.kind} "${record.specifier}"`;
  if ('lang' in record) return `script in ${record.lang}`;
  switch (record.type) {
    case 'import-meta':
      return record.member ? `import.meta.${record.member}` : 'import.meta';
    case 'dynamic':
      return record.specifier === undefined ? 'import(…)' : `import("${record.specifier}")`;
    case 'direct':
      return record.name;
    case 'reexport':
      return `${record.name} from "${record.from}"`;
    case 'reexport-all':
      return `* from "${record.from}"`;
    default: {
      const names = record.bindings.map(({ localName }) => localName).join(', ');
      return `${names && `${names} from `}"${record.specifier}"`;
    }
  }
}

function rowOf(record: AnyRecord, list: string, select: Select): HTMLElement {
  const note = 'typeOnly' in record && record.typeOnly ? ' (types only)' : '';
  const summary = element('summary', summarize(record) + note);
  const row = element('details', '', `row ${list}`);
  row.append(summary, element('p', describeFields(record)));
  summary.addEventListener('click', (event) => select(record.start, record.end, event));
  return row;
}

export function* listRecords(lists: Lists, select: Select): Generator<HTMLElement> {
  for (const [list, records] of Object.entries(lists)) {
    if (records.length > 0 || list === 'dependencies')
      yield element('h2', `${list} (${records.length})`);
    for (const record of records.slice(0, MAX_ROWS)) yield rowOf(record, list, select);
    if (records.length > MAX_ROWS) yield element('p', `and ${records.length - MAX_ROWS} more`);
  }
}

export function listFacts(facts: object): HTMLElement[] {
  return [element('h2', 'the file'), element('p', describeFields(facts), 'row')];
}
