// `inspect`: the result of `scan`, and all else that a file depends on and offers.

import { Format, Header, Mode } from '../../assembly/protocol.js';
import { type Instance, instanceFor } from '../engine/instance.js';
import { lexText } from '../engine/run.js';
import { readMarkup } from '../markup/read-markup.js';
import { emptyResult, finishResult, readInspectRecords } from '../results/inspect-result.js';
import { assumeUses, readUses } from '../results/uses.js';
import { type Text, textOf } from '../sources/text.js';
import type { InspectOptions, InspectResult } from '../types/inspect.js';
import { publicError } from './errors.js';
import { languageOf } from './inspect-language.js';
import { applyOptions } from './inspect-options.js';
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
  try {
    const text = textOf(source);
    const instance = instanceFor(text.length);
    const mode = Mode.Details | applyOptions(instance, options) | analysesOf(options, format);
    const result = emptyResult();
    if (options.topLevelAwait) result.topLevelAwait = false;
    if (format === undefined) {
      const words = lexText(text, mode | language.mode, instance);
      result.facade = words[Header.Facade] > 0;
      readInspectRecords(words, text, options, result);
      if (mode & Mode.Uses) readUses(words, result.imports);
    } else {
      inspectMarkup(instance, text, format, mode, options, result);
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
  options: InspectOptions,
  result: InspectResult,
): void {
  readMarkup(instance, text, format, mode, result, (words) => {
    const firstImport = result.imports.length;
    readInspectRecords(words, text, options, result);
    if (mode & Mode.Uses) readUses(words, result.imports.slice(firstImport));
  });
  if (options.uses && !(mode & Mode.Uses)) assumeUses(result.imports);
}

/** The `Mode` bits of the options that only `inspect` has. A page's markup sees no imported name. */
function analysesOf(options: InspectOptions, format: Format | undefined): number {
  const mode = options.topLevelAwait ? Mode.TopLevelAwait : 0;
  if (!options.uses || (format !== undefined && format !== Format.Html)) return mode;
  return (
    mode |
    Mode.Uses |
    (options.decoratorMetadata ? Mode.Metadata : 0) |
    (options.strictNullChecks ? Mode.StrictNulls : 0)
  );
}
