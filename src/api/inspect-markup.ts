// `inspect` for a page or a component: each part that is code is lexed where it lies.

import { Format, Header, Mode, PartKind } from '../../assembly/protocol.js';
import { lexRange } from '../engine/run.js';
import { CLASSIC, languageOfPart, reportedLanguage } from '../markup/part-language.js';
import { type Part, readParts } from '../markup/parts.js';
import { splitSource } from '../markup/split.js';
import { InspectReader } from '../results/inspect-result.js';
import { readScanResult } from '../results/scan-result.js';
import type { Source } from '../sources/source.js';
import type { InspectResult, Script } from '../types/inspect.js';
import type { Lang, ScanResult } from '../types/scan.js';
import { modeOf } from './language.js';

export function inspectMarkup(text: Source, format: Format): InspectResult {
  text.isMarkup = true;
  let instance = splitSource(text, format);
  const parts = readParts(instance.words, text, format);
  const isTypeScript =
    format === Format.Svelte && parts.some(({ attributes }) => attributes.lang === 'ts');

  const reader = new InspectReader(text);
  const scripts: Script[] = [];
  let scanned: ScanResult = { imports: [], exports: [], facade: false, hasModuleSyntax: false };
  for (const part of parts) {
    const { kind, start, end, attributes, source } = part;
    const lang = languageOfPart(part, format, isTypeScript);
    // A browser does not fetch the `src` of data, whereas a component's may be in any language.
    if (source && (lang || format === Format.Vue || format === Format.Svelte))
      reader.references.push(source);
    // Only Svelte also runs the content of a script with a `src`.
    if (!lang || (source !== undefined && format !== Format.Svelte)) continue;

    // MDX's blocks are one module, in which an export may name what another block imports.
    const isBlock = kind === PartKind.Block;
    const mode =
      modeOfPart(part, lang, format) | (isBlock && part !== parts[0] ? Mode.Continue : 0);
    instance = lexRange(instance, text, mode | Mode.Details, start, end);
    const { words } = instance;
    if (!isBlock || part === parts.at(-1)) {
      reader.read(words);
      scanned = joinResults(scanned, readScanResult(words, text));
    }
    // Vue drops a script that is blank.
    const isBlank =
      format === Format.Vue && words[Header.Facade] && !text.unitsAt(start, end).trim();
    if (kind !== PartKind.Expression && !isBlank) {
      scripts.push({ start, end, lang: reportedLanguage(lang, format, words), attributes });
    }
  }
  reader.directives.length = 0;
  return reader.resultWith(scanned, scripts);
}

function modeOfPart({ kind }: Part, lang: Lang | typeof CLASSIC, format: Format): number {
  if (lang === CLASSIC) return Mode.HtmlComments;
  // The plain scripts of Vue 2 often hold JSX.
  if (format === Format.Vue && lang === 'js') return Mode.Jsx;
  return modeOf(lang) | (kind === PartKind.Expression ? Mode.Expression : 0);
}

/** Returns the results of the earlier parts with those of one more. */
function joinResults(earlier: ScanResult, next: ScanResult): ScanResult {
  const importCount = earlier.imports.length;
  const hasModuleSyntax = earlier.hasModuleSyntax || next.hasModuleSyntax;
  const isFirst = importCount + earlier.exports.length === 0;
  const { imports, exports } = isFirst ? next : earlier;
  if (!isFirst) {
    for (const record of next.imports) imports.push(record);
    for (const record of next.exports) {
      if (record.type !== 'direct') record.importIndex += importCount;
      exports.push(record);
    }
  }
  return { imports, exports, facade: false, hasModuleSyntax };
}
