// What CSS loads, by the tree of lightningcss. That has the URLs which `analyzeDependencies` lists,
// but also those of overridden declarations, and relative ones in custom properties.

import { MODULE_RULE, tool } from './tools.js';

const codeIn = (tokens) =>
  tokens.filter(({ value }) => !/^(white-space|comment)$/.test(value?.type));
const stringOf = (token) => (token?.value?.type === 'string' ? token.value.value : undefined);

/** A string or a URL. In a list of tokens, `URL("a")` in capitals is left as a function. */
function specifierOf(token) {
  if (token?.type === 'function' && /^url$/i.test(token.value.name))
    return stringOf(codeIn(token.value.arguments)[0]);
  return token?.type === 'url' ? token.value.url : stringOf(token);
}

function afterFrom(tokens) {
  const index = tokens.findIndex(
    ({ value }) => value?.type === 'ident' && /^from$/i.test(value.value),
  );
  return index < 0 ? undefined : tokens[index + 1];
}

/** The token of an unknown at-rule or of `composes` that names a file. */
function importedToken(node) {
  if (node.propertyId?.property === 'composes') return afterFrom(codeIn(node.value));
  if (!node.prelude) return undefined;
  if (node.name === 'value') return afterFrom(codeIn(node.prelude));
  return MODULE_RULE.test(node.name) ? codeIn(node.prelude)[0] : undefined;
}

function* loadsIn(node, outerPlace, imported) {
  if (typeof node !== 'object' || node === null || node === imported) return;
  // The lines of rules count from 0, and those of URLs from 1.
  const { loc } = node;
  const place = loc
    ? { line: loc.line - Number(!('source_index' in loc)), column: loc.column }
    : outerPlace;
  const load = (kind, specifier) => (specifier === undefined ? [] : [{ kind, specifier, place }]);
  if (node.type === 'namespace') return;
  if (typeof node.url === 'string')
    yield* load('media' in node ? 'style-import' : 'style-url', node.url);
  if (node.type === 'function') yield* load('style-url', specifierOf(node));
  if (node.type === 'function' && /^(-webkit-)?image-set$/i.test(node.value.name)) {
    const tokens = codeIn(node.value.arguments);
    for (const [index, token] of tokens.entries())
      if (index === 0 || tokens[index - 1].value?.type === 'comma')
        yield* load('style-url', stringOf(token));
  }
  const token = importedToken(node);
  yield* load('style-import', specifierOf(token));
  for (const child of Object.values(node)) yield* loadsIn(child, place, token ?? imported);
}

function treeOf(source) {
  let tree = null;
  // Old browsers' hacks, such as `*zoom`, are no CSS.
  const code = Buffer.from(source.replace(/(?<=[;{]\s*)\*(?=[a-z-]+:)/g, '_'));
  const visitor = {
    StyleSheet({ rules }) {
      tree = rules;
    },
  };
  try {
    tool('lightningcss').transform({ filename: 'a.css', code, visitor });
  } catch (error) {
    if (!error.data) throw error;
  }
  return tree;
}

/** `null` if lightningcss rejects the source. */
export function loadsOfCss(source) {
  const tree = treeOf(source);
  if (!tree) return null;
  const lineEnds = source.matchAll(/\r\n?|[\n\f]/g);
  const lineStarts = [0, ...Array.from(lineEnds, (end) => end.index + end[0].length)];
  return [...loadsIn(tree)].map(({ kind, specifier, place: { line, column } }) => {
    const start = lineStarts[line];
    // A column may be some way off after a character above ASCII.
    const isExact = !/[^\0-\x7f]/.test(source.slice(start, start + column));
    return { kind, specifier, from: start + (isExact ? Math.max(column - 2, 0) : 0) };
  });
}
