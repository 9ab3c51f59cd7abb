// `inspect`: the result of `scan`, and all else that a file depends on and offers.

import { Header, Mode } from '../../assembly/protocol.js';
import { lexText } from '../engine/run.js';
import { finishCommonjs } from '../results/commonjs.js';
import { emptyResult, readInspectRecords } from '../results/inspect-result.js';
import { textOf } from '../sources/text.js';
import type { InspectOptions, InspectResult, MarkupLang } from '../types/inspect.js';
import type { Lang } from '../types/scan.js';
import { publicError } from './errors.js';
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
  const format = lang === ANY_JAVASCRIPT ? -1 : MARKUP_LANGUAGES.indexOf(lang as MarkupLang);
  try {
    const text = textOf(source);
    const result = emptyResult();
    if (format >= 0) {
      inspectMarkup(text, format, result);
    } else {
      const mode =
        lang === ANY_JAVASCRIPT ? Mode.Jsx | Mode.MayBeFlow : inspectModeOf(lang as Lang);
      const words = lexText(text, mode | Mode.Details);
      result.facade = words[Header.Facade] !== 0;
      readInspectRecords(words, text, result);
    }
    if (result.commonjs)
      result.commonjs = result.hasModuleSyntax ? null : finishCommonjs(result.commonjs);
    return result;
  } catch (error) {
    throw publicError(error, source, name, format < 0);
  }
}
