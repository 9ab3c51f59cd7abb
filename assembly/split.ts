// The entry point that only the binary of `inspect` has.

import { grantBudget } from './grammar/types/speculation';
import { splitAstro } from './markup/astro';
import { beginMarkup } from './markup/format';
import { splitHtml } from './markup/html';
import { splitMdx } from './markup/mdx';
import { keepOpen } from './markup/open-elements';
import { splitSvelte } from './markup/svelte';
import { splitVue } from './markup/vue';
import { Encoding, Format, Mode } from './protocol';
import { beginRun, endRun } from './run';
import { StyleRule } from './styles/dialects';
import { readStylesheet } from './styles/stylesheet';

/**
 * Records the assets of a stylesheet, a page or a component, and the parts that are code. MDX is
 * read from `start`, which is after any byte-order mark. Returns `Status` bits.
 */
export function split(encoding: Encoding, mode: i32, length: i32, start: i32, format: Format): i32 {
  beginRun(encoding, (mode & Mode.Calls) | Mode.TokenizerOnly, length, 0, length);
  beginMarkup((mode & Mode.StopEarly) !== 0);
  keepOpen(0);
  if (format === Format.Html) splitHtml();
  else if (format === Format.Vue) splitVue();
  else if (format === Format.Svelte) splitSvelte();
  else if (format === Format.Astro) splitAstro();
  else if (format === Format.Mdx) splitMdx(start);
  else readStylesheet(format, mode & Mode.StopEarly ? StyleRule.StopsEarly : 0);
  // The parts are read again, and so have a budget of their own.
  grantBudget(length);
  return endRun();
}
