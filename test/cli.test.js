import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { samplePath } from '../fixtures/sample-packages.js';
import { root } from '../scripts/bundle.js';
import { expectedInspect } from './oracle/index.js';
import { treeOf } from './oracle/trees.js';
import { COMMAND, lines, modlex } from './support/command.js';
import { makeFolder } from './support/processes.js';

test('lists imports and exports with their places', () => {
  const source = lines(
    `import a, { type B, c as d } from 'a';`,
    `export * from './e';`,
    'export const f = <p>{import(`./${g}.js`)}{import.meta.url}</p>;',
    `export { a as 'h i' }; import(j + k); export default class L {}`,
  );
  assert.equal(modlex({ 'app.tsx': source }, ['app.tsx']), {
    status: 0,
    stderr: '',
    stdout: lines(
      'app.tsx',
      '  1:1      import "a": default as a, type B, c as d',
      '  2:8      export * from "./e"',
      '  3:14     export f',
      '  3:22     import("./*.js") glob',
      '  3:43     import.meta.url',
      '  4:15     export default as "h i" from "a"',
      '  4:24     import(j + k)',
      '  4:46     export L as default',
    ),
  });
});

test('--json prints one line a file, with the records of inspect', () => {
  const source = `import a from 'a'; export { a }`;
  const { stdout } = modlex({ 'a.js': source, 'b.ts': '' }, ['--json', 'a.js', 'b.ts']);
  assert.equal(stdout.trimEnd().split('\n').map(JSON.parse), [
    { file: 'a.js', ...expectedInspect(treeOf(source, 'js'), source, 'js') },
    { file: 'b.ts', ...expectedInspect(treeOf('', 'ts'), '', 'ts') },
  ]);
});

test('lists references and CommonJS names', () => {
  const source = lines(
    `const a = require('a');`,
    `module.exports = { a, 'b c': 1, ...require('./d') };`,
  );
  assert.is(
    modlex({ 'a.js': source, 'b.cjs': 'module.exports = b' }, ['a.js', 'b.cjs']).stdout,
    lines(
      'a.js',
      '  1:20     require "a"',
      '  2:45     require "./d"',
      '  commonjs exports a, "b c", * from "./d"',
      'b.cjs',
      '  commonjs exports no names',
    ),
  );
});

test('lists assets, and the calls that --call names', () => {
  const files = {
    'a.scss': `@use 'b';\nc { d: url(e.png) }`,
    'f.js': `jest.mock('g'); vi.mock('h')`,
  };
  assert.is(
    modlex(files, ['--call', 'jest.mock', '--call', 'vi.mock', '.']).stdout,
    lines(
      'a.scss',
      '  1:7      style-import "b"',
      '  2:12     style-url "e.png"',
      'f.js',
      '  1:12     call jest.mock "g"',
      '  1:26     call vi.mock "h"',
    ),
  );
  assert.equal(JSON.parse(modlex(files, ['--json', 'a.scss']).stdout).assets[1], {
    kind: 'style-url',
    specifier: 'e.png',
    start: 21,
    end: 26,
  });
});

test('--json has null for each missing value, also in a long list', () => {
  for (const count of [1, 1000]) {
    const { imports } = JSON.parse(modlex({}, ['--json'], 'import(a);'.repeat(count)).stdout);
    assert.equal(
      imports.map(({ specifier }) => specifier),
      Array(count).fill(null),
    );
  }
});

test('a named file of an unknown type is read as JavaScript, with a notice', () => {
  const files = { 'a.es6': `import 'b'` };
  const { status, stdout, stderr } = modlex(files, ['a.es6']);
  assert.equal([status, stdout], [0, lines('a.es6', '  1:1      import "b"')]);
  assert.match(stderr, /^a\.es6: its type is unknown, so it is read as JavaScript.*\n$/);
  assert.is(modlex(files, ['--lang', 'js', 'a.es6']).stderr, '');
});

const PROJECT = {
  'index.html': '<!-- é -->\n<script type="module">\nimport "h"</script>\n',
  'a.vue': '<template><p>é</p></template>\n<script setup lang="ts">\nimport "v"</script>\n',
  'b.svelte': '<p>é</p>\n<script>\nimport "s"</script>\n',
  'c.astro': '---\n// é\nimport "a"\n---\n',
  'd.mdx': '# é\n\nimport "m"\n',
  'e.js': 'let a = <p>é</p>\n\nimport "j"\n',
  'f.ts': 'let a = <T>é\n\nimport "t"\n',
  'g.js.flow': 'opaque type A = ?B // é\n\nimport "f"\n',
};

test('reads every format with no flag, however Windows saved it', () => {
  const utf16 = (text) => Buffer.from(`\ufeff${text}`, 'utf16le');
  for (const save of [
    String,
    (text) => `\ufeff${text}`,
    (text) => text.replaceAll('\n', '\r\n'),
    utf16,
  ]) {
    const files = Object.entries(PROJECT).map(([name, text]) => [
      save === String ? name : name.toUpperCase(),
      save(text),
    ]);
    const { stdout, stderr, status } = modlex(Object.fromEntries(files), ['.']);
    assert.equal([status, stderr], [0, '8 files read, 0 failed\n']);
    assert.equal(
      stdout.match(/^ .*/gm),
      [...'vsamjtfh'].map((name) => `  3:1      import "${name}"`),
    );
  }
});

test('reads real projects with no error', () => {
  for (const [folder, extension] of [
    ['element-ui/packages', '.vue'],
    ['react-native/Libraries', '.js.flow'],
  ]) {
    const { status, stdout, stderr } = modlex({}, [samplePath(folder)]);
    assert.match(stderr, /^\d{3} files read, 0 failed\n$/);
    assert.equal([status, stdout.includes(`${extension}\n`)], [0, true]);
  }
});

test('a folder search ends with a count', () => {
  const { stderr, status } = modlex({ 'a.js': '', 'b.vue': '<script>' }, ['.']);
  assert.equal([status, stderr.split('\n').at(-2)], [1, '1 file read, 1 failed']);
});

test('a component that --lang misreads says so', () => {
  const { stderr } = modlex(PROJECT, ['--lang', 'js', 'a.vue']);
  assert.match(stderr, /^a\.vue:.*leave out --lang\n/);
});

test('a long specifier is not repeated in full for each name', () => {
  const names = Array.from({ length: 10_000 }, (_, index) => `a${index}`);
  const { stdout } = modlex({}, [], `export { ${names} } from '${'b'.repeat(60_000)}'`);
  assert.is(stdout.split('\n').length, 10_002);
  assert.ok(stdout.length < 3_000_000);
});

test('searches folders, without node_modules, dot folders and other kinds of file', () => {
  const names = ['a.mjs', 'b/c.JSX', 'b/d.d.ts', 'node_modules/e.js', '.git/f.js', 'b/g.txt'];
  const { stdout } = modlex(Object.fromEntries(names.map((name) => [name, ''])), ['.']);
  assert.equal(stdout.match(/^\S+/gm), names.slice(0, 3));
});

test('reads standard input, in the language of --lang', () => {
  const source = 'export default <p></p>';
  for (const args of [[], ['--lang', 'jsx'], ['-', '--lang=tsx']]) {
    assert.is(modlex({}, args, source).stdout, lines('<stdin>', '  1:8      export default'));
  }
  assert.match(
    modlex({}, ['--lang', 'js'], source).stderr,
    /^<stdin>:1:19: .*looks like JSX, which --lang jsx/,
  );
});

test('gives the same listing however the file was saved', () => {
  const source = lines(`import { é } from './😀'`, 'export let π');
  const utf16 = () => Buffer.from(`\ufeff${source}`, 'utf16le');
  for (const saved of [
    source,
    `\ufeff${source}`,
    source.replaceAll('\n', '\r\n'),
    utf16(),
    utf16().swap16(),
  ]) {
    assert.is(
      modlex({ 'a.js': saved }, ['a.js']).stdout,
      lines('a.js', '  1:1      import "./😀": é', '  2:12     export π'),
    );
  }
});

test('accepts Latin-1 in a comment or a string, as Node does', () => {
  const bytes = Buffer.from(`/* © é */ import 'a'; f('ÿ')`, 'latin1');
  assert.is(modlex({ 'a.js': bytes }, ['a.js']).stdout, lines('a.js', '  1:11     import "a"'));
});

test('a question mark in a path starts no query', () => {
  const files = { 'why?/a.tsx': 'export default <p>it</p> as A', 'b?.js': '' };
  const { stdout, status } = modlex(files, ['.']);
  assert.equal([status, stdout.match(/^\S+/gm)], [0, ['b?.js', 'why?/a.tsx']]);
});

test('names the cause for any other encoding', () => {
  for (const [bytes, message] of [
    [Buffer.from('a;\nexport let é', 'latin1'), /^a\.js:2:12: the file is not UTF-8/],
    [Buffer.from('export {}', 'utf16le'), /^a\.js:1:1: .* with no byte-order mark/],
    [Buffer.from('fffe000061000000', 'hex'), /^a\.js:1:1: the file is UTF-32/],
    [Buffer.from('fffe610000d86100', 'hex'), /^a\.js:1:2: .* not valid UTF-16/],
  ]) {
    const { status, stdout, stderr } = modlex({ 'a.js': bytes }, ['a.js']);
    assert.equal([status, stdout], [1, '']);
    assert.match(stderr, message);
  }
});

test('reports each bad file, and goes on with the others', () => {
  const files = { 'bad.js': 'a;\n\texport { b = };\n', 'good.js': '' };
  assert.equal(modlex(files, ['bad.js', 'missing.js', 'good.js']), {
    status: 1,
    stdout: lines('good.js', '  no imports or exports'),
    stderr: lines(
      'bad.js:2:13: unexpected "="',
      '    export { b = };',
      '               ^',
      'missing.js: cannot read: no such file or directory',
    ),
  });
});

test('clips a minified line around the caret', () => {
  const { stderr } = modlex({}, [], `${'a;'.repeat(5000)})${'b;'.repeat(5000)}`);
  const [heading, code, caret] = stderr.split('\n');
  assert.is(heading, '<stdin>:1:10001: unexpected ")"');
  assert.match(code, /^ {2}….{80,130}…$/);
  assert.is(code[caret.indexOf('^')], ')');
});

test('sends no control character to the terminal', () => {
  const files = { 'a\x1b.js': `import '\x1b[2J\x9b\u202e'`, 'b.js': '/*\x1b[2J*/ )' };
  for (const args of [['.'], ['--json', '.']]) {
    const { stdout, stderr } = modlex(files, args);
    assert.match(stdout, '\\u001b[2J\\u009b\\u202e');
    assert.match(stderr, '/*\\u001b[2J*/');
    assert.not.match(stdout + stderr, /[^\n -~]/);
  }
});

test('has help and a version', () => {
  const { version } = JSON.parse(readFileSync(`${root}package.json`, 'utf8'));
  assert.equal(modlex({}, ['--version']), { status: 0, stdout: `${version}\n`, stderr: '' });
  assert.match(modlex({}, ['--help']).stdout, /^Usage: modlex /);
});

test('wrong usage exits with 2', () => {
  for (const args of [
    ['--nope'],
    ['--lang'],
    ['--lang', 'rust'],
    ['--call', 'a()'],
    ['--uses', './a'],
    ['--uses', 'a', '--packages'],
  ]) {
    const { status, stdout, stderr } = modlex({}, args);
    assert.equal([status, stdout], [2, '']);
    assert.match(stderr, /^modlex: .*--(nope|lang|call|uses).*\nTry 'modlex --help'/);
  }
});

test('ends quietly on a closed pipe', async () => {
  const cwd = makeFolder({ 'a.js': `import 'a';\n`.repeat(50_000) });
  const child = spawn(process.execPath, [COMMAND, 'a.js', 'a.js', 'a.js'], { cwd });
  child.stdout.once('data', () => child.stdout.destroy());
  const [stderr, [status]] = await Promise.all([text(child.stderr), once(child, 'close')]);
  assert.equal([status, stderr], [0, '']);
});

test.run();
