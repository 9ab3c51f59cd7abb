// Real madge and dependency-tree on the stand-ins for precinct, set up by the lines in the manual.

import { cpSync } from 'node:fs';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { root } from '../../scripts/bundle.js';
import { filesForPrecinct, plainFiles, printGraphs } from '../clients/graph-app.js';
import { applyRecipe, install, runTraced } from '../clients/projects.js';
import { codeBlocksOf } from '../support/markdown.js';
import { makeFolder, run } from '../support/processes.js';

const dependencies = { madge: '8.0.0', 'dependency-tree': '12.0.1' };

for (const manager of ['npm 11', 'npm 12', 'pnpm 10', 'pnpm 12']) {
  test(`${manager}: the graphs and cycles are those of stock, and so is the way back`, () => {
    const cwd = makeFolder({
      ...plainFiles,
      ...filesForPrecinct,
      'print.mjs': printGraphs,
      'package.json': JSON.stringify({ dependencies }),
      'pnpm-workspace.yaml': 'packages: []',
    });
    const graphsOf = (folder) => runTraced(cwd, ['print.mjs', folder]);
    install(manager, cwd);
    const [plain, legacy] = ['src', 'legacy'].map(graphsOf);
    // Each option has to change the graph, or the comparison would not show that it works.
    assert.is(new Set(plain.printed.printed.map(({ graph }) => JSON.stringify(graph))).size, 4);
    assert.ok(plain.printed.printed[0].cycles.length >= 4);
    assert.equal(legacy.printed.printed[0].cycles, [['a.js', 'b.js']]);
    assert.equal(legacy.printed.printed[0].graph['main.styl'], ['parts.styl']);

    const goBack = applyRecipe(manager, cwd, { page: 'src/stand-ins/precinct/README.md' });
    const peers = ['precinct 12', 'precinct 13'];
    assert.equal(graphsOf('src'), { printed: { ...plain.printed, hasDetectives: false }, peers });
    assert.equal(graphsOf('legacy'), { printed: legacy.printed, peers });

    goBack();
    assert.equal(graphsOf('src'), plain);
  });
}

for (const manager of ['Yarn 1', 'Yarn 4']) {
  test(`${manager}: the manual's check finds the cycle of a TypeScript project`, () => {
    const cwd = makeFolder({
      'package.json': JSON.stringify({ dependencies: { madge: '8.0.0', typescript: '5.9.3' } }),
    });
    cpSync(`${root}examples/shop`, cwd, { recursive: true });
    install(manager, cwd);
    applyRecipe(manager, cwd, { page: 'src/stand-ins/precinct/README.md' });
    const { code } = codeBlocksOf('src/stand-ins/precinct/README.md').find(
      ({ heading }) => heading === 'Check that it worked',
    );
    const [, flags, shown] = /npx madge (.*?)\n(.*)/s.exec(code);
    const env = { ...process.env, MODLEX_TRACE: '1' };
    const { stdout, stderr } = run(
      process.execPath,
      ['node_modules/madge/bin/cli.js', ...flags.split(' ')],
      { cwd, env },
    );
    for (const line of shown.trim().split('\n')) assert.match(stderr, line);
    assert.match(stdout, 'cart.ts > price.ts > discount.ts');
  });
}

test.run();
