// Each stand-in package against the newest release of the generation that it stands in for.

import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { packagePath } from '../../fixtures/packages.js';
import { root } from '../../scripts/bundle.js';
import { manifest } from '../../scripts/manifest.js';
import { jsonFromModule, makeFolder, run } from '../support/processes.js';
import { installIn, standInsFolder } from '../support/tarball.js';
import { namesDeclaredIn } from '../support/typescript.js';

const PEERS = {
  'cjs-module-lexer-1': 'cjs-module-lexer-1',
  'cjs-module-lexer-2': 'cjs-module-lexer',
  ...Object.fromEntries([0, 1, 2, 3].map((number) => Array(2).fill(`es-module-lexer-${number}`))),
};
const tarballs = Object.keys(PEERS).map((name) => `modlex-${name}-${manifest.version}.tgz`);
const cwd = makeFolder({
  'package.json': '{}',
  'tsconfig.json': '{ "compilerOptions": { "strict": true, "module": "node16", "noEmit": true } }',
});
installIn(cwd, ...tarballs.map((name) => `${standInsFolder}/${name}`));

const manifestIn = (folder) => JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));

/** The form of each export, and a result. An ES module's `parse` may need its `init` first. */
function describe(specifier, load, folder) {
  const source = specifier.includes('cjs') ? 'exports.a = 1' : 'import b from "b"; export let a';
  const code = `import { createRequire } from 'node:module';
    const require = createRequire(process.cwd() + '/');
    const lexer = await ${load}('${specifier}');
    const forms = Object.entries(lexer).map(([name, value]) => [name, value?.constructor.name.replace('Async', '')]);
    if (!'${specifier}'.endsWith('/js')) await (typeof lexer.init === 'function' ? lexer.init() : lexer.init);
    console.log(JSON.stringify({ forms: Object.fromEntries(forms), result: lexer.parse('${source}') }));`;
  return jsonFromModule(code, [], { cwd: folder });
}

function assertHasAllOf(ours, theirs, path) {
  if (typeof theirs !== 'object' || theirs === null) return assert.is(ours, theirs, path);
  for (const key of Object.keys(theirs)) assertHasAllOf(ours?.[key], theirs[key], `${path}.${key}`);
}

test('the command writes a tarball for each generation', () => {
  const forPrecinct = [12, 13].map((number) => `modlex-precinct-${number}-${manifest.version}.tgz`);
  assert.equal(readdirSync(standInsFolder).sort(), [...tarballs, ...forPrecinct]);
});

test('the trace tells a stand-in that is loaded from one that lexes', () => {
  const traceOf = (code) =>
    run(process.execPath, ['-e', `const lexer = require('modlex-cjs-module-lexer-2'); ${code}`], {
      cwd,
      env: { ...process.env, MODLEX_TRACE: '1' },
    }).stderr;
  const loaded = 'modlex is loaded for cjs-module-lexer 2\n';
  assert.is(traceOf(''), loaded);
  assert.is(
    traceOf(`lexer.parse(''); lexer.parse('')`),
    `${loaded}modlex is lexing for cjs-module-lexer 2\n`,
  );
});

test('the stand-in for version 0 has the default export of modlex/v0', () => {
  const code = `import analyze from 'modlex-es-module-lexer-0';
    console.log(JSON.stringify(analyze('export const a = 1')));`;
  assert.equal(jsonFromModule(code, [], { cwd }), [[], ['a']]);
});

for (const [name, peer] of Object.entries(PEERS)) {
  const folder = `${cwd}/node_modules/modlex-${name}`;
  const ours = manifestIn(folder);
  const theirs = manifestIn(packagePath(peer));
  const subpaths = theirs.exports['.'] ? Object.keys(theirs.exports) : ['.'];

  test(`${name}: it has the peer's subpaths, no dependency and no script`, () => {
    assert.equal(Object.keys(ours.exports), [...subpaths, './package.json']);
    assert.equal(
      Object.keys(ours).filter((key) => /dependencies|scripts/i.test(key)),
      [],
    );
  });

  for (const subpath of subpaths) {
    const tail = subpath.slice(1);

    test(`${name}${tail}: it has the peer's exports and results, by import and by require`, () => {
      const expected = describe(peer + tail, 'import', packagePath('..'));
      assert.is(expected.forms.parse, 'Function');
      for (const load of ['import', 'require'])
        assertHasAllOf(describe(`modlex-${name}${tail}`, load, cwd), expected, load);
    });

    test(`${name}${tail}: it declares each name that the peer does`, () => {
      const path = theirs.exports[subpath]?.types ?? theirs.types;
      const expected = namesDeclaredIn(packagePath(`${peer}/${path}`));
      assert.ok(expected.includes('parse'));
      for (const { types } of Object.values(ours.exports[subpath])) {
        const declared = namesDeclaredIn(`${folder}/${types}`);
        assert.equal(
          expected.filter((wanted) => !declared.includes(wanted)),
          [],
        );
      }
    });
  }
}

test('programs that are typed for the peers compile', () => {
  const program = `import * as v0 from 'modlex-es-module-lexer-0';
    import * as v1 from 'modlex-es-module-lexer-1/js';
    import * as v2 from 'modlex-es-module-lexer-2/minimal';
    import * as v3 from 'modlex-es-module-lexer-3';
    import * as minimal from 'modlex-es-module-lexer-3/minimal/js';
    import * as cjs from 'modlex-cjs-module-lexer-1';
    export const ready: Promise<void>[] = [v0.init, v2.init, v3.init(), minimal.init(), cjs.init()];
    export const names: string[] = [v0.parse('')[1][0], v1.parse('')[1][0].n, ...cjs.parse('').exports];
    export const analyzed: string[] = v0.default('')[1];
    export const first: v3.Import = v3.parse('')[0][0];
    // @ts-expect-error
    first.n;`;
  for (const file of ['typed.mts', 'typed.cts']) writeFileSync(`${cwd}/${file}`, program);
  const { status, stdout } = run(`${root}node_modules/.bin/tsc`, [], { cwd });
  assert.equal([status, stdout], [0, '']);
});

test.run();
