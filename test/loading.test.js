// How the entries start up, each in a new process.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { jsonFromModule } from './support/processes.js';

const PRINT = 'const print = (...values) => console.log(JSON.stringify(values));';
const inProcess = (code, flags) => jsonFromModule(PRINT + code, flags);

test('parse gives its result before init resolves, and that of v0 gives a promise', () => {
  const printed = inProcess(`
    import { createRequire } from 'node:module';
    const require = createRequire(process.cwd() + '/');
    const now = require('modlex').parse('export let a');
    const analyzed = require('modlex/v0').default('export let b');
    const later = require('modlex/v0').parse('export let c');
    print(now[1][0].n, analyzed, later instanceof Promise, await later);`);
  assert.equal(printed, ['a', [[], ['b']], true, [[], ['c'], false]]);
});

test('the entries share one Wasm instance', () => {
  const printed = inProcess(`
    let count = 0;
    WebAssembly.Instance = class extends WebAssembly.Instance {
      constructor(module) { super(module); count++; }
    };
    for (const entry of ['modlex', 'modlex/v3', 'modlex/minimal', 'modlex/v0']) {
      await (await import(entry)).parse('export let a');
    }
    print(count);`);
  assert.equal(printed, [1]);
});

test('init compiles asynchronously where it may not synchronously', () => {
  const printed = inProcess(`
    WebAssembly.Module = function () { throw new RangeError('too large for the main thread'); };
    const { init, parse } = await import('modlex');
    await init;
    print(parse('export let a')[1][0].n);`);
  assert.equal(printed, ['a']);
});

test('with neither Buffer nor JS String Builtins, the source goes in as UTF-8', () => {
  const printed = inProcess(`
    delete globalThis.Buffer;
    const { Module } = WebAssembly;
    WebAssembly.Module = function (bytes) { return new Module(bytes); };
    const { parse } = await import('modlex');
    print(parse('/* 😀 */ export let é')[1][0]);`);
  assert.equal(printed, [{ n: 'é', s: 20, e: 21, ln: 'é', ls: 20, le: 21, ss: 9 }]);
});

test('the binary is found where a function has no text, or has other quotes', () => {
  for (const rewrite of [`() => '[native code]'`, `(text) => text.replaceAll('"', "'")`]) {
    const printed = inProcess(`
      const { toString } = Function.prototype;
      let count = 0;
      Function.prototype.toString = function () { count++; return (${rewrite})(toString.call(this)); };
      const { parse } = await import('modlex');
      print(parse('export let a')[1][0].n, count > 0);`);
    assert.equal(printed, ['a', true]);
  }
});

for (const impostor of [
  '[]',
  '{}',
  'null',
  'class { static from() { return 1; } }',
  'class { ucs2Write() {} base64Write() {} latin1Slice() {} }',
]) {
  test(`a global Buffer of ${impostor} does no harm`, () => {
    const printed = inProcess(`
      globalThis.Buffer = ${impostor};
      const entries = [await import('modlex'), await import('modlex/js')];
      print(...entries.map(({ parse }) => parse('export let é')[1][0].n));`);
    assert.equal(printed, ['é', 'é']);
  });
}

test('the twins of the stand-ins work under --jitless', () => {
  const printed = inProcess(
    `import * as v3 from 'modlex/v3/js';
    import * as minimal from 'modlex/minimal/js';
    await Promise.all([v3.init(), minimal.init()]);
    print(v3.parse('import "a"')[0][0].specifier, minimal.parse('import "b"')[0][0].n);`,
    ['--jitless'],
  );
  assert.equal(printed, ['a', 'b']);
});

test('no entry needs eval', () => {
  const printed = inProcess(
    `import * as wasm from 'modlex';
    import * as script from 'modlex/js';
    print(...[wasm, script].map(({ parse }) => parse('import "\\\\x61"')[0][0].n));`,
    ['--disallow-code-generation-from-strings'],
  );
  assert.equal(printed, ['a', 'a']);
});

test('modlex/js works under --jitless', () => {
  const printed = inProcess(
    `import { init, scan } from 'modlex/js';
    await init;
    print(typeof WebAssembly, scan('export default <a>é</a>', { lang: 'jsx' }).exports[0].exportEnd);`,
    ['--jitless'],
  );
  assert.equal(printed, ['undefined', 23]);
});

test('without WebAssembly, importing is harmless and every use names modlex/js', () => {
  const messages = inProcess(
    `import { init, initSync, parse, scan } from 'modlex';
    import * as v0 from 'modlex/v0';
    import * as v3 from 'modlex/v3';
    await new Promise((done) => setTimeout(done, 20));
    const uses = [() => init, initSync, () => parse(''), () => scan(''), v3.init, () => v0.parse('')];
    print(...(await Promise.all(uses.map((use) => (async () => use())().catch((error) => error.message)))));`,
    ['--jitless'],
  );
  assert.is(messages.length, 6);
  for (const message of messages)
    assert.match(message, /cannot compile.*'modlex\/js' needs neither/);
});

test.run();
