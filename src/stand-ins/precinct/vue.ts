// What precinct lists of a Vue file: its script, its setup script, and then its Sass and Less.

import { inspect } from '../../entries/inspect.js';
import { listImports, listTypeScript } from './lists.js';
import { leaveIf, type TypeOptions } from './options.js';
import { optionsFor, scriptOf } from './script.js';
import { listAssets } from './styles.js';

const STYLUS = /\blang\s*=\s*['"]?stylus\b/;
const OTHER_SCRIPT = /<script\s[^<>]*\blang\s*=\s*['"]?(?![jt]sx?\b)\w/;
const PLAIN_STYLE =
  /<link\b|<style\b[^<>]*\ssrc\b|<style\b(?![^<>]*\slang\s*=\s*['"]?(?:s[ac]ss|less)\b)/;

export function listVue(source: string, options: TypeOptions): string[] {
  leaveIf(STYLUS.test(source), 'it has Stylus');
  leaveIf(OTHER_SCRIPT.test(source), 'it may have a script in another language');
  const result = inspect(source, { lang: 'vue', ...optionsFor(source) });
  const fromScripts = [false, true].flatMap((isSetup) => {
    const block = result.scripts.find(({ attributes }) => 'setup' in attributes === isSetup);
    if (!block) return [];
    const script = scriptOf(source, result, block);
    return (block.lang.startsWith('ts') ? listTypeScript : listImports)(script, options);
  });
  // The records do not say which block an asset is in, and precinct reads only Sass and Less here.
  const fromStyles = listAssets(result.assets, options);
  leaveIf(fromStyles.length > 0 && PLAIN_STYLE.test(source), 'it may load something in plain CSS');
  return [...fromScripts, ...fromStyles];
}
