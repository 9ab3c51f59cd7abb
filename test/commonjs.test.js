// Each form of CommonJS gives the keys that the module has once it has run.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { runSource } from './commonjs/keys.js';
import { inspectBuilds } from './support/builds.js';

const SOURCES = [
  `exports.a = exports['b'] = 1; exports.no == 1; exports.__proto__ = {}; exports.prototype = 1`,
  `module.exports = { __proto__: null, a: 1, 'b c'() {}, get d() {}, 0x10: 1, ...require('e') }`,
  `module.exports = { '__proto__': {}, __proto__() {} }`,
  'module.exports = exports = { a: 1 }; exports.b = 1',
  'var a = module.exports = { b: 1 }; a.c = 1',
  'var a = exports = module.exports = function () {}; a.b = 1; a.prototype = {}',
  `module.exports = exports.a = require('b'); delete exports.a; module.exports.a = 1`,
  `module['exports'] = { a: 1 }; module[ "exports" ].b = 1`,
  `var api = module['exports']; api.a = 1`,
  'module.exports = Object.freeze({ a: 1 })',
  'module.exports = Object.freeze({ no: 1 }).no',
  `module.exports = Object.freeze(Object.assign({ a: /}/ }, (require('b')), { c: 1 }))`,
  `module.exports = Object.assign(function () { return { no: 1 } }, { a: 1 }, { no: 1 }.no)`,
  `module.exports = Object.assign({ no: 1 }, require('no')).no`,
  `Object.assign(module.exports, require('a'), null, { b: 1 }, require('no').c)`,
  'const api = { open: 1, shut: 2 }; module.exports = api',
  `function api() { api.no = 1 } api.a = 1; module.exports = api; api['b'] = api.c = 1; api.prototype.no = 1`,
  `var api = require('a'); api.b = 1; module.exports = api`,
  'var api = { a: 1 }; module.exports = api; api = { no: 1 }',
  'const api = exports; api.a = 1; const other = { api: {} }; other.api.no = 1',
  'let api = module.exports; api = { no: 1 }',
  'const api = { a: 1 }, f = () => api.no = 1; module.exports = api',
  'const api = { no: {} }; module.exports = api.no',
  'const part = exports.a = {}; part.no = 1',
  'function f() { var api = module.exports } var api = {}; api.no = 1',
  `(function (factory) { factory(require('no'), exports) })(function () {})`,
  '(function () {})(exports, { no: () => 1 })',
];

for (const [build, { inspect }] of inspectBuilds) {
  for (const source of SOURCES) {
    test(`${build}: ${source}`, () => {
      const { exports = [], reexports = [] } = inspect(source).commonjs ?? {};
      assert.equal(
        [...exports, ...reexports.map((specifier) => `from_${specifier}`)].sort(),
        runSource(source).sort(),
      );
    });
  }
}

test.run();
