// The parts of a page or a component that are code, by each format's own parser.
//
// A part has `start`, `end` and `attributes`, and a script also the range of its `src`, or in
// HTML and Vue a list `url` of what that names. Assets come
// among the parts, and have a `kind`.

import { importPackage } from '../../fixtures/packages.js';
import {
  attributeAssets,
  elementAssets,
  styleAssets,
  UnreadableStyle,
  urlsInValue,
  valueRange,
} from './assets.js';
import { walk } from './walk.js';

const [parse5, vue, svelte, astro, newerAstro, { unified }, ...mdxPlugins] = await Promise.all(
  [
    'parse5',
    '@vue/compiler-sfc',
    'svelte/compiler',
    '@astrojs/compiler/sync',
    '@astrojs/compiler-rs',
    'unified',
    'remark-parse',
    'remark-frontmatter',
    'remark-mdx',
  ].map(importPackage),
);
const mdx = unified().use(
  mdxPlugins.map((plugin) =>
    /frontmatter/i.test(plugin.default.name) ? [plugin.default, ['yaml', 'toml']] : plugin.default,
  ),
);

/** The fuzzer puts this in each comment between the attributes of Astro's. No real file has it. */
export const TAG_COMMENT_MARK = 'fuzzedTagComment';

/** A format's parser has refused the source, or the oracle cannot tell what that parser found. */
class Refusal extends Error {}

/** Only an error of the parser's own is a refusal. Any other is a fault of the oracle. */
function parsedBy(parse) {
  try {
    return parse();
  } catch (cause) {
    throw new Refusal('The parser has refused it', { cause });
  }
}

function* htmlAssets(source, { tagName, attrs, sourceCodeLocation: location }) {
  if (!attrs || !location?.startTag) return;
  const attributes = attrs.flatMap(({ prefix, name: localName, value }) => {
    const name = prefix ? `${prefix}:${localName}` : localName;
    const place = location.attrs?.[name];
    return place ? { name, value, start: place.startOffset, end: place.endOffset } : [];
  });
  yield* elementAssets(source, tagName, attributes, true);
  const lang = attrs.find(({ name }) => name === 'lang')?.value;
  if (tagName === 'style' && location.endTag)
    yield* styleAssets(source, location.startTag.endOffset, location.endTag.startOffset, lang);
}

function* vueAssets(source, node) {
  const attributes = (node.props ?? [])
    .filter(({ value }) => value)
    .map(({ name, value, loc }) => ({
      name,
      value: value.content,
      start: loc.start.offset,
      end: loc.end.offset,
    }));
  yield* elementAssets(source, node.tag, attributes);
  for (const child of node.children ?? []) if (child.tag) yield* vueAssets(source, child);
}

function vueSourceRange(source, { start }) {
  const src = source.lastIndexOf('src=', start.offset);
  const [attribute] = /^src=("[^"]*"|'[^']*'|[^\s>]*)/.exec(source.slice(src)) ?? [''];
  return valueRange(source, src, src + attribute.length);
}

function* elementsIn(node) {
  yield node;
  for (const child of (node.content ?? node).childNodes ?? []) yield* elementsIn(child);
}

function htmlScript(source, node) {
  const { startTag, endTag, attrs } = node.sourceCodeLocation;
  const isSvg = node.namespaceURI.endsWith('svg');
  const closesItself = isSvg && source[startTag.endOffset - 2] === '/';
  if (!endTag && !closesItself) throw new Refusal('The script has no end');
  const place = (isSvg && (attrs?.href ?? attrs?.['xlink:href'])) || attrs?.src;
  return {
    start: startTag.endOffset,
    end: closesItself ? startTag.endOffset : endTag.startOffset,
    attributes: Object.fromEntries(node.attrs.map(({ name, value }) => [name, value])),
    url: place && urlsInValue(source, valueRange(source, place.startOffset, place.endOffset)),
  };
}

/** Scripts are those of a browser that runs them. What `<noscript>` holds is for one that does not. */
function* htmlParts(source, hasScripting = true) {
  const options = { sourceCodeLocationInfo: true, scriptingEnabled: hasScripting };
  for (const node of elementsIn(parse5.parse(source, options))) {
    yield* htmlAssets(source, node);
    if (!hasScripting) continue;
    if (node.tagName === 'script') yield htmlScript(source, node);
    const text = node.tagName === 'noscript' && node.childNodes[0];
    if (text?.nodeName !== '#text') continue;
    const { startTag, endTag } = node.sourceCodeLocation;
    const content = source.slice(startTag.endOffset, endTag?.startOffset);
    yield* htmlParts(' '.repeat(startTag.endOffset) + content, false);
  }
}

function* vueParts(source) {
  const { descriptor, errors } = parsedBy(() => vue.parse(source, { sourceMap: false }));
  // The other errors are of what a component may hold, and not of its syntax.
  const error = errors.find(
    ({ code, message }) => code !== undefined || /only one|"src"/.test(message),
  );
  if (error) throw new Refusal(error.message);
  if (errors.length > 0 && /<script(?![^>]*\/>)(?![\s\S]*>[\s\S]*<\/script)/.test(source))
    throw new Refusal(errors[0].message);
  const { template, styles, customBlocks } = descriptor;
  for (const block of [template, ...styles, ...customBlocks].filter(Boolean)) {
    const { src, lang, loc, type } = block;
    if (src)
      yield* attributeAssets(
        type === 'style' ? 'style-import' : 'attribute',
        source,
        vueSourceRange(source, loc),
      );
    if (type === 'style') yield* styleAssets(source, loc.start.offset, loc.end.offset, lang);
  }
  if (template?.ast) yield* vueAssets(source, template.ast);
  for (const { loc, attrs } of [descriptor.script, descriptor.scriptSetup].filter(Boolean)) {
    const attributes = Object.fromEntries(
      Object.entries(attrs).map(([name, value]) => [name, value === true ? '' : value]),
    );
    yield {
      start: loc.start.offset,
      end: loc.end.offset,
      attributes,
      url:
        attributes.src === undefined ? undefined : urlsInValue(source, vueSourceRange(source, loc)),
    };
  }
}

/** The offsets of Svelte and of remark leave out a byte-order mark. */
function markLength(source) {
  return Number(source.startsWith('\ufeff'));
}

function* svelteParts(source) {
  const shift = markLength(source);
  const { instance, module, fragment, css } = parsedBy(() =>
    svelte.parse(source, { modern: true }),
  );
  if (css) {
    const lang = css.attributes.find(({ name }) => name === 'lang')?.value[0].data;
    yield* styleAssets(source, css.content.start + shift, css.content.end + shift, lang);
  }
  for (const { content, attributes } of [instance, module].filter(Boolean)) {
    const src = attributes.find(({ name }) => name === 'src')?.value[0];
    yield {
      start: content.start + shift,
      end: content.end + shift,
      attributes: Object.fromEntries(
        attributes.map(({ name, value }) => [name, value === true ? '' : value[0].data]),
      ),
      src: src && { start: src.start + shift, end: src.end + shift },
    };
  }
  // Of the markup, each whole call that can name a dependency is a part.
  const calls = [];
  walk(fragment, (node, _parent, isInCall) => {
    const { type, callee, object } = node;
    const isCall =
      type === 'ImportExpression' ||
      callee?.name === 'require' ||
      object?.type === 'MetaProperty' ||
      (type === 'NewExpression' && callee.name === 'URL');
    if (isCall && !isInCall)
      calls.push({ start: node.start + shift, end: node.end + shift, isExpression: true });
    return isInCall || isCall;
  });
  yield* calls;
}

function* astroNodes(node) {
  if (
    node.type === 'frontmatter' ||
    (node.type === 'element' && /^(script|style)$/.test(node.name))
  )
    yield node;
  for (const child of node.children ?? []) yield* astroNodes(child);
}

/** Only the newer compiler knows comments between attributes. They become spaces for the older one. */
function withoutTagComments(source) {
  if (!/\/[/*]/.test(source)) return source;
  const { ast } = parsedBy(() => newerAstro.parse(source));
  let blanked = source;
  const holds = (outer, inner) => outer.start <= inner.start && inner.end <= outer.end;
  walk(ast, (node) => {
    if (node.type !== 'JSXOpeningElement') return;
    const values = node.attributes
      .map((one) => (one.type === 'JSXAttribute' ? one.value : one))
      .filter(Boolean);
    for (const comment of ast.comments) {
      if (!holds(node, comment) || values.some((value) => holds(value, comment))) continue;
      blanked = blanked.slice(0, comment.start).padEnd(comment.end) + blanked.slice(comment.end);
    }
  });
  if (blanked.includes(TAG_COMMENT_MARK)) throw new Refusal('The newer compiler has missed a tag');
  return blanked;
}

/** The specifiers of the imports that the newer compiler finds, or `null` if it refuses the source. */
export function importsByNewerAstro(source) {
  const { ast, diagnostics } = newerAstro.parse(source);
  const found = [];
  walk(ast, (node) => {
    if (node.type === 'ImportDeclaration') found.push(node.source.value);
  });
  return diagnostics.length > 0 ? null : found;
}

/** The compiler's offsets are rough, so each part is found by its text. That must be unique. */
function* astroParts(written) {
  const source = withoutTagComments(written);
  const { ast, diagnostics } = parsedBy(() => astro.parse(source));
  if (diagnostics?.some(({ severity }) => severity === 1)) throw new Refusal(diagnostics[0].text);
  for (const node of astroNodes(ast)) {
    const attributes = Object.fromEntries(
      (node.attributes ?? [])
        .filter(({ kind }) => kind !== 'spread' && kind !== 'shorthand')
        .map(({ name, value }) => [name, value]),
    );
    if (node.name === 'style') {
      const code = node.children[0]?.value ?? '';
      const start = source.indexOf(`>${code}</style`) + 1;
      if (start === 0) throw new Refusal('The compiler has changed the text');
      yield* styleAssets(source, start, start + code.length, attributes.lang);
      continue;
    }
    const src = node.attributes?.find(({ name }) => name === 'src');
    if (src) {
      const start = source.indexOf(src.raw) + 1;
      yield {
        start,
        end: start,
        attributes,
        src: src.kind === 'quoted' && { start, end: start + src.raw.length - 2 },
      };
      continue;
    }
    const [opener, code, closer] =
      node.type === 'frontmatter'
        ? ['---', node.value, '---']
        : ['>', node.children[0]?.value ?? '', '</script'];
    const start = source.indexOf(opener + code + closer) + opener.length;
    if (start < opener.length) throw new Refusal('The compiler has changed the text');
    yield { start, end: start + code.length, attributes };
  }
}

function* mdxParts(source, node = parsedBy(() => mdx.parse(source))) {
  // After a frontmatter that never ends, remark sees no lists and no quotes.
  if (node.children?.[0]?.type === 'thematicBreak' && node.type === 'root')
    throw new Refusal('Unsure');
  if (node.type === 'mdxjsEsm') {
    const { start, end } = node.position;
    yield {
      start: start.offset + markLength(source),
      end: end.offset + markLength(source),
      attributes: {},
    };
  }
  for (const child of node.children ?? []) yield* mdxParts(source, child);
}

const READERS = {
  html: htmlParts,
  vue: vueParts,
  svelte: svelteParts,
  astro: astroParts,
  mdx: mdxParts,
};
export const FORMATS = Object.keys(READERS);

/** In source order, or `null` if the format's parser rejects the source. */
export function partsOf(source, format) {
  try {
    return [...READERS[format](source)].sort((first, second) => first.start - second.start);
  } catch (error) {
    if (error instanceof Refusal || error instanceof UnreadableStyle) return null;
    throw error;
  }
}
