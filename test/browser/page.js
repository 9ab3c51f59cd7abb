// Runs in Chromium, on a page or in a worker. It lexes the sources with each entry.

import { sources } from './sources.js';

const unhandled = [];
addEventListener('unhandledrejection', ({ reason }) => unhandled.push(String(reason)));

async function lexWith(path) {
  const { init, scan } = await import(path);
  // A rejection that the entry left unhandled would be reported in this pause.
  await new Promise((resolve) => setTimeout(resolve, 50));
  try {
    await init;
    return sources.map(({ source, lang }) => JSON.stringify(scan(source, { lang })));
  } catch (error) {
    return error.message;
  }
}

const report = {
  wasm: await lexWith('./index.js'),
  script: await lexWith('./js.js'),
  buffer: typeof Buffer,
  unhandled,
};

if (globalThis.document) globalThis.report = report;
else postMessage(report);
