// What esbuild, swc, tsc, Babel, Rollup and Rolldown make of an ES module's exports. A minifier
// renames their helpers or puts them in line, so these are known by shape. People write such
// shapes too, so one counts only by its helper's own name, or once the file has set `__esModule`.

import { addRecord, dropRecordsFrom, field, recordsEnd, setSecondRange } from '../output/records';
import { Field, NO_OWNER, RECORD_WORDS, RecordKind } from '../protocol';
import { Char, isDigit } from '../text/chars';
import { findText, spells } from '../text/search';
import { charAt, charBefore, textEnd, textStart } from '../text/source';
import { skipNumber, skipTrivia } from '../text/spans';
import {
  addCaptured,
  captured,
  capturedEnd,
  charAfter,
  either,
  follows,
  lastCharBefore,
  match,
  matchBefore,
  matches,
  NO_MATCH,
  STRING,
  stepBack,
} from './matching';
import { matchRequire, skipMembers } from './operands';

/** No star loop is longer, from its head to its assignment. */
const MAX_LOOP_TOKENS = 100;

/** Where the text has the heart of esbuild's `__toCommonJS`. It is looked for once, if at all. */
let esModuleMark: i32 = NO_MATCH;
/** No object of getters starts before this, the place of the latest search for one. */
let gettersLimit: i32 = 0;

let isCompiled: bool = false;
/** The record of the first `require` that a UMD header passes to its factory. */
let umdRequires: i32 = NO_MATCH;

export function resetCompilerOutput(): void {
  isCompiled = false;
  umdRequires = NO_MATCH;
  esModuleMark = NO_MATCH;
  gettersLimit = textStart;
}

export function noteExportedName(record: i32): void {
  const start = field(record, Field.Start);
  if (spells(start + i32(charAt(start) !== Char.Underscore), '__esModule')) isCompiled = true;
}

/** Whether the call whose first argument starts here may be that of a compiler's helper. */
function isHelperCall(argument: i32): bool {
  if (isCompiled) return true;
  const name = matchBefore(argument, '$1 (');
  return (
    matches(name, '__exportStar') ||
    matches(name, '__export') ||
    matches(name, '__reExport') ||
    matches(name, '_export_star') ||
    matches(name, '_export')
  );
}

/** Reads around the `require('a')` that starts here, and has this record. */
export function readAroundRequire(wordStart: i32, record: i32): void {
  let start = wordStart;
  let before = lastCharBefore(start);
  for (; before === Char.OpenParen && follows(start, '( ('); before = lastCharBefore(start))
    start = stepBack(start);
  if (before !== Char.Equals && before !== Char.OpenParen && before !== Char.Comma) return;
  const end = matchRequire(start);
  let isStar = false;
  if (before === Char.Equals) {
    if (follows(start, '$0 =')) setSecondRange(record, captured(0), capturedEnd(0));
    // A helper in line: `a = require('a'), b = exports, Object.keys(a)…` or `…, copy(c, a, 'default')`
    const helper = match(end, ', $1 = @ ,');
    isStar =
      helper !== NO_MATCH &&
      isCompiled &&
      (matches(helper, 'Object . keys ( #0 )') || matches(helper, "$1 ( $2 , #0 , 'default"));
  } else if (before === Char.OpenParen) {
    // Babel's `a = _interopRequireWildcard(require('a'))`
    if (follows(start, '$0 = $1 (')) setSecondRange(record, captured(0), capturedEnd(0));
    // tsc's `__exportStar(require('a'), exports)`, and swc's `_export_star`.
    isStar =
      (matches(end, ', @ )') && isHelperCall(start)) ||
      (matches(end, ')') && follows(start, '__export ('));
  } else {
    // esbuild's `__reExport(a, require('a'), module.exports)`
    isStar =
      matches(end, ', module . exports )') && follows(start, '( $0 ,') && isHelperCall(captured(0));
  }
  if (isStar) addCaptured(RecordKind.CommonjsReexport, STRING);
}

/**
 * Reads on after `exports,` in UMD, where the parameters of the factory hold what its call requires:
 *
 *   factory(exports, require('a'))  …  function (exports, _a) { _export_star(_a, exports) }
 */
export function readUmd(start: i32, second: i32): void {
  if (umdRequires === NO_MATCH) {
    if (matchRequire(second) !== NO_MATCH && follows(start, '$0 (')) umdRequires = recordsEnd;
  } else if (follows(start, 'function (')) {
    let position = match(second, '$0');
    for (
      let record = umdRequires;
      position !== NO_MATCH &&
      record < recordsEnd &&
      field(record, Field.Kind) === RecordKind.Require;
      record += RECORD_WORDS
    ) {
      if (field(record, Field.SecondStart) < 0) setSecondRange(record, captured(0), capturedEnd(0));
      position = match(position, ', $0');
    }
  }
}

/** Looks back from an `exports` that is a last argument. */
export function readUmdStar(start: i32): void {
  if (umdRequires !== NO_MATCH && follows(start, '( $0 ,') && isHelperCall(captured(0)))
    addCaptured(RecordKind.CommonjsStar, 0);
}

/**
 * Looks back from where `exports` gets the key that slot 0 holds, for the loop of Babel and Rollup:
 *
 *   Object.keys(a).forEach(function (key) { if (key !== 'default') exports[key] = a[key] })
 */
export function readStarLoop(from: i32): void {
  let skipsDefault = false;
  let position = from;
  for (let count: i32 = 0; count < MAX_LOOP_TOKENS && position !== NO_MATCH; count++) {
    position = stepBack(position);
    if (matches(position, "'default")) skipsDefault = true;
    const callback = match(position, 'Object . keys ( $1 ) . forEach (');
    if (callback === NO_MATCH) continue;
    if (!skipsDefault || !matches(callback, 'function? (? function? (? #0')) return;
    const record = addCaptured(RecordKind.CommonjsStar, 1);
    // Where a minifier has put Babel's wrapper in line, the name is out of reach, but it is next door.
    if (follows(stepBack(position), "require ( ' ) )"))
      setSecondRange(record, captured(STRING), capturedEnd(STRING));
    return;
  }
}

/** Reads on after `exports,`: swc's `_export(exports, { … })`, or the same in line. */
export function readGettersArgument(start: i32, second: i32): void {
  const firstRecord = recordsEnd;
  const areGetters =
    lastCharBefore(start) === Char.OpenParen
      ? isHelperCall(start) && matches(readGetters(second), ')')
      : isCompiled &&
        follows(start, '$1 =') &&
        matches(readGetters(match(second, '$2 =')), '; for ( $0 $1 in #2 )');
  if (!areGetters) dropRecordsFrom(firstRecord);
}

/** Records the keys of the object that comes next, and returns its end if all its values are getters. */
function readGetters(from: i32): i32 {
  let position = match(from, '{');
  while (position !== NO_MATCH && charAfter(position) !== Char.CloseBrace)
    position = match(readGetter(position), ',?');
  return match(position, '}');
}

/** `a: () => b.c`, `a: function () { return b }` or `get a() { return b }` */
function readGetter(from: i32): i32 {
  const afterGet = match(from, 'get');
  const isAccessor = afterGet !== NO_MATCH && charAfter(afterGet) !== Char.Colon;
  const keyStart = isAccessor ? afterGet : from;
  // A computed key keeps `__proto__` from setting the prototype.
  let position = match(keyStart, "[? ' ]?");
  const slot = position === NO_MATCH ? 0 : STRING;
  position = either(position, match(keyStart, '$0'));
  if (position === NO_MATCH) return position;
  addCaptured(RecordKind.CommonjsName, slot);
  const arrow = match(position, ': ( ) = >');
  if (arrow !== NO_MATCH) return matchBinding(arrow);
  position = isAccessor ? position : match(position, ': function $0?');
  return match(matchBinding(match(position, '( ) { return')), ';? }');
}

/** `a`, `a.b` or `a['b']`, or a constant that a minifier has put in its place. */
function matchBinding(from: i32): i32 {
  if (from === NO_MATCH) return from;
  const start = skipTrivia(match(from, '!? -? void?'));
  const isNumber = isDigit(charAt(start + i32(charAt(start) === Char.Dot)));
  return skipMembers(isNumber ? skipNumber(start) : either(match(start, '$0'), match(start, "'")));
}

/**
 * Looks back from a `module.exports =` that may be esbuild's:
 *
 *   var a = {}; __export(a, { b: () => b }); module.exports = __toCommonJS(a);
 */
export function readEsbuildExports(start: i32): void {
  const limit = gettersLimit;
  gettersLimit = start;
  if (esModuleMark === NO_MATCH) esModuleMark = findEsModuleMark();
  if (esModuleMark === textEnd) return;
  // With its helpers in line, the mark comes after, and functions may have been moved in between.
  const loop = esModuleMark > start ? findGettersLoop(limit, start) : NO_MATCH;
  const previous = stepBack(start);
  const end = either(loop, either(matchBefore(previous, ')'), previous));
  const opener = openerOf(matchBefore(end, '}'), limit);
  if (!follows(opener, '( $0 ,') && !follows(opener, '$0 =')) return;
  const firstRecord = recordsEnd;
  if (readGetters(opener) === NO_MATCH) dropRecordsFrom(firstRecord);
  else
    noteExportedName(
      addRecord(
        RecordKind.CommonjsName,
        0,
        esModuleMark,
        esModuleMark + '__esModule'.length,
        NO_OWNER,
      ),
    );
}

/** The semicolon of `b = { … };for(var c in b)define(a, c, …)`, which is `__export` in line. */
function findGettersLoop(from: i32, limit: i32): i32 {
  for (let position = from; position < limit; position++) {
    position = findText(position, limit, ';for(var');
    if (
      position < limit &&
      matches(
        position,
        '; for ( var $0 in $1 ) $2 ( $2 , #0 , { get : #1 [ #0 ] , enumerable : ! 0 } )',
      )
    )
      return position;
  }
  return NO_MATCH;
}

/** Whether this call is Rollup's, which passes on a star's `__proto__` if there is one. */
export function copiesPrototypeKey(callee: i32): bool {
  return follows(callee, "hasOwnProperty . call ( exports , '__proto__ ) & &");
}

/** The `{` of this `}`, for an object that has no regex and no substitution. */
function openerOf(closer: i32, limit: i32): i32 {
  let depth: i32 = 0;
  for (let position = closer; position >= limit; position = stepBack(position)) {
    depth += i32(charAt(position) === Char.CloseBrace) - i32(charAt(position) === Char.OpenBrace);
    if (depth === 0) return position;
  }
  return NO_MATCH;
}

/** The `__esModule` of `define({}, '__esModule', …)`, or `textEnd`. */
function findEsModuleMark(): i32 {
  let position = textStart;
  while (true) {
    position = findText(position + 1, textEnd, '__esModule');
    if (position === textEnd) return position;
    const comma = position - 2 - i32(charBefore(position - 1) === Char.Space);
    if (comma - 3 >= textStart && spells(comma - 3, '({},')) return position;
  }
}
