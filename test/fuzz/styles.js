// The grammars of stylesheets, in the notation of `markup.js`. Each decoy's specifier is `no`. They
// leave out what postcss-value-parser gets wrong: `/*/`, and `URL(` in capitals with no quotes.

import { INDENTED_SASS } from './indented-sass.js';

const CSS = {
  file: ['§items', '§items§items', '\ufeff§items'],
  items: ['', '§item§gap§items', '§item§gap§items', '§item§gap§items'],
  gap: ['', ' ', '\n', '\r\n', '\t', '§comment'],
  space: [' ', '\n', '\r\n', ' §comment '],
  comment: ['/**/', `/* url(no) @import 'no'; it's */`, '/* } " */'],
  item: [
    '§selector§gap{§gap§declarations}',
    '§selector§gap{§gap§declarations §items}',
    '§import§space§target§condition;',
    '@import§string;',
    '@§moduleRule§space§string;',
    '@media (min-width: 1px)§gap{§items}',
    '@supports (a: §url) {§items}',
    '@font-face { src: §url format("no"), local("no"), §url }',
    '@namespace a url(no);',
    '@document url(no) {§items}',
    '@charset "no";',
    '@value a, b from §string;',
    '@value a: "no";',
    '@imports "no";',
  ],
  import: ['@import', '@import', '@IMPORT', '@Import'],
  moduleRule: ['use', 'forward', 'reference', 'plugin', 'config'],
  target: ['§string', '§url'],
  condition: ['', '', ' screen, print', ' layer(a) supports(b: "no")'],
  selector: [
    'a',
    '.b:hover > c',
    `a[href="url(no)"]`,
    `[a='}@import "no";']`,
    'a:url(no)',
    '.url',
    '.a\\:b\\"c',
    '#é',
  ],
  declarations: ['', '§declaration;§gap§declarations', '§declaration;§gap§declarations'],
  declaration: [
    'a:§gap§values',
    'background: §values',
    '--a: §values',
    'composes: a b from §string',
    'composes: a from global',
    'content: from "no"',
  ],
  values: ['§value', '§value§space§values', '§value,§gap§values'],
  value: [
    '1px',
    '§url',
    '§url',
    '"url(no)"',
    `'it\\'s url(no); }'`,
    'my-url(no)',
    'url-a("no")',
    'f(§values)',
    'image-set(§string 1x,§gap§url 2x, §string type("no"))',
    '-webkit-image-set(§url 1x, §string 2x)',
    'url(#no)',
    'url("")',
    'url(DATA:a;b,c//d)',
    `url("data:a;b,<c d='url(no)'/>")`,
  ],
  url: ['url(§path)', 'url( §path\n)', 'URL(§string)', 'url( §string )', 'url(a\\)\\20 b¤)'],
  path: ['a¤.png', '//a/b¤', 'a¤/*b', '../é¤@2x.png?a=1#b', '~a¤/b;c', '@/a¤'],
  string: [`'a¤'`, '"./é¤ b.css"', `"it's¤)"`, `'\\61 \\'b¤'`, '"a¤//b/*"'],
};

const withMore = (grammar, more) =>
  Object.fromEntries(
    Object.keys({ ...grammar, ...more }).map((name) => [
      name,
      [...(grammar[name] ?? []), ...(more[name] ?? [])],
    ]),
  );

const LINE_COMMENTS = {
  item: [`// it's url(no) @import "no";\n`],
  declaration: [`// url(no) "\na: b`],
};

// postcss-scss takes a `url(` with a space before its quote for an unquoted one.
const SCSS_BASE = { ...CSS, url: CSS.url.filter((form) => form !== 'url( §string )') };

const SCSS = withMore(withMore(SCSS_BASE, LINE_COMMENTS), {
  item: [
    '@import §string,§gap§string;',
    '@use §string as a with ($b: §url);',
    '$a: §values;',
    '@include a(§values);',
    '@import "no#{$a}";',
  ],
  selector: ['&-a', '%a', '.a-#{$b}', `#{"}"}`],
  value: [
    '$a',
    'url($no)',
    'url(#{$a}/no)',
    `url("#{f("no")}/no")`,
    'url("no" + $a)',
    'url(a.f("no"))',
    `"#{"url(no)"}"`,
    '#{url(no)}',
  ],
});

const LESS = withMore(withMore(CSS, LINE_COMMENTS), {
  item: [
    '@import (reference, optional) §target;',
    '@plugin: "no";',
    '@config: §url;',
    '@import "@{a}/no";',
  ],
  selector: ['.@{a}-b', '.a(@b; @c) when (@b > 1)'],
  declaration: ['.a(§string)'],
  value: ['@a', 'url(@no)', 'url("@{a}/no")', '~"url(no)"'],
});

export const STYLE_GRAMMARS = { css: CSS, scss: SCSS, sass: INDENTED_SASS, less: LESS };
