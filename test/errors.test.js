import { createRequire } from 'node:module';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { builds, inspectBuilds } from './support/builds.js';

const JSX_HINT = `; the source looks like JSX, which scan(source, { lang: 'jsx' }) or 'tsx' can read`;

/** A source with `▸` before the place of its error, the cause, and the language if not `js`. */
const ERRORS = [
  ['let a;\n▸}', 'unexpected "}"'],
  ['import(a▸]', 'unexpected "]"'],
  ['`${a▸)}`', 'unexpected ")"'],
  ['export { a ▸= }', 'unexpected "="'],
  ['export { a as ▸}', 'unexpected "}"'],
  ['export ▸1', 'unexpected "1"'],
  [`import a ▸'b'`, `unexpected "'b'"`],
  ['import { a } from ▸b', 'unexpected "b"'],
  [`import 'a' with { b: ▸c }`, 'unexpected "c"'],
  ['import(▸)', 'unexpected ")"'],
  ['{ import( ▸,) }', 'unexpected ","'],
  ['import a from▸', 'unexpected end of input'],
  ['export▸', 'unexpected end of input'],
  [`a = 'b▸\nc'`, 'unterminated string'],
  [`a;\r\nb = "c▸\r\n"`, 'unterminated string'],
  [`a = 'b\\'▸`, 'unterminated string'],
  [`import 'a▸`, 'unterminated string'],
  ['a = /b▸\n/', 'unterminated regular expression'],
  ['a = /[/▸', 'unterminated regular expression'],
  ['a;\u2028▸/* b', 'unterminated comment'],
  ['a = ▸`b', 'unterminated template'],
  ['a = ▸`b${c', 'unterminated template'],
  ['a = ▸`${b}\\`', 'unterminated template'],
  ['f(▸[a, (b)', 'unclosed "["'],
  ['function f() ▸{\n  g()\n', 'unclosed "{"'],
  ['import▸(a', 'unclosed "("'],
  ['export ▸{ a,', 'unclosed "{"'],
  [`import '▸\\u{110000}'`, 'invalid escape sequence'],
  [`import 'a▸\\xg'`, 'invalid escape sequence'],
  [`import '▸\\01'`, 'invalid escape sequence'],
  ['export let a▸\\u00', 'invalid escape sequence'],
  ['export let \\▸{', 'unclosed "{"'],
  ['export const a = <b>c▸</b>', `unexpected closing tag${JSX_HINT}`],
  ['f(<a><b />▸</a>, <c></c>)', `unexpected closing tag${JSX_HINT}`],
  [`x = <a>it's</a>▸`, `unterminated string${JSX_HINT}`],
  ['x = ▸<a><b />', 'unclosed JSX element', 'jsx'],
  ['x = <a b=▸{c', 'unclosed "{"', 'jsx'],
  ['x = <a ▸) />', 'unexpected ")"', 'tsx'],
  ['export let a: B▸<C', 'unclosed "<"', 'ts'],
];

function errorFrom(call) {
  try {
    call();
  } catch (error) {
    return error;
  }
  return assert.unreachable('it did not throw');
}

for (const [build, { parse, scan, ParseError }] of builds) {
  for (const [marked, cause, lang = 'js'] of ERRORS) {
    test(`${build}: ${JSON.stringify(marked)}`, () => {
      const source = marked.replace('▸', '');
      const idx = marked.indexOf('▸');
      const lines = source.slice(0, idx).split(/\r\n|\n|\u2028/);
      const [line, column] = [lines.length, lines.at(-1).length + 1];
      const errors = [errorFrom(() => scan(source, { lang, filename: 'app.js' }))];
      if (lang === 'js') errors.push(errorFrom(() => parse(source, 'app.js')));
      for (const error of errors) {
        assert.instance(error, ParseError);
        assert.is(error.message, `Parse error app.js:${line}:${column}: ${cause}`);
        assert.equal({ ...error }, { name: 'ParseError', idx, line, column });
      }
    });
  }

  test(`${build}: a source with no name is called @`, () => {
    assert.is(errorFrom(() => parse(')')).message, 'Parse error @:1:1: unexpected ")"');
  });

  test(`${build}: wrong arguments are a TypeError that says what to pass`, () => {
    for (const [call, advice] of [
      [() => parse(Buffer.from('a')), 'new TextDecoder().decode(buffer)'],
      [() => scan(undefined), 'must be a string'],
      [() => scan('', 'a.ts'), `{ filename: 'app.ts' }`],
      [() => scan('', { lang: 'vue' }), `'js', 'jsx', 'ts' or 'tsx', not 'vue'`],
    ]) {
      const error = errorFrom(call);
      assert.instance(error, TypeError);
      assert.match(error.message, advice);
    }
  });

  test(`${build}: nothing is left over from the call before`, () => {
    for (const before of [
      `f(\`\${"é`,
      `a;${`import('a');/* é */`.repeat(9000)}`,
      'export let a = ({',
    ]) {
      try {
        parse(before);
      } catch (error) {
        assert.instance(error, ParseError);
      }
      assert.equal(parse('a;impor'), [[], [], false, false]);
      assert.equal(parse(''), [[], [], true, false]);
    }
  });
}

test('an error of any entry is an instance of the ParseError of every other', async () => {
  const require = createRequire(import.meta.url);
  const names = ['modlex', 'modlex/js', 'modlex/inspect', 'modlex/cjs'];
  const entries = [
    ...(await Promise.all(names.map((name) => import(name)))),
    ...names.map(require),
  ];
  for (const { parse, inspect } of entries) {
    for (const { ParseError } of entries) {
      assert.throws(
        () => (parse ?? inspect)('}'),
        (error) => error instanceof ParseError,
      );
      assert.throws(
        () => (parse ?? inspect)('}'),
        (error) => !(error instanceof class extends ParseError {}),
      );
      const lookalike = Object.assign(new Error(), { name: 'ParseError' });
      for (const other of [lookalike, null, 'a']) assert.not(other instanceof ParseError);
    }
  }
});

test('a stray closer that makes the skimmer take an opener for closed is the error', () => {
  for (const [name, { inspect }] of inspectBuilds)
    assert.throws(() => inspect('s};n(\\'), /:1:2: unexpected "}"/, name);
});

test.run();
