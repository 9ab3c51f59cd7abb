// Imports run one way between the parts of `assembly/`, and between those of `src/`.

import { readdirSync, readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { scan } from 'modlex';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { root } from '../scripts/bundle.js';
import { ENTRIES } from '../scripts/targets.js';

/** From the top down. A part may import only from itself and from those after it. */
const LAYERS = {
  assembly:
    'index split debug run markup styles jsdoc driver grammar skimmer phrases tokens output loads text mode features protocol',
  src: 'cli stand-ins entries eslint project api markup results engine sources errors types',
  'src/project':
    'graph packages resolve settings frameworks framework files names libraries remember',
  'src/project/graph':
    'read-graph project-graph baseline questions fix simulate entry-points threads link scan algorithms',
};

const partOf = (path) => path.split(/[/.]/)[0];

function* importsIn(folder) {
  for (const name of readdirSync(root + folder, { recursive: true })) {
    const path = name.replaceAll('\\', '/');
    if (!path.endsWith('.ts')) continue;
    const { imports } = scan(readFileSync(`${root}${folder}/${path}`, 'utf8'), { lang: 'ts' });
    for (const { specifier } of imports) {
      if (specifier?.startsWith('.')) yield [path, posix.join(path, '..', specifier)];
    }
  }
}

for (const [folder, order] of Object.entries(LAYERS)) {
  test(`imports run one way in ${folder}/`, () => {
    const layers = order.split(' ');
    const seen = new Set();
    for (const [from, to] of importsIn(folder)) {
      // What leaves a folder of `src/` is checked with the folder around it.
      if (to === '../assembly/protocol.js' || (folder.includes('/') && to.startsWith('../')))
        continue;
      const [upper, lower] = [from, to].map((path) => layers.indexOf(partOf(path)));
      assert.ok(upper >= 0 && upper <= lower, `${from} imports ${to}`);
      seen.add(partOf(from)).add(partOf(to));
    }
    assert.equal([...seen].sort(), layers.toSorted());
  });
}

test('the command and the plugin reach the graph through one interface', () => {
  const used = [...importsIn('src')].filter(
    ([from, to]) => /^(cli|eslint)[/.]/.test(from) && to.startsWith('project/graph/'),
  );
  assert.equal([...new Set(used.map(([, to]) => to))], ['project/graph/project-graph.js']);
});

test('no files import each other in a circle, but for the rules of a grammar', () => {
  const RECURSIVE = /^(grammar|markup)\//;
  for (const folder of ['assembly', 'src']) {
    const stemOf = (path) => path.replace(/\.[jt]s$/, '');
    let edges = [...importsIn(folder)]
      .map((edge) => edge.map(stemOf))
      .filter(([from]) => folder === 'src' || !RECURSIVE.test(from));
    // What is left when the files that import nothing are taken away, again and again, is a circle.
    for (let count = 0; count !== edges.length; ) {
      count = edges.length;
      const importers = new Set(edges.map(([from]) => from));
      edges = edges.filter(([, to]) => importers.has(to));
    }
    assert.equal(edges, []);
  }
});

test('src/entries/ holds the public entries and nothing else', () => {
  assert.equal(
    readdirSync(`${root}src/entries`).sort(),
    ENTRIES.map(({ name }) => `${name}.ts`).sort(),
  );
});

test.run();
