// Load errors on generated programs, judged by really running them from each of their files.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { commonjsProject, loadingProject } from './fuzz/loading-projects.js';
import { createRandom } from './fuzz/random.js';
import { isFull } from './support/depth.js';
import { assertAgreement, compile, loadFromEach, settingsFor } from './support/loading.js';

const generate = (make, seed) =>
  Array.from({ length: isFull ? 400 : 60 }, (_, number) => make(createRandom(seed, number)));

function assertCrashesThrow(loads) {
  for (const { outcome, errors, title } of loads)
    if (outcome.error)
      assert.ok(
        errors.some(({ effect }) => effect === 'throws'),
        `${title}: ${JSON.stringify([outcome, errors])}`,
      );
}

for (const format of ['esm', 'commonjs']) {
  test(`TypeScript that tsc compiles to ${format}`, () => {
    const projects = generate(loadingProject, 1).map((files) => ({
      judged: { ...files, ...settingsFor(format) },
      run: compile(files, format),
    }));
    const loads = loadFromEach(projects, format);
    assertAgreement(loads);
    assertCrashesThrow(loads);
    for (const { outcome, errors, title } of loads)
      if (!outcome.error && !outcome.seesUndefined) assert.equal(errors, [], title);
  });
}

test("tsc's CommonJS output, read as a package would publish it", () => {
  const projects = generate(loadingProject, 2).map((files) => {
    const run = compile(files, 'commonjs');
    return { judged: run, run };
  });
  assertAgreement(loadFromEach(projects, 'commonjs'));
});

test('hand-written CommonJS', () => {
  const loads = loadFromEach(
    generate(commonjsProject, 3).map((files) => ({ judged: files, run: files })),
    'commonjs',
  );
  assertAgreement(loads);
  assertCrashesThrow(loads);
});

test('with an unknown compiler, only what throws in both formats is said to throw', () => {
  const sources = generate(loadingProject, 4);
  const tsconfig = { compilerOptions: { emitDecoratorMetadata: true, isolatedModules: true } };
  for (const format of ['esm', 'commonjs']) {
    const loads = loadFromEach(
      sources.map((files) => ({
        judged: { ...files, 'tsconfig.json': tsconfig },
        run: compile(files, format),
      })),
      format,
    );
    const throwing = loads.filter(({ errors }) => errors.some(({ effect }) => effect === 'throws'));
    assert.ok(throwing.length > 0);
    for (const { outcome, title } of throwing) assert.ok(outcome.error, title);
  }
});

test.run();
