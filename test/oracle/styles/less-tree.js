// What Less loads, by its own tree.

import { unescaped } from './locate.js';
import { NAMING_RULE, tool } from './tools.js';

/** A node of Less's links to these, which are not its children. */
const LINKS = [
  'parent',
  'root',
  'rootNode',
  'originalRuleset',
  'functionRegistry',
  '_lookups',
  '_fileInfo',
  'frames',
];

/** The text of a string, or of a URL with no quotes, if it has no variable. */
function textOf(node) {
  const isLiteral = node?.type === 'Quoted' || node?.type === 'Anonymous';
  return isLiteral && !/[@$]\{/.test(node.value) ? node.value.trim() : undefined;
}

function* loadsIn(node, from, seen) {
  if (typeof node !== 'object' || node === null || seen.has(node)) return;
  seen.add(node);
  const load = (kind, specifier) => (specifier === undefined ? [] : [{ kind, specifier, from }]);
  if (node.type === 'Import')
    return yield* load(
      'style-import',
      textOf(node.path.type === 'Url' ? node.path.value : node.path),
    );
  if (node.type === 'Url')
    return yield* load('style-url', textOf(node.value) && unescaped(textOf(node.value)));
  if (node.type === 'Call' && /^data-uri$/i.test(node.name))
    yield* load('style-url', textOf(node.args.at(-1)));
  const isNaming = node.type === 'AtRule' && NAMING_RULE.test(node.name.slice(1));
  for (const [key, child] of Object.entries(node)) {
    if (!LINKS.includes(key) && !(isNaming && key === 'value'))
      yield* loadsIn(
        child,
        /Declaration|Import/.test(child?.type) ? (child._index ?? from) : from,
        seen,
      );
  }
}

/** `null` if Less rejects the source. It loads nothing, and so runs no plugin. */
export function loadsOfLess(source) {
  let loads = null;
  // Less counts its offsets after it has made each line end one character, so they are only bounds.
  tool('less').parse(source, { processImports: false, syncImport: true }, (error, root) => {
    if (!error) loads = [...loadsIn(root.rules, 0, new Set())];
  });
  return loads;
}
