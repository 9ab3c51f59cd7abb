// Pages and components: real files against each format's parser, errors, and hostile markup.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import {
  hostileMarkup,
  hostileMarkupSource,
  isStylesheet,
  MARKUP_SIZE,
} from '../fixtures/hostile-markup.js';
import { markupSets } from '../fixtures/samples.js';
import { readsOf } from './fuzz/work.js';
import { importsByNewerAstro } from './oracle/markup.js';
import { builds, inspectBuilds } from './support/builds.js';
import { checkMarkup } from './support/compare-markup.js';
import { isFull, someOf } from './support/depth.js';

for (const [format, readSamples] of Object.entries(markupSets)) {
  test(`the ${format} samples match their parser, also with CRLF and a byte-order mark`, () => {
    const samples = readSamples();
    assert.ok(samples.length > 0, 'the set is empty');
    for (const { name, source } of someOf(samples, 8)) {
      for (const saved of [source, `\ufeff${source.replace(/\r?\n/g, '\r\n')}`])
        assert.equal(checkMarkup(saved, format), { valid: true }, name);
    }
  });
}

test('in MDX, a line of = makes a heading of text, and not of link definitions', () => {
  const long = 'a'.repeat(999);
  const definitions = [
    '[a]: b',
    '[a]:\nb\n"c\nd"',
    '[a\\]]: <b c/>\n[d]: e(f) (g)',
    `[${long}]: b`,
  ];
  const texts = ['[a](b)', '[a]: b c', '[a]: b\nc', '[ ]: b', '[a]: b(', '[a]:', `[${long}a]: b`];
  for (const paragraph of [...definitions, ...texts]) {
    const source = `${paragraph}\n=\nimport 'a'`;
    assert.equal(checkMarkup(source, 'mdx'), { valid: true }, source);
    const { imports } = inspectBuilds[0][1].inspect(source, { lang: 'mdx' });
    assert.is(imports.length, Number(texts.includes(paragraph)), source);
  }
});

/** A file's name, its source and its specifiers, for what the oracles do not reach. */
const SPECIFIERS = [
  ['a.HTM', `<svg><script><![CDATA[ import('a') ]]></script></svg><plaintext><script>`, ['a']],
  ['a.html', `<script language="vbscript">import 'no'</script>`, []],
  ['a.vue?v=1', `<script lang="typescript">import 'a'; <A>b</script>`, ['a']],
  ['a.Svelte', `{#await import('./a.svelte') then b}<b.default />{/await}`, ['./a.svelte']],
  ['a.astro', `---\nimport 'a'\n---\n<img src={import('unread')} />`, ['a']],
  ['a.mdx', `---\nimport 'a'`, ['a']],
  ['a.mdx', `+++\ntitle = 'a'\n+++\nimport B from 'b'\n`, ['b']],
  ['/index.html?html-proxy&index=0.js', `import a from 'a'`, ['a']],
  ['a.vue', `<script>// @flow\nimport type { A } from 'a'; f(<T>(x: T): T => x)</script>`, ['a']],
  ['a.svelte', `<script>/* @flow */ f(<T>(x: ?T) => import('a'))</script>`, ['a']],
  ['a.svelte', `<keygen><script>import a from 'a'</script>`, ['a']],
  ['a.html', `<a><svg><g></a><textarea><script>import 'no'</script></textarea>`, []],
  ['a.html', `${'<svg>'.repeat(40)}<script>import('a')</script>`, ['a']],
  ...['// a', `"a"`, 'a }'].map((text) => ['a.astro', `${text}\n---\nimport 'no'\n---\n`, []]),
  ['a.astro', `<!doctype html> a\n---\nimport 'a'\n---\n`, ['a']],
];

/** A language, a source, and the message. */
const ERRORS = [
  ['html', 'é\n <script>a', '2:2: unclosed script'],
  ['html', '<script src="a" />', '1:1: unclosed script'],
  ['html', '<script><!--<script></script>', '1:1: unclosed script'],
  ['html', '<p>\n<script>é)</script>', '2:10: unexpected ")"'],
  ['html', '<script>`</script>`', '1:9: unterminated template'],
  [
    'html',
    '<script src="é&hearts;"></script>',
    '1:15: unknown character reference; write the character itself',
  ],
  ['scss', `a: ${'#{'.repeat(300)}`, '1:406: markup is nested too deeply'],
  ['vue', '<template></template>\n<script setup>', '2:1: unclosed script'],
  ['vue', '\n<template><script></script>', '2:1: unclosed template'],
  ['svelte', '<p>é</p><script>', '1:9: unclosed script'],
  ['svelte', `<p>{f(import('a')}`, '1:18: unexpected "}"'],
  ['astro', `\n---\nimport 'a'\n<p>it's</p>`, '2:1: unclosed frontmatter'],
  ['astro', '---\nconst a = [\n---\n', '2:11: unclosed "["'],
  ['astro', '---\n---\n{a && <script>}', '3:7: unclosed script'],
  ['astro', `${'{<a>'.repeat(300)}<script>`, '1:801: markup is nested too deeply'],
  ['mdx', '# é\n\nimport { a', '3:8: unclosed "{"'],
  [
    'mdx',
    `export default 1${' +\n\n1'.repeat(100)}`,
    '1:1: too much text could be either a type or an expression',
  ],
];

for (const [build, { inspect, dependencies }] of inspectBuilds) {
  test(`${build}: the name picks the format`, () => {
    for (const [filename, source, specifiers] of SPECIFIERS) {
      assert.equal(
        inspect(source, { filename }).imports.map(({ specifier }) => specifier),
        specifiers,
      );
    }
  });

  test(`${build}: an error has its place in the whole file`, () => {
    for (const [lang, source, message] of ERRORS) {
      for (const input of [source, Buffer.from(source)]) {
        assert.throws(
          () => inspect(input, { filename: `a.${lang}` }),
          (error) => assert.is(error.message, `Parse error a.${lang}:${message}`) ?? true,
        );
      }
    }
  });

  test(`${build}: no attribute that modlex has no use for fails a page`, () => {
    const source = `<script onload="x&&y;" data-a="&ndash;&sol;&#150;" data-b="\xe9"></script><img src="a&hearts;">`;
    for (const input of [source, Buffer.from(source, 'latin1')]) {
      const { scripts, assets } = inspect(input, { lang: 'html' });
      const { onload, 'data-a': text } = scripts[0].attributes;
      assert.equal([onload, text, assets[0].specifier], ['x&&y;', '&ndash;/\u2013', 'a&hearts;']);
    }
  });

  test(`${build}: a short watched name may end a component`, () => {
    const names = ['t', 'go'];
    for (const watched of [{ calls: names }, { keys: names }]) {
      for (const lang of ['html', 'vue', 'svelte', 'astro']) {
        for (const markup of ['{t}', '<p></p>t', '<p></p>go', '<p></p>t\n']) {
          const found = dependencies(`<script>import 'a'</script>${markup}`, { lang, ...watched });
          assert.equal(
            found.map(({ specifier }) => specifier),
            ['a'],
            `${lang}: ${markup}`,
          );
        }
      }
    }
  });

  test(`${build}: a component has no directives, and is no facade`, () => {
    const { directives, facade } = inspect(`<script>'use a'; import 'b'</script>`, { lang: 'vue' });
    assert.equal([directives, facade], [[], false]);
  });
}

for (const [name, shape] of Object.entries(hostileMarkup)) {
  test(`${name}: the work grows no faster than the text`, () => {
    const [short, long] = [1, 10].map((factor) => {
      const size = (MARKUP_SIZE * factor) / (isFull ? 10 : 100);
      const source = hostileMarkupSource(shape, size);
      for (const [, { inspect, dependencies }] of inspectBuilds) {
        assert.equal(
          [
            dependencies(source, { lang: shape.lang }).at(-1).specifier,
            inspect(source, { lang: shape.lang }).imports.length,
          ],
          ['end', isStylesheet(shape.lang) ? 0 : 1],
        );
      }
      return readsOf(source, shape.lang) / source.length;
    });
    assert.ok(short > 0 && long < short * 1.5, `${short}, then ${long} reads a character`);
  });
}

test('MDX: the work for atLoad grows no faster than the number of blocks that import', () => {
  const [short, long] = [100, 1000].map((count) => {
    const source = Array.from({ length: count }, (_, index) => `import a${index} from 'a'`).join(
      '\n\n',
    );
    return readsOf(source, 'mdx') / source.length;
  });
  assert.ok(long < short * 1.5, `${short}, then ${long} reads a character`);
});

test('scan and parse point to inspect when they fail on a component', () => {
  const [[, { scan, parse }]] = builds;
  const source = '<template><p>a</p></template>';
  for (const call of [
    () => scan(source, { filename: 'a.VUE?t=1' }),
    () => parse(source, 'a.html'),
  ]) {
    assert.throws(call, ({ message }) => /modlex.inspect/.test(message) && !/JSX/.test(message));
  }
  assert.throws(() => scan(source, { filename: 'a.vue?vue&type=script' }), /looks like JSX/);
});

test('the imports of Astro are those of its newer compiler too, past comments between attributes', () => {
  const commented = [
    `<A /* it's {open */ b // <script>import 'no'</script>\n/>`,
    `<A\n // a="b\n c />`,
    `<a/* > */b/* " */ /* ' */ = "c" href=//d.test/e></a>`,
    `{a && <A /* } */ />}`,
  ].map((tag) => `${tag}\n<script /* lang="no" */>import 'yes'</script>`);
  for (const source of [...commented, ...markupSets.astro().map((sample) => sample.source)]) {
    for (const [name, { dependencies }] of inspectBuilds) {
      const imports = dependencies(source, { lang: 'astro' }).filter(
        ({ kind }) => kind === 'import',
      );
      assert.equal(
        imports.map(({ specifier }) => specifier),
        importsByNewerAstro(source),
        `${name}: ${source}`,
      );
    }
  }
});

test.run();
