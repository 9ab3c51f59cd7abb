// The layouts of frameworks and workspaces that change where an import leads.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { answersOf, empty, graphOf, importsOf } from './support/graphs.js';

const depends = (name, version = '*') => ({ dependencies: { [name]: version } });

test('React Native has a cycle only among the files that one platform loads', async () => {
  const cyclesIn = async (platform) => {
    const graph = await graphOf({
      'package.json': depends('react-native'),
      ...empty('map.js', 'pin.js'),
      'map.ios.js': `import './pin'`,
      [`pin.${platform}.js`]: `import './map'`,
    });
    return graph.cycles().map(({ files }) => files);
  };
  assert.equal(await cyclesIn('android'), []);
  assert.equal(await cyclesIn('ios'), [['map.ios.js', 'pin.ios.js']]);
  assert.equal(await cyclesIn('native'), [['map.ios.js', 'pin.native.js']]);
});

test('a workspace has platform files just if an app of React Native depends on it', async () => {
  const library = (name) => ({
    [`${name}/package.json`]: { name },
    [`${name}/index.js`]: `import './store'`,
    ...empty(`${name}/store.js`, `${name}/store.native.js`),
  });
  const graph = await graphOf({
    'package.json': { workspaces: ['*'] },
    'app/package.json': { name: 'app', dependencies: { 'react-native': '*', shared: '*' } },
    ...library('shared'),
    ...library('server'),
  });
  assert.match(answersOf(graph, 'shared/index.js')['./store'], 'store.native.js');
  assert.is(answersOf(graph, 'server/index.js')['./store'], 'server/store.js');
});

test("Nuxt's aliases reach its layers, and a leftover app/ is not the source folder", async () => {
  const nuxt = { 'package.json': depends('nuxt', '^4'), 'nuxt.config.ts': '' };
  const layered = await graphOf({
    ...nuxt,
    'app/plugins/a.ts': `import '#layers/shop/app/cart'`,
    'layers/shop/app/cart.ts': `import '~/price'`,
    ...empty('layers/shop/nuxt.config.ts', 'layers/shop/app/price.ts'),
  });
  assert.equal(Object.values(answersOf(layered, 'app/plugins/a.ts')), ['layers/shop/app/cart.ts']);
  assert.equal(answersOf(layered, 'layers/shop/app/cart.ts'), {
    '~/price': 'layers/shop/app/price.ts',
  });
  const old = await graphOf({
    ...nuxt,
    'pages/a.ts': `import '~/b'`,
    ...empty('b.ts', 'app/router.options.ts'),
  });
  assert.equal(answersOf(old, 'pages/a.ts'), { '~/b': 'b.ts' });
});

test('a URL in an Angular template starts at the root of the site', async () => {
  const graph = await graphOf({
    'package.json': depends('@angular/core'),
    'src/app/deep/card.html': '<img src="assets/a.png"><img src="/assets/a.png">',
    'src/assets/a.png': '',
  });
  assert.not.ok(Object.values(answersOf(graph, 'src/app/deep/card.html')).includes('missing'));
});

test('workspaces and links may be written in unusual ways', async () => {
  const graph = await graphOf({
    'package.json': { workspaces: ['/parts/*'], dependencies: { own: 'link:./code' } },
    'parts/kit/package.json': { name: 'kit', exports: { './lib/*': './lib/*.ts' } },
    'main.ts': importsOf(['kit/lib/a', 'own/b']),
    ...empty('parts/kit/lib/a.ts', 'parts/kit/src/a.ts', 'code/b.js'),
  });
  assert.equal(answersOf(graph, 'main.ts'), {
    'kit/lib/a': 'parts/kit/lib/a.ts',
    'own/b': 'code/b.js',
  });
});

test('an empty list of workspaces gets a warning', async () => {
  for (const name of ['rush.json', 'deno.json', 'lerna.json']) {
    const graph = await graphOf({ [name]: '', 'a.js': `import 'kit'` });
    assert.equal(
      graph.problems.map(({ file, severity }) => [file, severity]),
      [[name, 'warning']],
    );
  }
});

test.run();
