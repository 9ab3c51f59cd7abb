// Stylesheets: real files against the trees of their compilers, and odd forms against what those load.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { importPackage } from '../fixtures/packages.js';
import { styleSets } from '../fixtures/samples.js';
import { compileSass } from './oracle/styles/compiled.js';
import { inspectBuilds } from './support/builds.js';
import { checkMarkup } from './support/compare-markup.js';
import { someOf } from './support/depth.js';

const lightningcss = await importPackage('lightningcss');

const asOnWindows = (source) => `\ufeff${source.replace(/\r?\n/g, '\r\n')}`;
const specifiersOf = ({ assets }) => assets.map(({ specifier }) => specifier);

for (const lang of ['css', 'scss', 'sass', 'less']) {
  test(`the ${lang} samples match their parser, also as Windows saves them`, () => {
    const [[, { inspect }]] = inspectBuilds;
    let count = 0;
    for (const { name, source } of someOf(styleSets[lang](), 5)) {
      for (const saved of [source, asOnWindows(source)])
        assert.equal(checkMarkup(saved, lang), { valid: true }, name);
      count += inspect(source, { filename: name }).assets.length;
    }
    assert.ok(count > 10, `the samples have only ${count} assets`);
  });
}

/** What `sass` asks an importer for. Each load is empty, so it may fail after it has asked. */
function loadsOf(source) {
  const asked = [];
  try {
    compileSass(source, 'sass', asked);
  } catch (error) {
    if (!/^Undefined|target selector/.test(error.sassMessage)) throw error;
  }
  return asked;
}

const INDENTED = [
  '@import a, "b", ../c/d\n.e\n  f: g',
  `@use "a" as b\n@forward 'c' show d`,
  '// @import no\n  @import no\n\n  @import no\n@import a',
  `/* it's\n  @import no\n@import a`,
  `@use // b\n  'a'\n@forward\n'c'`,
  '.a,\n.b\n  c: d,\n@import e',
  `.a\n  // b\n    @import no\n  @import c\n  d: "@import no" // it's\n@import e`,
];

const ODD_CSS = [
  String.raw`@\69mport "a"; @IMPORT URL(b); a { b: \75 r\l( c ) }`,
  String.raw`a { b: url(\61 \)\1F600 c), url("d\"\0 "), url(g\\) }`,
  `a { b: url('c\\\nd'), url('e\\\r\nf') }`,
  `a { b: url(//c/*d), url(e) /*/ url(no) */ } .my-url { c: my-url(no) }`,
  `a { b: image-set(url(c) 1x type("image/no"), url(d) 2x) }`,
  `a { b: url(\u00a0é\u2028) }`,
];

/** A language, a source, and its specifiers by the rules of the format. */
const RULES = [
  ['scss', `a { --b: #{url( // it's\n'c')} d#{1 // "\n} //e url(f) }`, ['c', 'f']],
  ['css', `@import "a\n@import 'no'; @import 'b'; /* url(no)`, ['b']],
  ['css', 'a { b: url(no no), url(var(--no)), url(c) } // url(d)', ['c', 'd']],
  ['css', `a { b: url("\\23 no"), url(" data:no"), url() } @import url(c`, ['c']],
  ['scss', '.a { background: url(b) { size: 1px } }', ['b']],
  ['scss', `a { b: url(/* ' */ "c" /* d */), url( // it's\n"e"\n) }`, ['c', 'e']],
  ['css', '<!--\n@import "a";\n--> @value b from url(c); @supports (d: url(no)) {}', ['a', 'c']],
  [
    'scss',
    '@import "a.css" supports(b: url(no)), "c"; @import "d" (e: 1), print;',
    ['a.css', 'c', 'd'],
  ],
  ['scss', 'a { --b: http://c; d: url(e); --f: #{url("g")}; @include url("no") }', ['e', 'g']],
  ['scss', `@use 'a' as meta; @include meta.load-css('no'); b { c: f(; @import 'd'; }`, ['a', 'd']],
  ['sass', '@-moz-document url-prefix(http://a/)\n  b\n    c: url(d)\n@import e', ['d', 'e']],
  ['sass', 'a:url(no)\n  b: c; // d\n  e: url(f) g(\n@import h', ['f', 'h']],
  [
    'less',
    '.m(@a: url("b")) { c: url(~"d") url("${e}") url($e) data-uri("f", "g") }',
    ['b', 'd', 'g'],
  ],
  ['less', String.raw`@import ~"a\b"; c { d: url(e\)) }`, ['a\\b', 'e)']],
  ['sass', '$a:\n  /* b */ url(c)\n$d: url("no"\n  + "e")', ['c']],
  ['sass', '.a\n  b: url(c), url($no), url(#{$no})\n@import url(d)', ['c', 'd']],
  [
    'less',
    '@plugin (a) "b"; .c { d: ~`"url(no)" // it\'s\n`; e: url(f g), url(@/h) }',
    ['b', 'f g', '@/h'],
  ],
];

for (const [build, { inspect }] of inspectBuilds) {
  test(`${build}: indented Sass loads what sass asks for`, () => {
    for (const source of INDENTED) {
      for (const saved of [source, asOnWindows(source)])
        assert.equal(specifiersOf(inspect(saved, { lang: 'sass' })), loadsOf(source), source);
    }
  });

  test(`${build}: escapes and odd spellings match lightningcss`, () => {
    for (const source of ODD_CSS) {
      const { dependencies } = lightningcss.transform({
        filename: 'a.css',
        code: Buffer.from(source),
        analyzeDependencies: true,
      });
      assert.equal(
        specifiersOf(inspect(source, { lang: 'css' })),
        dependencies.map(({ url }) => url),
        source,
      );
    }
  });

  test(`${build}: errors are recovered from, and what names no file is left out`, () => {
    for (const [lang, source, expected] of RULES)
      assert.equal(specifiersOf(inspect(source, { lang })), expected, source);
  });

  test(`${build}: what a compiler would refuse does not cut a list short in silence`, () => {
    for (const [lang, source, message] of [
      ['scss', `@use 'a'; /* b\n@import 'c';`, ':1:11: unterminated comment'],
      ['scss', `a { b: c-#{$d; @import 'e';`, ':1:11: unclosed "{"'],
      ['less', `a { b: "c; } @import 'd';`, ':1:8: unterminated string'],
      ['less', 'a { b: url(c; } @import d', ':1:11: unclosed "("'],
    ]) {
      assert.throws(
        () => inspect(source, { lang }),
        (error) => error.message.endsWith(message),
        source,
      );
      assert.equal(inspect(`<style lang="${lang}">${source}</style>`, { lang: 'vue' }).scripts, []);
    }
    assert.equal(specifiersOf(inspect(`@use 'a'; /* b`, { lang: 'scss' })), ['a']);
  });

  test(`${build}: the name picks the language`, () => {
    const source = `// @import 'css';\n@import (a) 'less';\n@import sass\n;@import 'all', 'list';`;
    for (const [filenames, expected] of [
      [['a.CSS', 'a.pcss', 'a.postcss', 'a.html?html-proxy&index=0.css'], ['all']],
      [
        ['a.scss', 'a.vue?vue&type=style&index=0&lang.scss'],
        ['all', 'list'],
      ],
      [['a.less'], ['less', 'all']],
    ]) {
      for (const filename of filenames)
        assert.equal(specifiersOf(inspect(source, { filename })), expected, filename);
    }
  });
}

test('the indented samples load what sass asks for', () => {
  const [[, { inspect }]] = inspectBuilds;
  const samples = styleSets.sass();
  assert.ok(samples.length > 50);
  for (const { name, source } of someOf(samples, 3))
    assert.equal(specifiersOf(inspect(source, { filename: name })), loadsOf(source), name);
});

test('an asset that is not UTF-8 fails a stylesheet, but not the scripts of a page', () => {
  const [[, { inspect }]] = inspectBuilds;
  const read = (source, lang) => inspect(Buffer.from(source, 'latin1'), { lang });
  assert.throws(() => read('a { b: url(é) }', 'css'), /:1:12: .*not UTF-8/);
  const page = read(`<img src="é.png"><script src="a.js"></script>`, 'html');
  assert.equal([specifiersOf(page), page.references[0].specifier], [['\ufffd.png'], 'a.js']);
});

test('a symbol may be the first character of a source', () => {
  for (const [build, { inspect }] of inspectBuilds) {
    for (const lang of ['css', 'scss', 'sass', 'less']) {
      for (const symbol of '{}();/')
        assert.equal(inspect(symbol, { lang }).assets, [], `${build}: ${symbol}`);
    }
  }
});

test.run();
