// CommonJS and references, each beside decoys that must give nothing.

import { literally, times, words } from './notation.js';

export const referenceRules = {
  primary: ['$require', '$reference', '$decoy'],
  substatement: ['$commonjs $semicolon', '$commonjs $semicolon', '$docComment $substatement'],
  prologue: ['', '', '$directive $prologue', '$tripleSlash $newLine $prologue'],
  directive: [...times(9, '$string $semicolon'), '$string $newLine . a ;'],
  tripleSlash: literally(
    '/// <reference path="./a.ts" />',
    `///<reference types='é' resolution-mode="import"/>`,
    '/// <reference lib="dom" />',
    '// <reference path="no" />',
  ),
  literal: [...times(3, '$string'), '`a`', '$template', '$string + a'],
  callTypes: [''],
  require: [
    ...times(4, '$requireWord $callTypes ( $literal $trailingComma )'),
    'require . resolve $callTypes ( $literal , a )',
    'require ?. ( $string )',
  ],
  requireWord: [...times(6, 'require'), String.raw`requir\u0065`, String.raw`\u{72}equire`],
  reference: [
    '$require',
    (writer) => writer.expand(writer.facts.isScript ? '$require' : '$metaReference'),
  ],
  metaReference: [
    'new URL $callTypes ( $literal , import . meta . url $trailingComma )',
    'import . meta . resolve $callTypes ( $literal $trailingComma )',
    'import . meta . glob $callTypes ( $literal , { eager : true } )',
    'import . meta . glob $callTypes ( [ $literal , $assignment , $string $trailingComma ] )',
    'import . meta . glob ( [ "no" ] . a )',
    'URL ( "no" , import . meta . url )',
    'new a . URL ( "no" , import . meta . url )',
    'new URL ( "no" , import . meta . url . a )',
  ],
  decoy: [
    'a . require ( "no" )',
    'a ?. require . resolve ( "no" )',
    'new require ( "no" )',
    '( a . exports . no = 1 )',
    '( a . module . exports = { no } )',
    '( exports . no == 1 )',
    '( exports . no += 1 )',
    '( exports = { no } )',
    'a . Object . assign ( exports , { no : 1 } )',
    '{ require ( a ) { } , exports : a }',
    ...literally(`"require('no')"`, '/exports.no=require("no")/', '`exports.no = require("no")`'),
  ],
  exports: ['exports', 'exports', 'module . exports', String.raw`export\u0073`],
  commonjs: [
    ...times(3, '$exports . $anyWord = $assignment'),
    '$exports [ $literal ] = $assignment',
    ...times(3, 'module . exports = { $exportedProperties }'),
    'module . exports = ( { $exportedProperties } )',
    'module . exports = { $exportedProperties } $suffix',
    'module . exports = require ( $literal )',
    'module . exports = require ( $string ) $suffix',
    'module . exports = require ( $string ) $operator a',
    'module . exports = $assignment',
    'Object . defineProperty ( $exports , $literal , $assignment )',
    'Object . $copier ( $exports , { $exportedProperties } $trailingComma )',
    'Object . assign ( $exports , { $properties } , { $properties } )',
  ],
  copier: words('assign defineProperties'),
  exportedProperties: [
    '',
    '$properties',
    '... require ( $literal ) , $exportedProperties',
    '$property , $exportedProperties',
  ],
  docComment: literally(
    `/** @import { A, "b c" as B } from 'é' */`,
    `/**\n * Prose with import('no').\n * @import * as a\n *   from "a"\n * @param {import('b').B<import("c")>} b import('no')\n */`,
    `/** @typedef {{ a: typeof import('a') }} A @returns {import('b')} */`,
    `/**\n * @example\n * import('no')\n * import a from 'no'\n * a@type {import('no')}\n */`,
    `/* @type {import('no')} */`,
    "/** `@type {import('no')}` @param b {import('b').B} */",
  ),
};

export const typedReferenceRules = { callTypes: ['', '$typeArguments'] };
