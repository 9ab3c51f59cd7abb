// Forms that neither acorn nor oxc-parser reads. The values come from their grammars.

import * as v0 from 'modlex/v0';
import * as v3 from 'modlex/v3';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { builds, inspectBuilds } from './support/builds.js';

const TYPEOF = `import typeof A from 'a'; import typeof * as B from 'b';
import { typeof C as D, typeof E, f } from 'c'; import typeof G, { H } from 'g'`;

for (const [build, { parse, scan }] of builds) {
  test(`${build}: import typeof is type-only`, () => {
    const { imports } = scan(TYPEOF);
    assert.equal(
      imports.map(({ typeOnly, bindings }) => [
        typeOnly,
        ...bindings.map(
          (binding) => `${binding.importName} ${binding.localName} ${binding.typeOnly}`,
        ),
      ]),
      [
        [true, 'default A true'],
        [true, 'null B true'],
        [false, 'C D true', 'E E true', 'f f false'],
        [true, 'default G true', 'H H true'],
      ],
    );
    assert.equal(v3.parse(TYPEOF)[0], imports);
    for (const [records] of [parse(TYPEOF), v0.default(TYPEOF)]) {
      assert.equal(
        records.map(({ n }) => n),
        ['a', 'b', 'c', 'g'],
      );
    }
  });

  test(`${build}: export a from passes on the default`, () => {
    assert.equal(scan(`export a from 'm';`).exports, [
      {
        type: 'reexport',
        name: 'a',
        importName: 'default',
        importNameStart: -1,
        importNameEnd: -1,
        from: 'm',
        importIndex: 0,
        start: 7,
        end: 8,
        exportStart: 0,
        exportEnd: 18,
        typeOnly: false,
      },
    ]);
    for (const [source, specifiers, names, facade] of [
      [`export default from 'm'`, ['m'], ['default'], true],
      [`export type from 'm'; export from from 'n'`, ['m', 'n'], ['type', 'from'], true],
      [
        `export a, { b as c } from 'm'; export d, * as e from 'n'`,
        ['m', 'n'],
        ['a', 'c', 'd', 'e'],
        true,
      ],
      [`export default from\n'm'`, [], ['default'], false],
      [`export let from\n'm'`, [], ['from'], false],
    ]) {
      const [imports, exports, isFacade] = parse(source);
      assert.equal(
        [imports.map(({ n }) => n), exports.map(({ n }) => n), isFacade],
        [specifiers, names, facade],
      );
    }
  });

  test(`${build}: export defer is a re-export with a phase`, () => {
    for (const names of ['{ a, b as c }', '* as d']) {
      const [deferred, plain] = ['defer', '     '].map(
        (word) => `export ${word} ${names} from 'x' with { e: 'f' };`,
      );
      const expected = scan(plain);
      expected.imports[0].phase = 'defer';
      assert.equal(scan(deferred), expected);
      assert.equal(parse(deferred)[0], [{ ...parse(plain)[0][0], t: 6 }]);
    }
    assert.is(scan(`export defer from 'x'`).imports[0].phase, null);
    assert.throws(() => scan('export defer { a };'), /unexpected ";"/);
  });

  test(`${build}: U+200B and U+0085 are spaces, as they are to TypeScript`, () => {
    const { imports } = scan(`a;\u200bimport('a');\u0085import 'b'`, { lang: 'ts' });
    assert.equal(
      imports.map(({ specifier }) => specifier),
      ['a', 'b'],
    );
  });

  test(`${build}: parse knows JSX that is no TSX`, () => {
    assert.is(parse(`a < b > /'/; <c /> / import('d') / e`)[0][0].n, 'd');
    assert.is(parse(`a < b > as[<c /> / import('d') / e]`)[0][0].n, 'd');
    assert.throws(() => parse(`[a < b > /'/, <c>import('no')</c>, //\n]`), /looks like JSX/);
  });

  test(`${build}: parse finds the imports of JSX that it does not refuse`, () => {
    for (const source of [
      `export const el = <Lazy src={import('./pane')} />;`,
      `f(<track default />, import('./pane'), <br />)`,
      `f(); g(<a>http://b/{import('./pane')}</a>\n);`,
    ]) {
      assert.equal(
        parse(source)[0].map(({ n }) => n),
        ['./pane'],
      );
    }
    assert.is(parse('export default <a b={import.meta.url} />')[0][0].d, -2);
  });
}

const UNKNOWN_FORMS = [
  ...[
    'source a',
    'type A',
    'typeof { a }',
    'lazy * as a',
    'defer type {\n a,\n}',
    'type defer { a }',
    'default { a }',
    '{ a }, * as b',
  ].map((clause) => `export ${clause} from 'x';`),
  `f(() => import.sync('x'))`,
];
const THEIR_KIN = [
  `export class A {} import b from 'x'`,
  `export default a\nimport b from 'x'`,
  `export enum A { b, from } export * from 'x'`,
  `export let a, from\n'a'; import 'x'`,
  `export default class { a = "} from 'no'" } import 'x'`,
];

for (const [build, { dependencies, inspect }] of inspectBuilds) {
  test(`${build}: a form that is not known is refused, and does not lose its dependency`, () => {
    for (const read of [dependencies, (...args) => inspect(...args).imports]) {
      for (const lang of ['js', 'ts']) {
        for (const source of UNKNOWN_FORMS)
          assert.throws(() => read(source, { lang }), /unexpected/, source);
        for (const source of THEIR_KIN)
          assert.equal(
            read(source, { lang }).map(({ specifier }) => specifier),
            ['x'],
            source,
          );
      }
    }
    assert.equal(dependencies(`export defer { a } from 'x'`), [
      { kind: 'reexport', specifier: 'x', start: 25, end: 26, typeOnly: false },
    ]);
  });
}

test.run();
