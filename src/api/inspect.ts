// `inspect`: the result of `scan`, and all else that a file depends on and offers.

import { Format, Header, Mode } from '../../assembly/protocol.js';
import { type Instance, instanceFor } from '../engine/instance.js';
import { lexText } from '../engine/run.js';
import { readMarkup } from '../markup/read-markup.js';
import { readAtLoad } from '../results/at-load.js';
import { emptyResult, finishResult, readInspectRecords } from '../results/inspect-result.js';
import { assumeUses, markEmptyLists, readUses } from '../results/uses.js';
import { type Text, textOf } from '../sources/text.js';
import type { InspectOptions, InspectResult } from '../types/inspect.js';
import { publicError } from './errors.js';
import { languageOf } from './inspect-language.js';
import { applyOptions } from './inspect-options.js';
import { filenameOf } from './options.js';

const VALUE_MODES = Mode.Uses | Mode.AtLoad | Mode.Outline;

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
    if (options.atLoad) result.readsAtLoad = [];
    if (options.outline) result.outline = [];
    if (format === undefined) {
      const words = lexText(text, mode | language.mode, instance);
      result.facade = words[Header.Facade] > 0;
      readInspectRecords(words, text, options, result);
      if (mode & VALUE_MODES) readValues(words, text, mode, options, result, 0, 0);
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
    const firstExport = result.exports.length;
    readInspectRecords(words, text, options, result);
    if (mode & VALUE_MODES)
      readValues(words, text, mode, options, result, firstImport, firstExport);
  });
  if (options.uses && !(mode & Mode.Uses)) assumeUses(result.imports);
}

/** Adds what the analyses have found in a run, whose imports and exports start at these indexes. */
function readValues(
  words: Int32Array,
  text: Text,
  mode: number,
  { withGraphDetails }: InspectOptions,
  result: InspectResult,
  firstImport: number,
  firstExport: number,
): void {
  const imports = result.imports.slice(firstImport);
  if (mode & Mode.Uses) readUses(words, imports);
  if (withGraphDetails) markEmptyLists(words, imports);
  result.outline?.push(words.slice(words[Header.OutlineStart], words[Header.OutlineEnd]));
  if (result.readsAtLoad)
    readAtLoad(words, text, imports, result.exports.slice(firstExport), result.readsAtLoad);
}

/** The `Mode` bits of the options that only `inspect` has. */
function analysesOf(options: InspectOptions, format: Format | undefined): number {
  let mode = options.topLevelAwait ? Mode.TopLevelAwait : 0;
  if (options.atLoad) mode |= Mode.AtLoad;
  if (options.outline) mode |= Mode.Outline;
  // A component's markup may use any imported name, and a page's sees none.
  if (options.uses && (format === undefined || format === Format.Html)) mode |= Mode.Uses;
  if (!(mode & VALUE_MODES && options.decoratorMetadata)) return mode;
  return mode | Mode.Metadata | (options.strictNullChecks ? Mode.StrictNulls : 0);
}
