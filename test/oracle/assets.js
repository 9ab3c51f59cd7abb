// The assets of a page or a component, from the tree of each format's own parser.

import { moveOffsets } from './bytes.js';
import { expectedStyleAssets } from './styles.js';

const ATTRIBUTES = new Map(
  Object.entries({
    'img source': 'src srcset',
    video: 'src poster',
    'audio embed input track': 'src',
    link: 'href imagesrcset',
    object: 'data',
    'image use': 'href xlink:href',
  }).flatMap(([tags, names]) => tags.split(' ').map((tag) => [tag, names.split(' ')])),
);
const STYLE_LANGUAGES = {
  '': 'css',
  css: 'css',
  postcss: 'css',
  pcss: 'css',
  scss: 'scss',
  less: 'less',
};

/** HTML's rule, as a pattern: a URL runs to a space, and descriptors follow unless a comma ends it. */
const CANDIDATE = /[\s,]*(?:(\S*[^\s,]),+(?=\s|$)|(\S*[^\s,])(?:\([^)]*\)?|[^,(])*)/dg;

/** The value within its quotes, in the range of a whole attribute. */
export function valueRange(source, start, end) {
  const [before, quote] = /^[^=]*=\s*(["']?)/.exec(source.slice(start, end)) ?? ['', ''];
  return { start: start + before.length, end: end - quote.length };
}

export function* attributeAsset(kind, specifier, range) {
  if (!/^\s*($|#|data:)/i.test(specifier)) yield { kind, specifier, ...range };
}

/** Each attribute has `name`, its decoded `value`, and the range of all of it. */
export function* elementAssets(source, tag, attributes) {
  const rel = attributes.find(({ name }) => name === 'rel')?.value ?? '';
  const isStylesheet = tag === 'link' && /(^|\s)stylesheet(\s|$)/i.test(rel);
  for (const { name, value, start, end } of attributes) {
    if (!ATTRIBUTES.get(tag)?.includes(name)) continue;
    const range = valueRange(source, start, end);
    if (!name.endsWith('srcset')) {
      yield* attributeAsset(isStylesheet ? 'style-import' : 'attribute', value, range);
      continue;
    }
    const decoded = [...value.matchAll(CANDIDATE)];
    for (const [index, { indices }] of [
      ...source.slice(range.start, range.end).matchAll(CANDIDATE),
    ].entries()) {
      const [from, to] = indices[1] ?? indices[2];
      yield* attributeAsset('attribute', decoded[index][1] ?? decoded[index][2], {
        start: range.start + from,
        end: range.start + to,
      });
    }
  }
}

export class UnreadableStyle extends Error {}

export function* styleAssets(source, start, end, lang) {
  const language = STYLE_LANGUAGES[lang ?? ''];
  const assets = language ? expectedStyleAssets(source.slice(start, end), language) : [];
  if (assets) yield* moveOffsets(assets, (offset) => offset + start);
  // The fuzzer's styles may hold decoys of markup, which are no CSS and load nothing.
  else if (/@|url\(/.test(source.slice(start, end))) throw new UnreadableStyle();
}
