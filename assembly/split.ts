// The entry point that only the binary of `inspect` has.

import { splitAstro } from './markup/astro';
import { setFormat } from './markup/format';
import { splitHtml } from './markup/html';
import { splitMdx } from './markup/mdx';
import { splitSvelte } from './markup/svelte';
import { splitVue } from './markup/vue';
import { Encoding, Format, Mode } from './protocol';
import { beginRun, endRun } from './run';

/**
 * Records the parts of a page or a component that are code. MDX is read from `start`, which is
 * after any byte-order mark. Returns `Status` bits.
 */
export function split(encoding: Encoding, format: Format, length: i32, start: i32): i32 {
  beginRun(encoding, Mode.TokenizerOnly, length, 0, length);
  setFormat(format);
  if (format === Format.Vue) splitVue();
  else if (format === Format.Svelte) splitSvelte();
  else if (format === Format.Astro) splitAstro();
  else if (format === Format.Mdx) splitMdx(start);
  else splitHtml();
  return endRun();
}
