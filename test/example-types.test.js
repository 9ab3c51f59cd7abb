// Every example in the docs and in the declarations compiles under `strict`.

import { readdirSync, readFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { root } from '../scripts/bundle.js';
import { codeBlocksOf } from './support/markdown.js';
import { makeFolder, run } from './support/processes.js';

const EXAMPLE = /@example\n([\s\S]*?)\n\s*\*(?:\/| @)/g;

/** A hover example leaves out its imports, and may speak of a source that the reader has. */
const GIVEN = 'declare const source: string, filename: string;';
const SCOPES = {
  main: `import { ImportType, init, initSync, ParseError, parse, scan } from 'modlex';
    import { canRead, dependencies, inspect } from 'modlex/inspect';`,
  cjs: `import { init, parse } from 'modlex/cjs';`,
  graph: `import { type Graph, readGraph, readGraphSync } from 'modlex/graph';
    declare const graph: Graph;`,
  minimal: `import { init } from 'modlex/minimal';`,
  v0: `import analyze, { init, parse } from 'modlex/v0';`,
  v3: `import { parse } from 'modlex/v3';`,
};

function scopeOf(path) {
  const name = path.replace('parse-commonjs', 'cjs').replace('version-0', 'v0');
  return SCOPES[/(\w+)\.d\.ts$/.exec(name)[1]] ?? SCOPES.main;
}

function hoverExamples() {
  return readdirSync(`${root}dist/esm`, { recursive: true })
    .filter((path) => path.endsWith('.d.ts'))
    .flatMap((path) =>
      [...readFileSync(`${root}dist/esm/${path}`, 'utf8').matchAll(EXAMPLE)].map(([, lines]) => [
        `${path}.mts`,
        `${scopeOf(path)}\n${GIVEN}\n{\n${lines.replace(/^ *\* ?/gm, '')}\n}`,
      ]),
    );
}

function pageExamples() {
  const pages = readdirSync(`${root}docs`).filter((name) => name.endsWith('.md'));
  return ['README.md', 'src/stand-ins/README.md', ...pages.map((name) => `docs/${name}`)].flatMap(
    (page) =>
      codeBlocksOf(page)
        .filter(({ info }) => /^js\b/.test(info))
        .map(({ info, code }) => [`${page}${info.endsWith('.mjs') ? '.mjs' : '.mts'}`, code]),
  );
}

for (const [origin, examples, least] of [
  ['the declarations', hoverExamples(), 30],
  ['the docs', pageExamples(), 10],
]) {
  test(`the examples of ${origin} compile`, () => {
    assert.ok(examples.length >= least, `only ${examples.length} examples were found`);
    const compilerOptions = {
      strict: true,
      checkJs: true,
      module: 'nodenext',
      noEmit: true,
      types: ['node'],
      skipLibCheck: true,
    };
    const files = examples.map(([path, code], index) => [`${index}/${path}`, code]);
    const config = { 'tsconfig.json': JSON.stringify({ compilerOptions }) };
    // Within the package, `modlex` names the package itself.
    const cwd = makeFolder({ ...Object.fromEntries(files), ...config }, `${root}build`);
    const { status, stdout } = run(process.execPath, [`${root}node_modules/typescript/bin/tsc`], {
      cwd,
    });
    assert.equal([status, stdout], [0, '']);
  });
}

test.run();
