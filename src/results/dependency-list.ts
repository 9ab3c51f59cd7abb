// Builds the list of `dependencies`, in one walk over the records.

import {
  Field,
  Flag,
  Header,
  isImportKind,
  RECORD_WORDS,
  RecordKind,
} from '../../assembly/protocol.js';
import type { Text } from '../sources/text.js';
import { decodeSpecifier, literalAt } from '../sources/values.js';
import type { Dependency, GlobCall } from '../types/dependencies.js';
import type { Asset, Reference } from '../types/inspect.js';
import { readGlob } from './globs.js';
import { REFERENCE_KINDS } from './kinds.js';
import { type Callees, readReference, type WatchedNames } from './references.js';

/** Adds the dependencies of a run to a list. Returns whether it is sure to be in order still. */
export function readDependencies(
  words: Int32Array,
  text: Text,
  names: WatchedNames,
  list: Dependency[],
): boolean {
  let callees: Callees | undefined;
  const recordsEnd = words[Header.RecordsEnd];
  for (let record = words[Header.FirstRecord]; record < recordsEnd; record += RECORD_WORDS) {
    const kind: RecordKind = words[record];
    if (!isImportKind(kind)) {
      const row = REFERENCE_KINDS[kind];
      if (kind === RecordKind.GlobOptions) joinGlobCall(words, record, text, list);
      if (!row) continue;
      callees ??= { names };
      const reference = readReference(words, record, row.kind, text, callees);
      if (reference) list.push(dependencyOf(reference, row.typeOnly));
    } else if (
      kind === RecordKind.StaticImport ||
      (kind !== RecordKind.ImportMeta && words[record + Field.Parenthesis] < 0)
    ) {
      const flags = words[record + Field.Flags];
      const start = words[record + Field.Start];
      const end = words[record + Field.End];
      const specifier =
        flags & Flag.Encoded ? decodeSpecifier(text, start, end) : text.slice(start, end);
      const dependency: Dependency = { kind: 'import', specifier, start, end, typeOnly: false };
      if (flags & Flag.Reexporting) dependency.kind = 'reexport';
      if (flags & (Flag.TypeOnly | Flag.AllTypes)) dependency.typeOnly = true;
      if (kind !== RecordKind.StaticImport && names.withGraphDetails) dependency.hasPhase = true;
      list.push(dependency);
    } else if (words[record + Field.Flags] & (Flag.Literal | Flag.Glob)) {
      list.push(readDynamicDependency(words, record, text));
    }
  }
  return callees === undefined;
}

/** The patterns of the call that this record ends are the last of the list. */
function joinGlobCall(words: Int32Array, record: number, text: Text, list: Dependency[]): void {
  const start = words[record + Field.SecondStart];
  const end = words[record + Field.SecondEnd];
  const base = start < 0 ? undefined : literalAt(text, start, end, Flag.Encoded);
  const call: GlobCall = { patterns: [], base };
  for (
    let index = list.length - 1;
    list[index]?.kind === 'meta-glob' && !list[index].globCall;
    index--
  ) {
    list[index].globCall = call;
    call.patterns.push(list[index].specifier);
  }
  call.patterns.reverse();
}

function readDynamicDependency(words: Int32Array, record: number, text: Text): Dependency {
  const flags = words[record + Field.Flags];
  const start = words[record + Field.Start] + 1;
  const end = words[record + Field.End] - 1;
  const typeOnly = (flags & Flag.TypeOnly) !== 0;
  const isLiteral = flags & Flag.Literal;
  const specifier = isLiteral ? literalAt(text, start, end, flags) : readGlob(words, record, text);
  const kind = typeOnly ? 'type' : isLiteral ? 'dynamic' : 'dynamic-glob';
  return { kind, specifier, start, end, typeOnly };
}

export function dependencyOf(entry: Reference | Asset, typeOnly: boolean): Dependency {
  const { kind, specifier, start, end } = entry;
  const dependency: Dependency = { kind, specifier, start, end, typeOnly };
  if (kind === 'call' || kind === 'computed') dependency.callee = entry.callee;
  else if (kind === 'key') dependency.key = entry.key;
  return dependency;
}
