// `inspect`: the result of `scan`, and all else that a file depends on and offers.

import { type Format, Header, Mode } from '../../assembly/protocol.js';
import { type Instance, instanceFor } from '../engine/instance.js';
import { lexText } from '../engine/run.js';
import { readMarkup } from '../markup/read-markup.js';
import { emptyResult, finishResult, readInspectRecords } from '../results/inspect-result.js';
import { type Text, textOf } from '../sources/text.js';
import type { InspectOptions, InspectResult } from '../types/inspect.js';
import { publicError } from './errors.js';
import { languageOf } from './inspect-language.js';
import { applyOptions, NO_CALLS } from './inspect-options.js';
import { filenameOf } from './options.js';

/**
 * Finds the imports, the exports, the other dependencies and the CommonJS names of a script, a
 * page, a component or a stylesheet.
 *
 * @param source A string, or UTF-8. Offsets count its code units or its bytes.
 * @throws {ParseError} If the source cannot be lexed.
 * @example
 * const { references, commonjs } = inspect(`exports.a = require('b')`, { filename: 'a.js' });
 * references[0].specifier; // 'b'
 * commonjs?.exports; // ['a']
 */
export function inspect(source: string | Uint8Array, options: InspectOptions = {}): InspectResult {
  const name = filenameOf(options, 'inspect');
  const language = languageOf(options.lang, name);
  const { format } = language;
  const { calls = NO_CALLS } = options;
  try {
    const text = textOf(source);
    const instance = instanceFor(text.length);
    const mode = Mode.Details | applyOptions(instance, options);
    const result = emptyResult();
    if (format === undefined) {
      const words = lexText(text, mode | language.mode, instance);
      result.facade = words[Header.Facade] > 0;
      readInspectRecords(words, text, calls, result);
    } else {
      inspectMarkup(instance, text, format, mode, calls, result);
    }
    return finishResult(result);
  } catch (error) {
    throw publicError(error, source, name, format === undefined);
  }
}

/** It stands apart since a closure would cost each call of `inspect` a context. */
function inspectMarkup(
  instance: Instance,
  text: Text,
  format: Format,
  mode: number,
  calls: readonly string[],
  result: InspectResult,
): void {
  readMarkup(instance, text, format, mode, result, (words) =>
    readInspectRecords(words, text, calls, result),
  );
}
