// The assets of a stylesheet: its statements by postcss, and their values by its value parser.

import { importPackage } from '../../fixtures/packages.js';
import { expectedIndentedAssets } from './indented-sass.js';

const [postcss, scss, less, valueParser, lightningcss] = (
  await Promise.all(
    ['postcss', 'postcss-scss', 'postcss-less', 'postcss-value-parser', 'lightningcss'].map(
      importPackage,
    ),
  )
).map((module) => module.default ?? module);

const PARSERS = { css: postcss, scss, less };
export const STYLE_FORMATS = [...Object.keys(PARSERS), 'sass'];
const MODULE_RULES = ['import', 'use', 'forward', 'reference', 'plugin', 'config'];
const VARIABLES = { css: /(?!)/, scss: /#\{/, less: /@\{/ };
const UNQUOTED_VARIABLES = { css: /(?!)/, scss: /[$(]/, less: /^@[\w@-]/ };

/** The value of a string or a URL with escapes, by lightningcss. */
function decoded(raw, quote) {
  if (!raw.includes('\\')) return raw;
  const code = Buffer.from(`a{background:url(${quote}${raw}${quote})}`);
  return lightningcss.transform({ filename: 'a.css', code, analyzeDependencies: true })
    .dependencies[0].url;
}

const namesNoFile = (specifier) => /^\s*($|#|data:)/i.test(specifier);

/** The value parser knows neither, so they become spaces, or a word that says what it was. */
function blanked(text, lang) {
  if (lang === 'css') return text;
  const hidden = text.replace(/#\{(?:"[^"]*"|'[^']*'|[^}])*\}/g, (found) =>
    '#{'.padEnd(found.length, '_'),
  );
  return hidden.replace(
    /"(?:\\.|[^"])*"|'(?:\\.|[^'])*'|url\([^)'"]*\)|\/\*.*?\*\/|(\/\/[^\n]*)/gis,
    (found, comment) => (comment ? ' '.repeat(found.length) : found),
  );
}

function* assetsInValue(text, offset, rule, lang) {
  const isCode = ({ type }) => type !== 'space' && type !== 'comment';
  function* entry(kind, { value, quote = '', sourceIndex, unclosed }) {
    if (unclosed || VARIABLES[lang].test(value) || (!quote && UNQUOTED_VARIABLES[lang].test(value)))
      return;
    const start = offset + sourceIndex + quote.length;
    const specifier = decoded(value, quote);
    if (!namesNoFile(specifier)) yield { kind, specifier, start, end: start + value.length };
  }
  function* visit(list, parent) {
    const nodes = list.filter(isCode);
    if (!parent && lang === 'less' && MODULE_RULES.includes(rule) && nodes[0]?.value === '')
      nodes.shift();
    let isListed = !parent && MODULE_RULES.includes(rule);
    for (const [index, node] of nodes.entries()) {
      const previous = nodes[index - 1];
      const startsItem = !previous || previous.value === ',';
      isListed &&=
        index === 0 ||
        (lang === 'scss' && rule === 'import' && (index % 2 === 0 || node.value === ','));
      if (node.type === 'string') {
        const isFrom =
          !parent &&
          (rule === 'composes' || rule === 'value') &&
          previous?.value.toLowerCase() === 'from';
        if (isListed || isFrom) yield* entry('style-import', node);
        else if (/^(-webkit-)?image-set$/i.test(parent) && startsItem)
          yield* entry('style-url', node);
      } else if (node.type === 'function' && node.value.toLowerCase() === 'url') {
        const inside = node.nodes.filter(isCode);
        if (inside.length === 1 && inside[0].type !== 'function')
          yield* entry(isListed ? 'style-import' : 'style-url', inside[0]);
      } else if (node.type === 'function') {
        yield* visit(node.nodes, node.value || '(');
      }
    }
  }
  yield* visit(valueParser(blanked(text, lang)).nodes, '');
}

/** `null` if postcss rejects the source, or lightningcss a URL in it. */
export function expectedStyleAssets(source, lang) {
  if (lang === 'sass')
    return expectedIndentedAssets(source, (css) => expectedStyleAssets(css, 'css'));
  // postcss leaves a byte-order mark out of its offsets.
  const text = source.replace(/^\ufeff/, ' ');
  let root;
  try {
    root = PARSERS[lang].parse(text);
    return assetsInTree(root, text, lang);
  } catch (error) {
    // postcss-less refuses some sources by crashing.
    if (!root || error.data?.type === 'UnexpectedToken') return null;
    throw error;
  }
}

function assetsInTree(root, text, lang) {
  const assets = [];
  root.walk(({ type, name, prop, variable, nodes, source: { start, end } }) => {
    if (type !== 'decl' && type !== 'atrule') return;
    const rule = variable ? '' : (name ?? (prop === 'composes' ? prop : '')).toLowerCase();
    if (/^(namespace|(-moz-)?document)$/.test(rule)) return;
    const whole = text.slice(start.offset, nodes?.[0]?.source.start.offset ?? end?.offset);
    const head = type === 'decl' ? whole.indexOf(':') + 1 : /^@?[\w-]*/.exec(whole)[0].length;
    assets.push(
      ...assetsInValue(
        whole.slice(head).replace(/[;{]\s*\}?$/, ''),
        start.offset + head,
        rule,
        lang,
      ),
    );
  });
  return assets.sort((first, second) => first.start - second.start);
}
