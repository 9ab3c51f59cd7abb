// What `inspect` must return for a page, a component or a stylesheet: its parts, each by a full parser.

import { moveOffsets } from './bytes.js';
import { expectedInspect } from './index.js';
import { partsOf } from './markup.js';
import { expectedStyleAssets, STYLE_FORMATS } from './styles.js';
import { acornTree, oxcTree, treeOf } from './trees.js';

/** `null` for a language that is passed over. */
function languageOf({ attributes = {} }, format, parts) {
  if (format === 'mdx') return 'jsx';
  if (format === 'vue' && attributes.lang === 'babel') return 'js';
  if (format === 'vue')
    return /^[jt]sx?$/.test(attributes.lang || 'js') ? attributes.lang || 'js' : null;
  if (format === 'svelte') {
    if (!/^[jt]s$/.test(attributes.lang ?? 'js')) return null;
    return parts.some((part) => part.attributes?.lang === 'ts') ? 'ts' : 'js';
  }
  if (!/^\s*(module|(text|application)\/javascript|)\s*$/i.test(attributes.type ?? '')) return null;
  return format === 'astro' && Object.keys(attributes).length === 0 ? 'ts' : 'js';
}

function treeOfPart(code, lang, format) {
  if (format === 'html') return acornTree(code, 'script') ?? treeOf(code, lang);
  // A script of Svelte's may export what its markup declares, and Astro's may `return`.
  if (lang === 'js')
    return (
      acornTree(code) ?? oxcTree(code, 'js') ?? (format === 'svelte' ? oxcTree(code, 'ts') : null)
    );
  return (
    oxcTree(code, lang) ??
    (format === 'astro' ? oxcTree(code.replaceAll('return ', 'throw  '), lang) : null)
  );
}

/** MDX's blocks are one module, which this gives with spaces in place of the prose. */
function joinBlocks(source, blocks) {
  let code = '';
  for (const { start, end } of blocks) {
    code += `${'\n'.repeat(start - code.length - 1 + Number(code === ''))}${code && ';'}${source.slice(start, end)}`;
  }
  return code;
}

function addPart(result, code, start, lang, tree, options) {
  const expected = expectedInspect(tree, code, lang, undefined, options);
  const part = moveOffsets(expected, (offset) => offset + start);
  for (const record of part.exports)
    if ('importIndex' in record) record.importIndex += result.imports.length;
  for (const list of ['imports', 'exports', 'references']) result[list].push(...part[list]);
  result.hasModuleSyntax ||= part.hasModuleSyntax;
  for (const list of part.commonjs ? ['exports', 'reexports'] : []) {
    result.commonjs = {
      ...result.commonjs,
      [list]: [...new Set([...(result.commonjs?.[list] ?? []), ...part.commonjs[list]])],
    };
  }
}

/** `null` if the markup, or any code in it, is not valid. */
export function expectedComponent(source, format, options = {}) {
  const isStylesheet = STYLE_FORMATS.includes(format);
  const found = isStylesheet
    ? expectedStyleAssets(source, format, options.compiles)
    : partsOf(source, format);
  if (!found) return null;
  const parts = found.filter(({ kind }) => !kind);
  const result = {
    imports: [],
    exports: [],
    facade: false,
    hasModuleSyntax: false,
    references: [],
    commonjs: null,
    directives: [],
    scripts: [],
    assets: found.filter(({ kind }) => kind),
  };
  for (const part of parts) {
    const { start, end, attributes, src, isExpression } = part;
    let lang = languageOf(part, format, parts);
    const isComponent = format === 'vue' || format === 'svelte';
    const urls =
      part.url ?? (attributes?.src && src ? [{ specifier: attributes.src, ...src }] : []);
    if (lang || isComponent)
      result.references.push(...urls.map((url) => ({ kind: 'script', ...url })));
    if (!lang || ((part.url ?? attributes?.src) !== undefined && format !== 'svelte')) continue;
    if (format !== 'mdx') {
      const code = source.slice(start, end);
      let tree = treeOfPart(code, lang, format);
      if (!tree && format === 'vue' && lang === 'js') [lang, tree] = ['jsx', oxcTree(code, 'jsx')];
      if (!tree) return null;
      addPart(result, code, start, lang, tree, options);
    }
    if (!isExpression) result.scripts.push({ start, end, lang, attributes });
  }
  if (format === 'mdx') {
    const code = joinBlocks(source, parts);
    const tree = oxcTree(code, 'jsx');
    if (!tree) return null;
    addPart(result, code, 0, 'jsx', tree, options);
    // The semicolons between the blocks are not in the source.
    for (const record of result.exports) {
      record.exportEnd = Math.min(
        record.exportEnd,
        codeEndOf(
          source,
          parts.findLast(({ start }) => start <= record.exportStart),
        ),
      );
    }
  }
  if (result.hasModuleSyntax) result.commonjs = null;
  return result;
}

function codeEndOf(source, { start, end }) {
  return start + oxcTree(source.slice(start, end), 'jsx').body.at(-1).end;
}
