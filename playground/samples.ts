// A short source in each language, with a decoy or two.

import type { InspectLang } from 'modlex/inspect';

export const SAMPLES: Record<InspectLang, string> = {
  js: `const { readFile } = require('node:fs/promises');
const worker = require.resolve('./worker.js');

// Neither of these is a dependency.
const ratio = width / 2, pattern = /require('no')/;

exports.load = (name) => import(\`./locales/\${name}.js\`);
exports.version = require('../package.json').version;
`,
  jsx: `'use client';
/** @import { User } from './user.js' */
import React, { lazy, useState as useLocal } from 'react';
export * from './theme.js';

const Chart = lazy(() => import('./chart.jsx'));
const logo = new URL('./logo.svg', import.meta.url);
const { version } = require('../package.json');

// None of these is an import.
const ratio = width / 2, pattern = /import('no')/;

export default function App({ user }) {
  return <p>It's no import 'either': <Chart user={user} /></p>;
}
export { ratio as half };
`,
  ts: `/// <reference types="node" />
import type { Options } from './options.js';
import { type Store, createStore } from 'store';
export { type Plugin } from './plugin.js';

export const stores = new Map<string, Store>(), first = <Store>createStore();
export type Logger = import('./logger.js').Logger;
export function start(options: Options): void {}
`,
  tsx: `import { type ReactNode, lazy } from 'react';

const Icon = lazy(() => import('./icon.js'));

export const List = <Item,>({ items }: { items: Item[] }): ReactNode => (
  <ul>It's no import 'either' {items.map(() => <Icon />)}</ul>
);
`,
  flow: `import typeof Animated from './Animated';
import { type Style, flatten } from './Style';

export opaque type Id: string = string;
export const same = <T>(value: T): T => value;
export component Card(style: ?Style) {
  return <View style={flatten(style)} source={require('./card.png')} />;
}
`,
  html: `<!doctype html>
<link rel="stylesheet" href="/site.css">
<!-- <script src="no.js"></script> -->
<img src="a.png" srcset="a@2x.png 2x, a@3x.png 3x">
<script src="/vendor.js"></script>
<script type="module">
  import { start } from './app.js';
</script>
`,
  vue: `<template>
  <img src="./logo.svg" alt="import 'no'">
</template>

<script setup lang="ts">
import { type Ref, ref } from 'vue';
</script>

<style lang="scss">
@use './theme';
</style>
`,
  svelte: `<script>
  import Button from './Button.svelte';
  export let label;
</script>

{#await import('./Chart.svelte') then chart}
  <Button>{label} is no import 'either'</Button>
{/await}

<style>
  p { background: url(./paper.png) }
</style>
`,
  astro: `---
import Layout from '../Layout.astro';
export const prerender = true;
---
<Layout>It's no import 'either'</Layout>
<script>
  import './menu.js';
</script>
`,
  mdx: `import { Chart } from './chart.js';
export const title = 'Usage';

# {title}

\`\`\`js
import 'no';
\`\`\`

<Chart />
`,
  css: `@import url(reset.css) layer(base);
/* url(no.png) */
.hero {
  background: image-set("hero.avif" 1x, url(hero@2x.avif) 2x);
  content: "url(no.png)";
}
`,
  scss: `@use 'sass:math';
@import 'variables', 'mixins';
// @import 'no';
.icon {
  background: url(icons.svg), url("#{$folder}/no.png");
}
`,
  sass: `@import variables, mixins
// This comment goes on:
  @import no
.icon
  background: url(icons.svg)
`,
  less: `@import (reference) 'theme';
@plugin: 'no';
.icon {
  background: url(icons.svg), url("@{folder}/no.png");
}
`,
};
