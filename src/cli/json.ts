// The output of `--json`.

import { escapeControls } from './terminal.js';

/**
 * Records are serialized in batches, because a line with many re-exports may exceed the maximum
 * string length.
 */
const RECORDS_AT_ONCE = 256;

type Fields = Record<string, unknown>;

/** JSON has no `undefined`, and a field that comes and goes is hard to consume. */
function fillGaps(value: unknown): void {
  if (Array.isArray(value)) {
    for (const element of value) fillGaps(element);
  } else if (typeof value === 'object') {
    for (const key in value) {
      const field = (value as Fields)[key];
      if (field === undefined) (value as Fields)[key] = null;
      else if (typeof field === 'object') fillGaps(field);
    }
  }
}

function stringify(value: unknown): string {
  return escapeControls(JSON.stringify(value));
}

function isLongList(value: unknown): value is unknown[] {
  return Array.isArray(value) && value.length > RECORDS_AT_ONCE;
}

function* formatInPieces(fields: object): Generator<string> {
  let opener = '{';
  for (const [key, value] of Object.entries(fields)) {
    yield `${opener}"${key}":`;
    opener = ',';
    if (isLongList(value)) {
      for (const [index, record] of value.entries()) yield (index ? ',' : '[') + stringify(record);
      yield ']';
    } else {
      yield stringify(value);
    }
  }
  yield '}\n';
}

/** Formats one line of JSON, with `null` in place of each `undefined` field. */
export function formatJson(fields: object): Iterable<string> {
  fillGaps(fields);
  return Object.values(fields).some(isLongList)
    ? formatInPieces(fields)
    : [`${stringify(fields)}\n`];
}
