// `commonjs` against the keys that published modules have once Node has loaded them.

import { inspect } from 'modlex/inspect';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { judge, loadPublished } from '../commonjs/published.js';

/** Code that loading does not run sets the first two. The last is one that `export *` holds back. */
const NEVER_SET = /(: storage|: skipDecodeWarning|@babel\/types.*: default)$/;

const modules = loadPublished();
const { share, invented } = judge(modules, (source) => inspect(source).commonjs);

test('most files have no key that is missed', () => {
  assert.ok(modules.length > 250, `only ${modules.length} files were loaded`);
  assert.ok(share > 0.9, `${share} of the files are complete`);
});

test('no name is invented', () => {
  assert.equal(
    invented.filter((entry) => !NEVER_SET.test(entry)),
    [],
  );
});

test.run();
