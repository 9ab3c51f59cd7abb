// What is special to a source of bytes. Every case and sample is also checked as bytes.

import { runInNewContext } from 'node:vm';
import * as v3 from 'modlex/v3';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { builds } from './support/builds.js';
import { assertMatchesOracle } from './support/compare.js';

const CHUNK_LENGTH = 2 ** 14;
const latin1 = (text) => Buffer.from(text, 'latin1');

test('spaces and line ends above ASCII may cross the edge of a chunk', () => {
  const tail = `变、\u2028import('é')\u3000/\u00a02;\ufeffexport\u1680let\u205fπ`;
  for (let before = 0; before < 90; before++) {
    assertMatchesOracle(`a;//é${'-'.repeat(CHUNK_LENGTH - before)}${tail}`, 'js', 'the source');
  }
});

test('the stand-ins take strings only', () => {
  assert.throws(() => v3.parse(Buffer.from('')), /must be a string/);
});

for (const [build, { scan }] of builds) {
  const specifiersIn = (bytes) => scan(bytes).imports.map(({ specifier }) => specifier);

  test(`${build}: any Uint8Array will do, and no other view`, () => {
    const bytes = Buffer.from(`import 'é'`);
    const shared = new Uint8Array(new SharedArrayBuffer(bytes.length));
    shared.set(bytes);
    for (const view of [shared, runInNewContext(`new Uint8Array([${[...bytes]}])`)]) {
      assert.equal(specifiersIn(view), ['é']);
    }
    assert.equal(specifiersIn(new Uint8Array()), []);
    for (const wrong of [bytes.buffer, new Uint16Array(2), new DataView(bytes.buffer), [1]]) {
      assert.throws(() => scan(wrong), /must be a string, or a Uint8Array/);
    }
  });

  test(`${build}: the array is not changed, and the result does not depend on it`, () => {
    const text = `\ufeffimport { aNameThatIsLongEnoughToBeShared } from 'é'`;
    const bytes = Buffer.from(text);
    const [record] = scan(bytes).imports;
    assert.is(bytes.toString(), text);
    bytes.fill(0);
    assert.equal(
      [record.importStart, record.bindings[0].localName],
      [3, 'aNameThatIsLongEnoughToBeShared'],
    );
  });

  test(`${build}: other bytes do no harm in a comment, a string or a regex`, () => {
    const source = `/* \xff\xe9 */ a = '\x81\xff', /\x81\xff/; // \x81 \xe2\x80 import('no')\nimport 'a'`;
    assert.equal(specifiersIn(latin1(source)), ['a']);
  });

  test(`${build}: errors have a place in bytes, and a line and column in text`, () => {
    for (const [bytes, idx, message] of [
      [Buffer.from(`é;\u2028'😀'\r\n变 )`), 18, '@:3:3: unexpected ")"'],
      [Buffer.from(`import 'é\\xg'`), 10, '@:1:10: invalid escape sequence'],
      [
        latin1(`a;\nimport 'caf\xe9'`),
        14,
        '@:2:12: a name or specifier has bytes that are not UTF-8',
      ],
      [
        latin1('export let a\xef\xbf'),
        12,
        '@:1:13: a name or specifier has bytes that are not UTF-8',
      ],
      [
        Buffer.from('\ufeffa', 'utf16le'),
        0,
        `UTF-16; decode it first: new TextDecoder('utf-16le')`,
      ],
      [Buffer.alloc(2 ** 28 + 1), 0, 'the source is longer than 268435456'],
    ]) {
      assert.throws(
        () => scan(bytes),
        (error) =>
          error.name === 'ParseError' && error.idx === idx && error.message.includes(message),
      );
    }
  });
}

test.run();
