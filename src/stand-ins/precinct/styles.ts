// What a stylesheet loads, in place of precinct's readers, which lose some of that.

import { type Asset, inspect, type StyleLang } from '../../entries/inspect.js';
import type { TypeOptions } from './options.js';

const ABSOLUTE_URL = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i;

export function listAssets(assets: Asset[], { url }: TypeOptions): string[] {
  return assets
    .filter(({ kind }) => kind === 'style-import' || (url && kind === 'style-url'))
    .map(({ specifier }) => specifier);
}

export function listStylesheet(source: string, lang: StyleLang, options: TypeOptions): string[] {
  const list = listAssets(inspect(source, { lang }).assets, options);
  // precinct leaves these out of plain CSS alone.
  return lang === 'css' ? list.filter((specifier) => !ABSOLUTE_URL.test(specifier)) : list;
}
