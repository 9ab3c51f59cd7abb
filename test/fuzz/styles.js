// The grammars of stylesheets, in the notation of `markup.js`. Their oracles compile the source and
// find each specifier by its text. So each has a number, the decoys `no` too, and every value is used.

import { extend } from './grammar/notation.js';
import { INDENTED_SASS } from './indented-sass.js';

const COMMON = {
  file: ['§head§items', '§head§items§items', '\ufeff§head§items'],
  imports: ['', '§import§gap§imports', '§import§gap§imports'],
  items: ['', '§item§gap§items', '§item§gap§items', '§item§gap§items'],
  gap: ['', ' ', '\n', '\r\n', '\t', '§comment'],
  space: [' ', '\n', '\r\n', ' §comment '],
  comment: ['/**/', `/* url(no¤_) @import 'no¤_'; it's */`, '/* } " */', '/*/ url(no¤_) */'],
  import: ['@import§space§target§condition;', '@import §string;'],
  target: ['§string', '§url'],
  condition: [
    '',
    '',
    ' screen, print',
    ' supports(b: "no¤_")',
    ' supports(background: url(no¤_)) print',
  ],
  item: [
    '§rule',
    '§rule',
    '@media (min-width: 1px)§gap{§rule}',
    '@supports (background: url(no¤_)) and (not (a: image-set("no¤_" 1x))) {§rule}',
    '@font-face { src: §url format("no¤_"), local("no¤_"), §url }',
    '@-moz-document url-prefix() {§rule}',
  ],
  rule: [
    '§selector§gap{§gap§declarations}',
    '§selector§gap{§gap§declarations §selector { §declarations }}',
  ],
  selector: [
    'a',
    '.b:hover > c',
    `a[href="url(no¤_)"]`,
    `[a='}@import "no¤_";']`,
    '.url',
    '.a\\:b',
    '#é',
  ],
  declarations: ['', '§declaration;§gap§declarations', '§declaration;§gap§declarations'],
  declaration: [
    'a: §values',
    'b:§space§values',
    '--a: §url',
    '--b: http://a.test/b; c: §url',
    // Less takes a `/*` in such a block for a comment, even in a URL.
    '--c: { a: url(§string); b: "url(no¤_)" }',
    'composes: a b from §string',
    'composes: a from global',
    'a: from "no¤_"',
  ],
  values: ['§value', '§value§space§values', '§value,§gap§values'],
  value: [
    '1px',
    '§url',
    '§url',
    '"url(no¤_)"',
    `'it\\'s url(no¤_); }'`,
    'my-url(no¤_)',
    'url-a("no¤_")',
    'f(§values)',
    'image-set(§string 1x,§gap§url 2x, §string type("no¤_"))',
    '-webkit-image-set(§url 1x, §string 2x)',
    'url(#no¤_)',
    'url("")',
    'url(DATA:a;b,c//d)',
    `url("data:a;b,<c d='url(no¤_)'/>")`,
  ],
  url: ['url(§path)', 'url( §path\n)', 'url(§string)', 'url( §string )'],
  path: ['a¤_.png', '//a/b¤_', 'a¤_/*b', '../é¤_@2x.png?a=1#b', '~a¤_/b;c', '@/a¤_'],
  string: [`'a¤_'`, '"é¤_ b.css"', `"it's¤_)"`, '"a¤_//b/*"'],
};

const ESCAPES = { url: ['URL(§string)', 'url(a\\)\\20 b¤_)'], string: [`'\\61 \\'b¤_'`] };

const CSS = extend(COMMON, ESCAPES, {
  head: ['§imports', '@charset "no¤_";§imports@namespace a url(no¤_);', '<!--§gap§imports-->§gap'],
  import: ['@IMPORT §target;', '@import§string;', '<!-- @import §target layer(a); -->'],
  url: ['URL(§path)', '\\75 rl(§path)'],
  item: [
    '@§moduleRule§space§string;',
    '@value a, b from §target;',
    '@value a: "no¤_";',
    '@imports "no¤_";',
    '<!--§gap§rule-->',
  ],
  moduleRule: ['use', 'forward', 'reference', 'plugin', 'config'],
  selector: ['a:url(no¤_)'],
  declaration: ['a:§values', 'a: [§url;§url] // §url'],
});

const PREPROCESSED = extend(COMMON, {
  comment: [`// it's url(no¤_) @import "no¤_";\n`, '// } /*\n'],
  item: ['§import', '@-moz-document url-prefix(http://a.test/), domain(a.test) {§rule}'],
});

const SCSS = extend(PREPROCESSED, ESCAPES, {
  head: [
    `§modules@use 'sass:meta';§definitions @mixin css { @include meta.§load; } a { @include css; }`,
    `@use "sass:meta" as m;§modules§definitions a { @include m.§load; }`,
    `@use 'sass:meta' as *;§definitions @include §load;`,
    `§modules§definitions @mixin load-css($a) { b: $a } a { @include load-css("no¤_"); }`,
  ],
  load: [
    'load-css(§string)',
    'load-css (§gap§string, $with: ("setting": "no¤_"))',
    'load_css($with: (), $url: §string)',
    'load-css("no" + "¤_")',
  ],
  modules: ['', '@use §string as a¤;\n§modules', '@forward§space§string;\n§modules'],
  definitions: ['$a: 1 * 1; @mixin use($b...) { c: $b } @mixin url($b) { c: $b }'],
  import: [
    '@import §string,§gap§string;',
    '@import §string supports(a: url(no¤_)),§gap§target;',
    '@import url("#{$a}/no¤_");',
  ],
  item: [
    '$b¤: §values; a { b: $b¤ }',
    '@mixin m¤($b: §url) { c: $b } a { @include m¤; }',
    '@function f¤($b: §url) { @return $b } a { b: f¤() }',
    '@each $b in §url, 1 { a { c: $b } }',
    '@if $a == 1 { §rule }',
    '@plugin §string;',
  ],
  selector: ['.a-#{$a}', `#{"a"} b`, 'a:url(no¤_)'],
  declaration: [
    '@include use(§values)',
    '@include url("no¤_")',
    'a: §url { b: §values } c: 1',
    'a-#{$a}: §values',
    '--#{$a}-b: //a.test; c: §url',
    '--d: #{§url}',
    `--f: #{ // it's\n§url} g#{1 // it's }\n} //h §url`,
    `--e: { a: http://a.test; b: §url }`,
  ],
  value: [
    '$a',
    'url($a)',
    'url(#{$a}/no¤_)',
    'url("#{f("no")}/no¤_")',
    'url("no¤_" + $a)',
    '"a #{url(no¤_)}"',
    '#{§url}',
    `#{§gap1§gap}`,
    `"#{"}"}"`,
  ],
});

const LESS = extend(PREPROCESSED, {
  head: ['@a: (1 * 1); .use(...) { c: @arguments } .url(@b) { c: @b }§imports'],
  import: [
    '@import (less, optional) §target;',
    '@import (css) §target;',
    '@import ~"a¤_.less";',
    '@import "a¤_\\b.less";',
    '@import "@{a}/no¤_";',
  ],
  item: [
    '@plugin: "no¤_";',
    '@b¤: §values; a { b: @b¤ }',
    '.m¤(@b: §url; @c: 1) { c: @b } a { .m¤(); }',
    '.m¤(@b: §url) when (@a = 1) { c: @b } a { .m¤(); }',
    '@d¤: { a: §values; }; a { @d¤(); }',
  ],
  selector: ['.a-@{a}', '.b when (@a > 0)'],
  declaration: [
    '.use(§values)',
    '.url("no¤_")',
    'a+: §values',
    'a-@{a}: §values',
    'icon: "no"; a: url("${icon}¤_.png") url($icon) url(${icon}¤_)',
    `--d: §url // it's url(no¤_)\n`,
  ],
  value: [
    '@a',
    'url("@{a}/no¤_")',
    'url(@{a}/no¤_)',
    'url(~"a¤_.png")',
    'url(a\\)b¤_)',
    '~"no¤_"',
    'data-uri(§string)',
    `data-uri('image/no¤_', §gap~"a¤_\\b")`,
  ],
});

export const STYLE_GRAMMARS = { css: CSS, scss: SCSS, sass: INDENTED_SASS, less: LESS };
