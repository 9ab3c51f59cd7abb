// What precinct lists of a Vue file: its script, its setup script, and then its Sass and Less.

import { type Asset, inspect } from '../../entries/inspect.js';
import { listImports, listTypeScript } from './lists.js';
import { NeedsTree, type TypeOptions } from './options.js';
import { readScript } from './script.js';
import { listAssets } from './styles.js';

const STYLUS_TAG = /<style\s[^>]*\blang\s*=\s*['"]?stylus\b/;
const PREPROCESSED_TAG = /^<style\s[^>]*\blang\s*=\s*['"]?(?:s[ac]ss|less)\b[^>]*>/;

function isInPreprocessedStyle(source: string, { kind, start }: Asset): boolean {
  const tag = source.lastIndexOf('<style', start);
  return kind !== 'attribute' && PREPROCESSED_TAG.test(source.slice(tag, start));
}

export function listVue(source: string, options: TypeOptions): string[] {
  if (STYLUS_TAG.test(source)) throw new NeedsTree('it has Stylus');
  const { scripts, assets } = inspect(source, { lang: 'vue' });
  const fromScripts = [false, true].flatMap((isSetup) => {
    const script = scripts.find(({ attributes }) => 'setup' in attributes === isSetup);
    if (!script) return [];
    const { start, end, lang } = script;
    const code = source.slice(start, end);
    return lang === 'ts' || lang === 'tsx'
      ? listTypeScript(readScript(code, options.jsx ? 'tsx' : lang), options)
      : listImports(readScript(code), options);
  });
  const styles = assets.filter((asset) => isInPreprocessedStyle(source, asset));
  return [...fromScripts, ...listAssets(styles, options)];
}
