// What is timed. Each contender is the whole public call, from a string or bytes to its result.

import { pathToFileURL } from 'node:url';
import * as acorn from 'acorn';
import { importPackage } from '../fixtures/packages.js';
import { root } from '../scripts/bundle.js';
import { stylePeers } from './style-peers.js';

/** @typedef {import('../fixtures/samples.js').Sample & { bytes: Buffer }} Input */
/** @typedef {import('modlex').Lang} Lang */

const [peer2, peer3, minimalPeer3, scriptPeer2, scriptPeer3, cjsPeer, oxc, vue, svelte, ts] =
  await Promise.all(
    [
      'es-module-lexer-2',
      'es-module-lexer-3',
      'es-module-lexer-3/minimal',
      'es-module-lexer-2/js',
      'es-module-lexer-3/js',
      'cjs-module-lexer',
      'oxc-parser',
      '@vue/compiler-sfc',
      'svelte/compiler',
      'typescript-5',
    ].map(importPackage),
  );
await Promise.all([peer2.init, peer3.init(), minimalPeer3.init(), cjsPeer.init()]);

/** A script tag, whose quoted attributes may hold `>`, or else a comment. */
const SCRIPT = /<!--.*?-->|<script(?:\s(?:"[^"]*"|'[^']*'|[^'">])*)?>(.*?)<\/script>/gs;

/** What tools do to save time. It also matches in comments and strings. */
const REQUEST = /\b(?:from|import|require)\s*\(?\s*['"]([^'"\n]+)['"]/g;

/**
 * What tools do with a component today.
 *
 * @param {{ parse(source: string): unknown }} lexer
 * @param {string} source
 */
function lexScriptsByRegex(lexer, source) {
  const results = [];
  for (const [, code] of source.matchAll(SCRIPT)) if (code) results.push(lexer.parse(code));
  return results;
}

/**
 * oxc's fastest mode builds nothing until it is read, so this reads the names that `scan` gives.
 *
 * @param {Input} input
 */
function readWithOxc({ name, source }) {
  const { module, dispose } = oxc.parseSync(name, source, { experimentalLazy: true });
  const names = [];
  for (const { moduleRequest, entries } of module.staticImports) {
    names.push(moduleRequest.value);
    for (const { localName } of entries) names.push(localName.value);
  }
  for (const { entries } of module.staticExports) {
    for (const { exportName } of entries) names.push(exportName?.value);
  }
  dispose();
  return names;
}

/** @param {string} folder That of a build's ES modules. */
export async function contendersOfBuild(folder) {
  /** @param {string} file */
  const load = (file) => import(pathToFileURL(folder + file).href);
  /** @type {[typeof import('modlex'), typeof import('modlex'), typeof import('modlex/inspect'), typeof import('modlex/cjs')]} */
  const [modlex, script, inspecting, cjs] = [
    await load('index.js'),
    await load('js.js'),
    await load('inspect.js'),
    await load('cjs.js'),
  ];
  // A commit from before `dependencies` answered that question with `inspect`.
  const list = inspecting.dependencies ?? inspecting.inspect;
  return /** @satisfies {Record<string, (input: Input) => unknown>} */ ({
    parse: ({ source }) => modlex.parse(source),
    scan: ({ source, lang }) => modlex.scan(source, { lang: /** @type {Lang} */ (lang) }),
    'scan of bytes': ({ bytes }) => modlex.scan(bytes),
    inspect: ({ source, name }) => inspecting.inspect(source, { filename: name }),
    'inspect, uses': ({ source, name }) =>
      inspecting.inspect(source, { filename: name, uses: true }),
    'inspect, uses, atLoad': ({ source, name }) =>
      inspecting.inspect(source, { filename: name, uses: true, atLoad: true }),
    dependencies: ({ source, name }) => list(source, { filename: name }),
    'dependencies, computed': ({ source, name }) =>
      list(source, { filename: name, computed: true }),
    'dependencies of bytes': ({ bytes, name }) => list(bytes, { filename: name }),
    'modlex/cjs': ({ source }) => cjs.parse(source),
    'modlex/js': ({ source }) => script.parse(source),
  });
}

/** @typedef {keyof Awaited<ReturnType<typeof contendersOfBuild>>} OwnContender */

export const contenders = /** @satisfies {Record<string, (input: Input) => unknown>} */ ({
  ...(await contendersOfBuild(`${root}dist/esm/`)),
  'es-module-lexer 2': ({ source }) => peer2.parse(source),
  'es-module-lexer 3': ({ source }) => peer3.parse(source),
  'es-module-lexer 3 minimal': ({ source }) => minimalPeer3.parse(source),
  'decode, es-module-lexer 2': ({ bytes }) => peer2.parse(bytes.toString()),
  'decode, es-module-lexer 3': ({ bytes }) => peer3.parse(bytes.toString()),
  'decode, es-module-lexer 3 minimal': ({ bytes }) => minimalPeer3.parse(bytes.toString()),
  'regex, es-module-lexer 2': ({ source }) => lexScriptsByRegex(peer2, source),
  'regex, es-module-lexer 3': ({ source }) => lexScriptsByRegex(peer3, source),
  'es-module-lexer/js 2': ({ source }) => scriptPeer2.parse(source),
  'es-module-lexer/js 3': ({ source }) => scriptPeer3.parse(source),
  'cjs-module-lexer': ({ source }) => cjsPeer.parse(source),
  'a bare regex': ({ source }) => Array.from(source.matchAll(REQUEST), (match) => match[1]),
  preProcessFile: ({ source }) => ts.default.preProcessFile(source, true, true),
  ...stylePeers,
  'oxc-parser, lazy': readWithOxc,
  "oxc-parser's tree": ({ name, source }) =>
    oxc.parseSync(name, source, { experimentalRawTransfer: true }).program,
  acorn: ({ source }) => acorn.parse(source, { ecmaVersion: 'latest', sourceType: 'module' }),
  '@vue/compiler-sfc': ({ source }) => {
    // It would answer from its cache.
    vue.parseCache.clear();
    return vue.parse(source, { sourceMap: false });
  },
  'svelte/compiler': ({ source }) => svelte.parse(source, { modern: true }),
});

/** @typedef {keyof typeof contenders} Contender */
