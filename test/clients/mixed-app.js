// An app with Vue, Svelte and TSX files, whose dependencies are among the pinned packages.

export const mixedApp = {
  'index.html': `<!doctype html>
    <!-- <script type="module">import 'three'</script> -->
    <script type="module" src="/src/main.ts"></script>
    <script type="module">import 'magic-string'</script>`,
  'src/main.ts': `import type { Observable } from 'rxjs';
    import { createApp } from 'vue';
    import App from './App.vue';
    import './style.css';
    createApp(App);
    import('./Counter.svelte');
    import('./page');`,
  'src/style.css': '',
  'src/App.vue': `<template><pre>import 'd3'</pre></template>
    <script setup lang="ts" generic="T extends Array<string>">
    import debounce from 'lodash/debounce.js';
    import { format } from 'date-fns/format';
    debounce(format);
    </script>`,
  'src/Counter.svelte': `<script>
    import { writable } from 'svelte/store';
    const count = writable(0);
    </script>
    <p>it's {$count}</p>`,
  'src/page.tsx': `/** @jsxRuntime classic */
    import React, { useState } from 'react';
    import { createRoot } from 'react-dom/client';
    const Page = () => <p>it's {useState<number>(0)[0]} import('angular')</p>;
    createRoot(document.body).render(<Page />);`,
};
