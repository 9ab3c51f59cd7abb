// Builds a page that has every form of asset with Vite, and compares the files that it took.

import { dependencies } from 'modlex/inspect';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { importTool } from '../../fixtures/packages.js';
import { makeFolder } from '../support/processes.js';

const vite = await importTool('vite');

const PROPERTIES = ['image', 'audio', 'video'].flatMap((medium) => [
  `og:${medium}`,
  `og:${medium}:secure_url`,
]);
const LOGOS = ['square70x70', 'square150x150', 'wide310x150', 'square310x310'];
const NAMES = ['config', 'TileImage', ...LOGOS.map((size) => `${size}logo`)];

/** Each `FILE` becomes the name of a file of its own. */
const LOADS = [
  '<script type="module" src="FILE.js"></script>',
  '<script type="module">import "./FILE.js"</script>',
  '<link rel="stylesheet" href="FILE.css"><link rel="icon" href="FILE.png">',
  '<link rel="preload" as="image" imagesrcset="FILE.png 1x, FILE.png 2x">',
  '<link rel="license icon" href="FILE.png">',
  ...[...PROPERTIES, 'og:image:url'].map((name) => `<meta property="${name}" content="FILE.png">`),
  ...NAMES.map((name) => `<meta name="msapplication-${name}" content="FILE.png">`),
  '<META CONTENT="FILE.png" NAME="Twitter:Image">',
  `<style>@import "FILE.css"; a { b: url(FILE.png); c: image-set("FILE.png" 1x) }</style>`,
  '<img src=FILE.png srcset="FILE.png 1x&#44; FILE.png 2x"><img src="FILE&#46;png">',
  '<picture><source srcset="FILE.png"></picture><input type="image" src="FILE.png">',
  '<video src="FILE.mp4" poster="FILE.png"><source src="FILE.mp4"><track src="FILE.vtt"></video>',
  '<audio src="FILE.mp3"></audio><embed src="FILE.pdf"><object data="FILE.pdf"></object>',
  '<svg><image href="FILE.png"/><use href="FILE.svg"/><use xlink:href="FILE.svg"/></svg>',
  '<noscript><img src="FILE.png"><link rel="stylesheet" href="FILE.css"></noscript>',
  '<noscript><style>a { b: url(FILE.png) }</style></noscript>',
  '<template><img src="FILE.png"></template>',
  `<p style="a: url(FILE.png); b: url(&quot;FILE.png&quot;)"></p>`,
  `<p style="a: image-set('FILE.png' 1x)"></p>`,
];

const DECOYS = [
  '<!-- <img src="FILE.png"> --><textarea><img src="FILE.png"></textarea>',
  '<a href="FILE.png"></a><iframe src="FILE.png"></iframe><img data-src="FILE.png">',
  '<meta name="description" content="FILE.png"><meta property="og:title" content="FILE.png">',
  '<link rel="canonical" href="https://a.test/FILE.png"><img src="{{ FILE.png }}">',
  '<p title="url(FILE.png)" style="/* url(FILE.png) */ a: b">url(FILE.png)</p>',
  '<style>@supports (a: url(FILE.png)) { a { b: url(data:,) } }</style>',
  '<script type="text/plain">import "./FILE.js"</script>',
];

/** A browser fetches these, and Vite leaves them as they are. */
const ONLY_BROWSERS = [
  '<script src="FILE.js"></script>',
  '<svg><script href="FILE.js"/></svg>',
  '<img src=" FILE.png ">',
];

/** A browser fetches none of these, but Vite takes the file where there is one. */
const ONLY_VITE = [
  '<link rel="license" href="FILE.png">',
  '<noscript><script type="module" src="FILE.js"></script></noscript>',
];

/** The stems of the page's files, of those that Vite's output holds, and of those that we list. */
async function build(forms) {
  const files = {};
  const all = [];
  const page = `<!doctype html>${forms.join('\n')}`.replace(
    /FILE(\.|&#46;)(\w+)/g,
    (_, dot, extension) => {
      const stem = `file${all.length}`;
      all.push(stem);
      const content = { js: `console.log('took-${stem}')`, css: `.took-${stem} { a: b }` };
      files[`${stem}.${extension}`] = content[extension] ?? `took-${stem}`;
      return stem + dot + extension;
    },
  );
  const { output } = await vite.build({
    root: makeFolder({ ...files, 'index.html': page }),
    configFile: false,
    logLevel: 'silent',
    build: { write: false, minify: false, assetsInlineLimit: 0 },
  });
  const built = output.map((file) => file.code ?? Buffer.from(file.source)).join(' ');
  const taken = new Set(built.match(/(?<=took-)file\d+/g));
  const listed = dependencies(page, { lang: 'html' }).map(
    ({ specifier }) => /^(?:\.\/)?(file\d+)\.\w+$/.exec(specifier)?.[1] ?? specifier,
  );
  return { all, taken: all.filter((stem) => taken.has(stem)), listed };
}

test('the list has just the files that Vite takes', async () => {
  const { taken, listed } = await build([...LOADS, ...DECOYS]);
  assert.equal(listed, taken);
  assert.is(taken.length, LOADS.join().match(/FILE/g).length);
});

test('where Vite and a browser differ, the list is what a browser fetches', async () => {
  const fetched = await build(ONLY_BROWSERS);
  assert.equal([fetched.listed, fetched.taken], [fetched.all, []]);
  const bundled = await build(ONLY_VITE);
  assert.equal([bundled.listed, bundled.taken], [[], bundled.all]);
});

test.run();
