// The parts of a page or a component that are code, by each format's own parser.
//
// A part has `start`, `end` and `attributes`, and a script also the range of its `src`.

import { importPackage } from '../../fixtures/packages.js';
import { walk } from './walk.js';

const [parse5, vue, svelte, astro, { unified }, ...mdxPlugins] = await Promise.all(
  [
    'parse5',
    '@vue/compiler-sfc',
    'svelte/compiler',
    '@astrojs/compiler/sync',
    'unified',
    'remark-parse',
    'remark-frontmatter',
    'remark-mdx',
  ].map(importPackage),
);
const mdx = unified().use(mdxPlugins.map((plugin) => plugin.default));

/** The value within its quotes, in the range of a whole attribute. */
function valueRange(source, start, end) {
  const [before, quote] = /^[^=]*=\s*(["']?)/.exec(source.slice(start, end)) ?? ['', ''];
  return { start: start + before.length, end: end - quote.length };
}

function* htmlParts(source, node = parse5.parse(source, { sourceCodeLocationInfo: true })) {
  if (node.tagName === 'script') {
    const { startTag, endTag, attrs } = node.sourceCodeLocation;
    const closesItself =
      node.namespaceURI.endsWith('svg') && source[startTag.endOffset - 2] === '/';
    if (!endTag && !closesItself) throw new Error('The script has no end');
    yield {
      start: startTag.endOffset,
      end: closesItself ? startTag.endOffset : endTag.startOffset,
      attributes: Object.fromEntries(node.attrs.map(({ name, value }) => [name, value])),
      src: attrs?.src && valueRange(source, attrs.src.startOffset, attrs.src.endOffset),
    };
  }
  for (const child of (node.content ?? node).childNodes ?? []) yield* htmlParts(source, child);
}

function* vueParts(source) {
  const { descriptor, errors } = vue.parse(source, { sourceMap: false });
  // The other errors are of what a component may hold, and not of its syntax.
  const error = errors.find(
    ({ code, message }) => code !== undefined || /only one|"src"/.test(message),
  );
  if (error) throw error;
  if (errors.length > 0 && /<script(?![^>]*\/>)(?![\s\S]*>[\s\S]*<\/script)/.test(source))
    throw errors[0];
  for (const { loc, attrs } of [descriptor.script, descriptor.scriptSetup].filter(Boolean)) {
    const attributes = Object.fromEntries(
      Object.entries(attrs).map(([name, value]) => [name, value === true ? '' : value]),
    );
    const src = source.lastIndexOf('src=', loc.start.offset);
    const [attribute] = /^src=("[^"]*"|'[^']*'|[^\s>]*)/.exec(source.slice(src)) ?? [''];
    yield {
      start: loc.start.offset,
      end: loc.end.offset,
      attributes,
      src: valueRange(source, src, src + attribute.length),
    };
  }
}

/** The offsets of Svelte and of remark leave out a byte-order mark. */
function markLength(source) {
  return Number(source.startsWith('\ufeff'));
}

function* svelteParts(source) {
  const shift = markLength(source);
  const { instance, module, fragment } = svelte.parse(source, { modern: true });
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
  if (node.type === 'frontmatter' || (node.type === 'element' && node.name === 'script'))
    yield node;
  for (const child of node.children ?? []) yield* astroNodes(child);
}

/** The compiler's offsets are rough, so each part is found by its text. That must be unique. */
function* astroParts(source) {
  const { ast, diagnostics } = astro.parse(source);
  if (diagnostics?.some(({ severity }) => severity === 1)) throw new Error(diagnostics[0].text);
  for (const node of astroNodes(ast)) {
    const attributes = Object.fromEntries(
      (node.attributes ?? [])
        .filter(({ kind }) => kind !== 'spread' && kind !== 'shorthand')
        .map(({ name, value }) => [name, value]),
    );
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
    if (start < opener.length) throw new Error('The compiler has changed the text');
    yield { start, end: start + code.length, attributes };
  }
}

function* mdxParts(source, node = mdx.parse(source)) {
  // After a frontmatter that never ends, remark sees no lists and no quotes.
  if (node.children?.[0]?.type === 'thematicBreak' && node.type === 'root')
    throw new Error('Unsure');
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
  } catch {
    return null;
  }
}
