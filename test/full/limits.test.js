// Huge and hostile sources. Their work is counted here, and their time is for the benchmark.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { hostileShapes, hostileSource } from '../../fixtures/hostile.js';
import { readsOf } from '../fuzz/work.js';
import { builds, cjsBuilds, inspectBuilds } from '../support/builds.js';
import { jsonFromModule } from '../support/processes.js';

const MAX_DEPTH = 250_000;
const MAX_LENGTH = 2 ** 28;
const MIB = 2 ** 20;

const NESTINGS = [
  ['(', ')'],
  ['`${', '}`'],
  ['import(', ')'],
  ['function f(){', '}'],
];

for (const [name, shape] of Object.entries(hostileShapes)) {
  test(`${name}: every build gives every record`, () => {
    const { size, lang } = shape;
    const source = hostileSource(shape, size);
    for (const [, { scan, inspect = scan }] of [
      ...(lang === 'flow' ? [] : builds),
      ...inspectBuilds,
    ]) {
      const { imports, exports, references, commonjs } = inspect(source, { lang });
      assert.is(imports.length, (shape.imports ?? 0) * size + 1);
      assert.is(exports.length, (shape.exports ?? 0) * size);
      assert.equal([imports.at(-1).specifier, imports.at(-1).importEnd], ['end', source.length]);
      if (!references) continue;
      assert.is(references.length, (shape.references ?? 0) * size);
      assert.is(commonjs?.exports.length ?? 0, (shape.names ?? 0) * size);
    }
  });
}

for (const [build, { inspect }] of inspectBuilds) {
  test(`${build}: more names for require than can be watched are refused`, () => {
    const source = Array.from({ length: 2000 }, (_, at) => `var a${at} = createRequire(b);`).join(
      '',
    );
    assert.throws(() => inspect(source), /: too many names stand for require$/);
    assert.equal(inspect(`a1('no')`).references, []);
  });
}

for (const [build, { parse }] of cjsBuilds) {
  test(`${build}: 200,000 assignments give as many names`, () => {
    const shape = hostileShapes.assignments;
    assert.is(parse(hostileSource(shape, shape.size)).exports.length, shape.size);
  });
}

for (const [build, { parse }] of builds) {
  for (const [opener, closer] of NESTINGS) {
    // The slash makes the tokenizer follow the brackets that the skimmer only counts.
    const nest = (depth) => `${opener.repeat(depth)}[{}/import('a')/2]${closer.repeat(depth)}`;

    test(`${build}: ${opener} nests 100,000 deep`, () => {
      assert.is(parse(nest(100_000))[0].at(-1).n, 'a');
    });

    test(`${build}: ${opener} is refused past the limit`, () => {
      assert.throws(() => parse(nest(MAX_DEPTH + 1)), /: nesting is deeper than 250000 levels$/);
      assert.is(parse(`import 'a'`)[0][0].n, 'a');
    });
  }

  test(`${build}: a source past the limit is refused`, () => {
    assert.throws(
      () => parse(' '.repeat(MAX_LENGTH + 1), 'big.js'),
      (error) =>
        error.message === 'Parse error big.js:1:1: the source is longer than 268435456 code units',
    );
  });
}

for (const [name, shape] of Object.entries(hostileShapes)) {
  test(`${name}: the work grows no faster than the text`, () => {
    const [short, long] = [shape.size / 10, shape.size].map((size) => {
      const source = hostileSource(shape, size);
      return readsOf(source, shape.lang) / source.length;
    });
    assert.ok(short > 0 && long < short * 1.5, `${short}, then ${long} reads a character`);
  });
}

for (const entry of ['modlex', 'modlex/js']) {
  test(`${entry}: the longest source works, in bounded memory that is then let go`, () => {
    const { end, peak, kept } = jsonFromModule(
      `import { parse } from '${entry}';
      const settle = async () => {
        for (let round = 0; round < 5; round++) await new Promise((done) => setTimeout(done, 50, gc()));
        return process.memoryUsage.rss();
      };
      const bytes = Buffer.alloc(${MAX_LENGTH}, 'f(a) / 2;       ');
      bytes.write(';;;;;;import "a"', bytes.length - 16);
      const source = bytes.latin1Slice();
      const before = await settle();
      const end = parse(source)[0][0].se;
      const peak = process.memoryUsage.rss() - before;
      const kept = (await settle()) - before;
      console.log(JSON.stringify({ end, peak, kept, alive: bytes.length + source.length }));`,
      ['--expose-gc'],
    );
    assert.is(end, MAX_LENGTH);
    assert.ok(peak > MAX_LENGTH && peak < 2.5 * MAX_LENGTH, `it took ${peak / MIB} MiB`);
    assert.ok(kept < 64 * MIB, `it kept ${kept / MIB} MiB`);
  });
}

test.run();
