// `inspect`: the result of `scan`, and all else that a file depends on and offers.

import { Mode } from '../../assembly/protocol.js';
import { runLexer } from '../engine/run.js';
import { InspectReader } from '../results/inspect-result.js';
import { readScanResult } from '../results/scan-result.js';
import { sourceOf } from '../sources/either-source.js';
import type { InspectOptions, InspectResult, MarkupLang } from '../types/inspect.js';
import type { Lang } from '../types/scan.js';
import {
  ANY_JAVASCRIPT,
  inspectLanguageOf,
  inspectModeOf,
  MARKUP_LANGUAGES,
} from './inspect-language.js';
import { inspectMarkup } from './inspect-markup.js';
import { filenameOf } from './options.js';

/**
 * Finds the imports, the exports, the other dependencies and the CommonJS names of JavaScript,
 * TypeScript, JSX, Flow, HTML, Vue, Svelte, Astro or MDX.
 *
 * @param source A string, or UTF-8. Offsets count its code units or its bytes.
 * @throws {ParseError} If the source cannot be lexed.
 * @example
 * const { references, commonjs } = inspect(`exports.a = require('b')`, { filename: 'a.js' });
 * references[0].specifier; // 'b'
 * commonjs.exports; // ['a']
 */
export function inspect(source: string | Uint8Array, options: InspectOptions = {}): InspectResult {
  const name = filenameOf(options, 'inspect');
  const lang = options.lang ?? inspectLanguageOf(name) ?? ANY_JAVASCRIPT;
  const text = sourceOf(source, name);
  const format = lang === ANY_JAVASCRIPT ? -1 : MARKUP_LANGUAGES.indexOf(lang as MarkupLang);
  if (format >= 0) return inspectMarkup(text, format);
  const mode = lang === ANY_JAVASCRIPT ? Mode.Jsx | Mode.MayBeFlow : inspectModeOf(lang as Lang);
  const words = runLexer(text, mode | Mode.Details);
  const reader = new InspectReader(text);
  reader.read(words);
  return reader.resultWith(readScanResult(words, text), []);
}
