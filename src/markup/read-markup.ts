// Reads a page, a component or a stylesheet: each part that is code is lexed where it lies.

import { Encoding, type Format, Header, Mode, PartKind, Sign } from '../../assembly/protocol.js';
import type { Instance } from '../engine/instance.js';
import { modeOf } from '../engine/modes.js';
import { learnSharedNames } from '../engine/plan.js';
import { lexRange } from '../engine/run.js';
import { inSourceOrder } from '../results/lists.js';
import { excerptOf, type Text } from '../sources/text.js';
import type { Asset, Reference, Script } from '../types/inspect.js';
import type { Lang } from '../types/scan.js';
import type { Span } from './attribute-urls.js';
import { CLASSIC, FORMAT_RULES, type FormatRules, type Part } from './formats.js';
import { checkedSource, readParts } from './parts.js';
import { split } from './split.js';
import { addStyleAttributeUrls } from './style-attributes.js';

/** The lists that get what lies outside the code. */
export interface MarkupLists {
  assets: Asset[];
  references: Reference[];
  scripts: Script[];
}

/** `onRun` gets the lexer's memory after the run of each module, which has these `Mode` bits. */
export function readMarkup(
  instance: Instance,
  text: Text,
  format: Format,
  mode: number,
  lists: MarkupLists,
  onRun: (words: Int32Array) => void,
): void {
  const rules = FORMAT_RULES[format];
  split(instance, text, format, mode);
  const styleAttributes: Span[] = [];
  const parts = readParts(instance.words, text, rules, lists.assets, styleAttributes);
  const hasTypeScript =
    parts.length > 1 && parts.some(({ attributes }) => attributes.lang === 'ts');
  const sharesNames = instance.words[Header.Signs] & Sign.MayGiveNames && parts.length > 1;
  const partsMode = mode | Mode.InMarkup | (sharesNames ? Mode.SharedNames : 0);
  if (sharesNames) {
    for (const part of parts) {
      const lang = rules.languageOf(part, hasTypeScript);
      if (!lang || part.kind === PartKind.Expression || !runsContent(part, rules)) continue;
      const partMode = partsMode | modeOfPart(part, lang, rules);
      learnSharedNames(instance, text, partMode, part.start, part.end);
    }
  }
  for (const part of parts) {
    const { kind, start, end, attributes, source } = part;
    const lang = rules.languageOf(part, hasTypeScript);
    if (source && (lang || rules.takesAnySource))
      lists.references.push(checkedSource(source, text));
    if (!lang || !runsContent(part, rules)) continue;

    // MDX's blocks are one module, in which an export may name what another block imports.
    const isBlock = kind === PartKind.Block;
    let partMode = partsMode | modeOfPart(part, lang, rules);
    if (isBlock && part !== parts[0]) partMode |= Mode.Continue;
    // Only the expressions that name a dependency are parts, so none of them counts for this.
    if (kind === PartKind.Expression) partMode &= ~Mode.TopLevelAwait;
    if (rules.runsLater?.(part)) partMode |= Mode.RunsLater;
    const words = lexRange(instance, text, Encoding.Narrowed, partMode, start, end);
    if (!isBlock || part === parts.at(-1)) onRun(words);
    const isBlank =
      rules.dropsBlankScripts && words[Header.Facade] && !excerptOf(text, start, end).trim();
    if (kind === PartKind.Expression || isBlank) continue;
    const hasJsx = rules.plainMode & Mode.Jsx && words[Header.Signs] & Sign.Element;
    const plain = hasJsx ? 'jsx' : 'js';
    lists.scripts.push({
      start,
      end,
      lang: lang === CLASSIC || lang === 'js' ? plain : lang,
      attributes,
    });
  }
  // These take the place of the text in the lexer's memory, so they come last.
  for (const span of styleAttributes) addStyleAttributeUrls(instance, text, span, lists.assets);
  inSourceOrder(lists.assets);
}

function runsContent({ source }: Part, rules: FormatRules): boolean {
  return source === undefined || Boolean(rules.runsContentWithSource);
}

function modeOfPart({ kind }: Part, lang: Lang | typeof CLASSIC, rules: FormatRules): number {
  if (lang === CLASSIC) return Mode.HtmlComments;
  if (kind === PartKind.Expression) return modeOf(lang) | Mode.Expression;
  return lang === 'js' || lang === 'jsx' ? modeOf(lang) | rules.plainMode : modeOf(lang);
}
