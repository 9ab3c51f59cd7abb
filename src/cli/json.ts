// The output of `--json`.

import { escapeControls } from './terminal.js';

function stringify(value: unknown): string {
  // JSON has no `undefined`, and a field that comes and goes is hard to consume.
  return escapeControls(JSON.stringify(value, (_key, field) => field ?? null));
}

/** One line, a record at a time: each of many re-exports repeats its specifier. */
export function* formatJson(fields: object): Generator<string> {
  let opener = '{';
  for (const [key, value] of Object.entries(fields)) {
    yield `${opener}"${key}":`;
    opener = ',';
    if (Array.isArray(value) && value.length > 0) {
      for (const [index, record] of value.entries()) yield (index ? ',' : '[') + stringify(record);
      yield ']';
    } else {
      yield stringify(value);
    }
  }
  yield '}\n';
}
