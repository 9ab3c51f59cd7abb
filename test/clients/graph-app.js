// A project with cycles in each language that madge reads.

/** Nothing in these needs a tree. */
export const plainFiles = {
  'src/ts/a.ts': `import type { B } from './b'; import { c } from './c'; import('./lazy'); require('./late');`,
  'src/ts/b.ts': `import './a'; export type B = import('./view').View; // import './late'`,
  'src/ts/c.ts': `export * from './a'; export const c = /import('.\\/late')/;`,
  'src/ts/view.tsx': `import { c } from './c'; export default <p>import './late'</p>;`,
  'src/ts/lazy.ts': `import './a';`,
  'src/ts/late.ts': `import './a';`,
  'src/js/a.js': `import './b.js'; import('./lazy'); require('./late'); import 'node:fs';`,
  'src/js/b.js': `export { default } from './view.jsx';`,
  'src/js/view.jsx': `import './a'; export default <a href="require('./late')" />;`,
  'src/js/lazy.js': `import './a';`,
  'src/js/late.js': `import './a';`,
  'src/cjs/a.js': `function define(a) {} define(a); require('./b.cjs'); module.exports = () => import('./c');`,
  'src/cjs/b.cjs': `exports.a = require('./a'); require('./data.json'); require(a);`,
  'src/cjs/c.js': `require('node:fs'); module.exports = () => import('./a');`,
  'src/cjs/data.json': '{}',
  'src/vue/App.vue': `<script setup lang="ts">import Child from './Child.vue'; import '../js/a.js'</script><style lang="scss">@import './theme.scss';</style>`,
  'src/vue/Child.vue': `<template><p>import './no'</p></template><script>import App from './App.vue'</script>`,
  'src/vue/theme.scss': `@import 'colors';`,
  'src/vue/_colors.scss': '$a: red;',
};

export const filesForPrecinct = {
  'legacy/a.js': `define(['./b'], function () { require('./c'); });`,
  'legacy/b.js': `define(function (require) { require('./a'); });`,
  'legacy/c.js': 'define({});',
  'legacy/own-define.js': `function define(a) {} define(require('./c'));`,
  'legacy/assigns-first.js': `module.exports = () => import('./c');`,
  'legacy/main.styl': `@import 'parts'`,
  'legacy/parts.styl': 'a\n  color red',
  'legacy/broken.ts': `import './a'; function (`,
};

/** Prints the graph and the cycles of madge, and the trees of dependency-tree 12, for a folder. */
export const printGraphs = `import { readdirSync } from 'node:fs';
import tree from 'dependency-tree';
import madge from 'madge';

const [folder] = process.argv.slice(2);
const fileExtensions = ['js', 'jsx', 'cjs', 'ts', 'tsx', 'vue', 'scss', 'styl'];
const files = readdirSync(folder, { recursive: true }).filter((name) => name.includes('.')).sort();
const printed = [];
for (const option of ['none', 'skipTypeImports', 'skipAsyncImports', 'mixedImports']) {
  const own = { [option]: true };
  const detective = () => ({ es6: own, ts: own, tsx: own, vue: own });
  const result = await madge(folder, { fileExtensions, detectiveOptions: detective() });
  const trees = files.map((name) => tree({ filename: folder + '/' + name, directory: folder, detective: detective() }));
  printed.push({ graph: result.obj(), cycles: result.circular(), trees });
}
const { createRequire } = await import('node:module');
const loaded = Object.keys(createRequire(import.meta.url).cache);
console.log(JSON.stringify({ printed, hasDetectives: loaded.some((path) => path.includes('detective-')) }));`;
