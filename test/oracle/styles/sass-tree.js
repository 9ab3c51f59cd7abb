// What SCSS and indented Sass load, by the tree of sass-parser.

import { loadsOfCss } from './css.js';
import { unescaped } from './locate.js';
import { MODULE_RULE, NAMING_RULE, tool } from './tools.js';

const offsetOf = (node) => node.source?.start?.offset ?? offsetOf(node.parent);
const quotedText = (node) =>
  node?.sassType === 'string' && node.quotes ? node.text.asPlain : null;

function* childrenOf(node) {
  for (const [key, value] of Object.entries(node)) {
    if (key === 'parent' || key === 'source' || key === 'raws') continue;
    const list = value instanceof Map ? [...value.values()] : [value].flat();
    yield* list.filter((child) => child?.sassType);
  }
}

/** What Sass passes on as it is. */
function loadsOfText(css, node) {
  return (loadsOfCss(css) ?? []).map((load) => ({ ...load, from: offsetOf(node) }));
}

function* loadsIn(node, kind = 'style-url') {
  const load = (specifier, ofKind = kind) =>
    typeof specifier === 'string' ? [{ kind: ofKind, specifier, from: offsetOf(node) }] : [];
  const { sassType: type } = node;
  if (type === 'use-rule') yield* load(node.useUrl, 'style-import');
  else if (type === 'forward-rule') yield* load(node.forwardUrl, 'style-import');
  else if (type === 'dynamic-import') yield* load(node.url, 'style-import');
  else if (type === 'static-import')
    return yield* loadsOfText(`@import ${node.staticUrl.asPlain ?? '""'};`, node);
  else if (type === 'include-rule' && node.includeName === 'load-css')
    yield* load(quotedText(node.arguments.nodes[0].value), 'style-import');
  else if (type === 'atrule' && MODULE_RULE.test(node.name))
    return yield* loadsOfText(`@${node.name} ${node.params};`, node);
  else if (type === 'decl' && /^(--|composes$)/.test(node.prop) && node.expression.text?.asPlain)
    return yield* loadsOfText(`a{${node.prop}:${node.value}}`, node);
  else if (type === 'decl' && node.prop === 'composes')
    return yield* loadsOfText(`a{composes:${node.value}}`, node);
  else if (type === 'string' && node.quotes) return;
  else if (type === 'string' && /^url\(/i.test(node.text.nodes[0])) {
    const plain = node.text.asPlain;
    return yield* load(plain && unescaped(plain.slice('url('.length, -1)));
  } else if (type === 'function-call' && /^(url|(-webkit-)?image-set)$/i.test(node.name)) {
    for (const { value } of node.arguments.nodes)
      yield* load(quotedText(/^url$/i.test(node.name) ? value : (value.nodes?.[0] ?? value)));
  }
  const isNaming = node.type === 'atrule' && NAMING_RULE.test(node.name);
  for (const child of isNaming ? (node.nodes ?? []) : new Set(childrenOf(node)))
    yield* loadsIn(child);
}

/** `null` if the parser rejects the source. */
export function loadsOfSass(source, lang) {
  let root;
  // The parser takes the percentages of keyframes for selectors that are not valid.
  const percentages = /(?<=[\s{},])[\d.]+%(?=\s*(,\s*[\d.]+%\s*)*(\{|\r?\n\s+[\w-]+:))/g;
  try {
    root = tool('sass-parser')[lang].parse(
      source.replace(percentages, (text) => 'k'.repeat(text.length)),
    );
  } catch {
    return null;
  }
  return [...loadsIn(root)];
}
