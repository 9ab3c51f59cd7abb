// The assets of a page or a component, from the tree of each format's own parser.

import { importPackage } from '../../fixtures/packages.js';
import { moveOffsets } from './bytes.js';
import { expectedStyleAssets } from './styles.js';

const parse5 = await importPackage('parse5');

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
  sass: 'sass',
  less: 'less',
};
const PLACEHOLDERS = ['{{', '{%', '<%', '<?', '${'];
const PAGE_RELATION = /^(canonical|preconnect|dns-prefetch|next|prev|author|me|help|license)$/i;
const MEDIA = {
  property: /^og:(image(:url)?|(image|audio|video)(:secure_url)?)$/i,
  name: /^(twitter:image|msapplication-(config|tileimage|(square(70x70|150x150|310x310)|wide310x150)logo))$/i,
};

/** HTML's rule, as a pattern: a URL runs to a space, and descriptors follow unless a comma ends it. */
const CANDIDATE = /[\s,]*(?:(\S*[^\s,]),+(?=\s|$)|(\S*[^\s,])(?:\([^)]*\)?|[^,(])*)/dg;

/** The value within its quotes, in the range of a whole attribute. */
export function valueRange(source, start, end) {
  const [before, quote] = /^[^=]*=\s*(["']?)/.exec(source.slice(start, end)) ?? ['', ''];
  return { start: start + before.length, end: end - quote.length };
}

function decodedByParse5(raw) {
  const quoted = raw.replaceAll('"', '&quot;');
  return parse5.parseFragment(`<a b="${quoted}">`).childNodes[0].attrs[0].value;
}

/** The URLs that `find` gives for the decoded value, with their ranges in the source. */
export function urlsInValue(source, { start, end }, find = findWhole) {
  const raw = source.slice(start, end);
  if (PLACEHOLDERS.some((placeholder) => raw.includes(placeholder))) return [];
  // parse5 does not say where a character came from, so each reference is decoded alone.
  const pieces = raw.split(/(&#?\w+[;=]?|\r\n)/).flatMap((piece, index) => {
    const decoded = index % 2 ? decodedByParse5(piece) : piece;
    return decoded === piece ? piece.split('').map((unit) => [unit, 1]) : [[decoded, piece.length]];
  });
  const offsets = [];
  let offset = start;
  for (const [decoded, length] of pieces) {
    offsets.push(...Array(decoded.length).fill(offset));
    offset += length;
  }
  return find(pieces.map(([decoded]) => decoded).join('')).map((url) => ({
    specifier: url.specifier,
    start: offsets[url.start],
    end: offsets[url.end] ?? end,
  }));
}

function findWhole(value) {
  const found = /[^\t\n\f\r ](.*[^\t\n\f\r ])?/ds.exec(value);
  return found ? [{ specifier: found[0], start: found.index, end: found.indices[0][1] }] : [];
}

function findInSrcset(value) {
  return [...value.matchAll(CANDIDATE)].map((found) => {
    const [start, end] = found.indices[1] ?? found.indices[2];
    return { specifier: found[1] ?? found[2], start, end };
  });
}

function findInStyle(value) {
  const assets = value.includes('(') ? expectedStyleAssets(`a{${value}}`, 'css') : [];
  if (!assets) throw new UnreadableStyle();
  return moveOffsets(assets, (offset) => offset - 'a{'.length);
}

export function* attributeAssets(kind, source, range, find) {
  for (const url of urlsInValue(source, range, find))
    if (!/^\s*($|#|data:)/i.test(url.specifier)) yield { kind, ...url };
}

/** Each attribute has `name`, its decoded `value`, and the range of all of it. */
export function* elementAssets(source, tag, attributes, isHtml = false) {
  const valueOfAttribute = (wanted) => attributes.find(({ name }) => name === wanted)?.value ?? '';
  const relations = tag === 'link' ? (valueOfAttribute('rel').match(/\S+/g) ?? []) : [];
  const linksPage = relations.length > 0 && relations.every((word) => PAGE_RELATION.test(word));
  const isStylesheet = relations.some((word) => /^stylesheet$/i.test(word));
  const namesMedia = Object.entries(MEDIA).some(([name, media]) =>
    media.test(valueOfAttribute(name).trim()),
  );
  const names =
    isHtml && tag === 'meta' && namesMedia ? ['content'] : linksPage ? [] : ATTRIBUTES.get(tag);
  for (const { name, start, end } of attributes) {
    const range = valueRange(source, start, end);
    if (!source.slice(start, end).includes('=')) continue;
    if (isHtml && name === 'style') yield* attributeAssets('style-url', source, range, findInStyle);
    else if (!names?.includes(name)) continue;
    else if (name.endsWith('srcset'))
      yield* attributeAssets('attribute', source, range, findInSrcset);
    else yield* attributeAssets(isStylesheet ? 'style-import' : 'attribute', source, range);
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
