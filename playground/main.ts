// The playground: lexes what is in the editor whenever it changes.

import { type InspectLang, init, inspect, ParseError } from 'modlex/inspect';
import { paint, type Range, rangesOf } from './ranges.js';
import { listRecords, row } from './records.js';

const LANGUAGES: InspectLang[] = [
  'js',
  'jsx',
  'ts',
  'tsx',
  'flow',
  'html',
  'vue',
  'svelte',
  'astro',
  'mdx',
];
/** A browser's clock is coarse, so a call is repeated for at least this long. */
const TIMING_MS = 5;

const EXAMPLE = `'use client';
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
`;

function find<Type extends HTMLElement>(id: string): Type {
  return document.getElementById(id) as Type;
}

const editor = find<HTMLTextAreaElement>('source');
const picker = find<HTMLSelectElement>('lang');
const chooser = find<HTMLInputElement>('file');
const highlights = find('highlights');
const records = find('records');
const status = find('status');

let filename = 'input';

function select(start: number, end: number): void {
  // A text area scrolls to its caret only as it gains the focus.
  editor.setSelectionRange(start, start);
  editor.focus();
  editor.setSelectionRange(start, end);
}

function formatTime(milliseconds: number): string {
  return milliseconds < 1
    ? `${(milliseconds * 1000).toPrecision(3)} µs`
    : `${milliseconds.toFixed(1)} ms`;
}

function timeOf(call: () => unknown): number {
  const start = performance.now();
  let count = 0;
  for (; performance.now() - start < TIMING_MS; count++) call();
  return (performance.now() - start) / Math.max(count, 1);
}

/** Shows the records or the error, and returns the ranges to paint. */
function showResult(source: string): Range[] {
  const call = () =>
    inspect(source, { filename, lang: (picker.value as InspectLang) || undefined });
  try {
    const result = call();
    records.replaceChildren(...listRecords(result, select));
    status.textContent = `${source.length.toLocaleString('en')} characters in ${formatTime(timeOf(call))}`;
    return rangesOf(result);
  } catch (error) {
    if (!(error instanceof ParseError)) throw error;
    const { idx, line, column, message } = error;
    records.replaceChildren(row(message, 'error', () => select(idx, idx + 1)));
    status.textContent = `Error at ${line}:${column}`;
    return [{ start: idx, end: idx + 1, className: 'error name' }];
  }
}

function followScroll(): void {
  highlights.scrollTo(editor.scrollLeft, editor.scrollTop);
}

function update(): void {
  const source = editor.value;
  const ranges = showResult(source);
  // The space gives an error at the very end, and a last empty line, something to show.
  highlights.replaceChildren(paint(`${source} `, ranges));
  followScroll();
}

async function openFile(file: File | undefined): Promise<void> {
  if (!file) return;
  try {
    const bytes = new Uint8Array(await file.arrayBuffer());
    const encoding = { '255,254': 'utf-16le', '254,255': 'utf-16be' }[bytes.subarray(0, 2).join()];
    editor.value = new TextDecoder(encoding).decode(bytes);
  } catch {
    status.textContent = `Cannot read ${file.name}`;
    return;
  }
  filename = file.name;
  picker.options[0].text = `by name: ${filename}`;
  picker.value = '';
  update();
}

picker.append(
  new Option('JavaScript, JSX or Flow', ''),
  ...LANGUAGES.map((lang) => new Option(lang)),
);
picker.addEventListener('change', update);
editor.addEventListener('input', update);
editor.addEventListener('scroll', followScroll);
chooser.addEventListener('change', () => openFile(chooser.files?.[0]));
addEventListener('dragover', (event) => event.preventDefault());
addEventListener('drop', (event) => {
  if (!event.dataTransfer?.files.length) return;
  event.preventDefault();
  openFile(event.dataTransfer.files[0]);
});

await init;
editor.value = EXAMPLE;
update();
