// `inspect` for a page or a component: each part that is code is lexed where it lies.

import { Format, Header, Mode, PartKind } from '../../assembly/protocol.js';
import { afterRun } from '../engine/instance.js';
import { copyIn, failureOf, lexRange } from '../engine/run.js';
import { CLASSIC, languageOfPart } from '../markup/part-language.js';
import { readParts } from '../markup/parts.js';
import { InspectReader } from '../results/inspect-result.js';
import { readScanResult } from '../results/scan-result.js';
import type { Source } from '../sources/source.js';
import type { InspectResult, Script } from '../types/inspect.js';
import type { ScanResult } from '../types/scan.js';
import { modeOf } from './language.js';

const BYTE_ORDER_MARK = '\ufeff';
const MAX_MARK_SIZE = 3;

export function inspectMarkup(text: Source, format: Format): InspectResult {
  text.isMarkup = true;
  let instance = copyIn(text);
  const hasMark = format === Format.Mdx && text.excerpt(0, MAX_MARK_SIZE)[0] === BYTE_ORDER_MARK;
  const textStart = hasMark ? text.sizeOf(BYTE_ORDER_MARK) : 0;
  instance = afterRun(instance, instance.lexer.split?.(format, text.length, textStart) as number);
  if (instance.words[Header.Failure]) throw failureOf(instance.words, text, false);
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

    let mode = lang === CLASSIC ? Mode.HtmlComments : modeOf(lang);
    if (format === Format.Vue && lang === 'js') mode = Mode.Jsx;
    if (kind === PartKind.Expression) mode |= Mode.Expression;
    // MDX's blocks are one module, in which an export may name what another block imports.
    if (kind === PartKind.Block && part !== parts[0]) mode |= Mode.Continue;
    instance = lexRange(instance, text, mode | Mode.Details, start, end);
    const { words } = instance;
    if (kind !== PartKind.Block || part === parts.at(-1)) {
      reader.read(words);
      scanned = joinResults(scanned, readScanResult(words, text));
    }
    // Vue drops a script that is blank.
    const isBlank =
      format === Format.Vue && words[Header.Facade] && !text.unitsAt(start, end).trim();
    if (kind === PartKind.Expression || isBlank) continue;
    const hasJsx = format === Format.Vue && words[Header.JsxSigns];
    scripts.push({
      start,
      end,
      lang: lang === CLASSIC || lang === 'js' ? (hasJsx ? 'jsx' : 'js') : lang,
      attributes,
    });
  }
  reader.directives.length = 0;
  return reader.resultWith(scanned, scripts);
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
