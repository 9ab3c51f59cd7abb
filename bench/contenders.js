// What is timed. Each contender is the whole public call, from a string to its result.

import * as acorn from 'acorn';
import * as modlex from 'modlex';
import * as script from 'modlex/js';
import { importPackage } from '../fixtures/packages.js';
import { loadCeiling } from './ceiling.js';

/** @typedef {import('../fixtures/samples.js').Sample} Sample */

const [peer2, peer3, scriptPeer2, scriptPeer3, oxc] = await Promise.all(
  [
    'es-module-lexer-2',
    'es-module-lexer-3',
    'es-module-lexer-2/js',
    'es-module-lexer-3/js',
    'oxc-parser',
  ].map(importPackage),
);
await Promise.all([modlex.init, script.init, peer2.init, peer3.init()]);
const ceiling = await loadCeiling();

export const contenders = /** @satisfies {Record<string, (sample: Sample) => unknown>} */ ({
  'modlex parse': ({ source }) => modlex.parse(source),
  'modlex scan': ({ source, lang }) => modlex.scan(source, { lang }),
  'modlex/js parse': ({ source }) => script.parse(source),
  'copy and classify only': ({ source }) => ceiling(source),
  'es-module-lexer 2.3.2': ({ source }) => peer2.parse(source),
  'es-module-lexer 3.0.6': ({ source }) => peer3.parse(source),
  'es-module-lexer/js 2.3.2': ({ source }) => scriptPeer2.parse(source),
  'es-module-lexer/js 3.0.6': ({ source }) => scriptPeer3.parse(source),
  acorn: ({ source }) => acorn.parse(source, { ecmaVersion: 'latest', sourceType: 'module' }),
  // Its tree stays on the native side for as long as `program` is not read.
  'oxc-parser module record': ({ name, source }) => oxc.parseSync(name, source).module,
});

/** @typedef {keyof typeof contenders} Contender */
