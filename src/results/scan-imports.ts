// Builds the import records of `scan`.

import {
  Field,
  Flag,
  Header,
  isImportKind,
  RECORD_WORDS,
  RecordKind,
} from '../../assembly/protocol.js';
import type { Source } from '../sources/source.js';
import type {
  DynamicImport,
  Import,
  ImportBinding,
  ImportMetaRef,
  ImportPhase,
  StaticImport,
} from '../types/scan.js';
import { readAttributes } from './attributes.js';

export function readImports(words: Int32Array, text: Source): Import[] {
  const imports: Import[] = [];
  let bindingCount = 0;
  /** By record, since imports in a template's substitutions come between its parts. */
  let globs: Map<number, DynamicImport> | undefined;
  const end = words[Header.RecordsEnd];
  for (let record = words[Header.FirstRecord]; record < end; record += RECORD_WORDS) {
    const kind = words[record + Field.Kind];
    if (kind === RecordKind.Binding) {
      bindingCount++;
    } else if (kind === RecordKind.GlobPart) {
      const glob = globs?.get(words[record + Field.Owner]);
      const part = readGlobPart(words, record, text);
      if (glob) glob.specifier = glob.specifier === undefined ? part : `${glob.specifier}*${part}`;
    } else if (kind === RecordKind.ImportMeta) {
      imports.push(readImportMeta(words, record, text));
    } else if (!isImportKind(kind)) {
      // Other readers deal with it.
    } else if (words[record + Field.Parenthesis] < 0) {
      imports.push(
        readStaticImport(words, record, text, readBindings(words, record, bindingCount, text)),
      );
      bindingCount = 0;
    } else {
      const dynamicImport = readDynamicImport(words, record, text);
      imports.push(dynamicImport);
      if (dynamicImport.glob) globs = (globs ?? new Map()).set(record, dynamicImport);
    }
  }
  return imports;
}

/** The raw text, in which a star is escaped to tell it from a substitution. */
function readGlobPart(words: Int32Array, record: number, text: Source): string {
  return text
    .slice(words[record + Field.Start], words[record + Field.End])
    .replace(/\\.|\*/gs, (match) => (match === '*' ? '\\*' : match));
}

function phaseOf(kind: RecordKind): ImportPhase {
  if (kind === RecordKind.StaticImport || kind === RecordKind.DynamicImport) return null;
  const isSource =
    kind === RecordKind.StaticSourceImport || kind === RecordKind.DynamicSourceImport;
  return isSource ? 'source' : 'defer';
}

/** The bindings just before an import's record. A `push` would reserve room for seventeen. */
function readBindings(
  words: Int32Array,
  importRecord: number,
  count: number,
  text: Source,
): ImportBinding[] {
  const bindings = new Array<ImportBinding>(count);
  for (let index = 0; index < count; index++) {
    bindings[index] = readBinding(words, importRecord - (count - index) * RECORD_WORDS, text);
  }
  return bindings;
}

function readBinding(words: Int32Array, record: number, text: Source): ImportBinding {
  const flags = words[record + Field.Flags];
  const localStart = words[record + Field.Start];
  const end = words[record + Field.End];
  const importStart = words[record + Field.SecondStart];
  const localName = text.nameAt(localStart, end, flags);
  let importName: string | null = flags & Flag.Default ? 'default' : null;
  if (importStart === localStart) importName = localName;
  else if (importStart >= 0)
    importName = text.nameAt(importStart, words[record + Field.SecondEnd], flags);
  return {
    importName,
    localName,
    start: words[record + Field.BindingStart],
    end,
    typeOnly: (flags & Flag.TypeOnly) !== 0,
  };
}

function readStaticImport(
  words: Int32Array,
  record: number,
  text: Source,
  bindings: ImportBinding[],
): StaticImport {
  const flags = words[record + Field.Flags];
  const start = words[record + Field.Start];
  const end = words[record + Field.End];
  const attributesStart = words[record + Field.AttributesStart];
  return {
    type: flags & Flag.Star ? 'reexport-star' : 'static',
    specifier: text.specifierAt(start, end, flags),
    phase: phaseOf(words[record + Field.Kind]),
    start,
    end,
    importStart: words[record + Field.StatementStart],
    importEnd: words[record + Field.StatementEnd],
    attributes: attributesStart < 0 ? null : readAttributes(words, record, text),
    attributesStart,
    typeOnly: (flags & Flag.TypeOnly) !== 0,
    bindings,
  };
}

function readDynamicImport(words: Int32Array, record: number, text: Source): DynamicImport {
  const flags = words[record + Field.Flags];
  const start = words[record + Field.Start];
  const end = words[record + Field.End];
  return {
    type: 'dynamic',
    specifier: flags & Flag.Literal ? text.literalAt(start, end, flags) : undefined,
    glob: (flags & Flag.Glob) !== 0,
    phase: phaseOf(words[record + Field.Kind]),
    start,
    end,
    importStart: words[record + Field.StatementStart],
    importEnd: words[record + Field.StatementEnd],
    dynamicStart: words[record + Field.Parenthesis],
    attributes: null,
    attributesStart: words[record + Field.AttributesStart],
    probablyTypeOnly: (flags & Flag.TypeOnly) !== 0,
  };
}

function readImportMeta(words: Int32Array, record: number, text: Source): ImportMetaRef {
  const start = words[record + Field.Start];
  const end = words[record + Field.End];
  const member = text.optionalNameAt(
    words[record + Field.SecondStart],
    words[record + Field.SecondEnd],
    words[record + Field.Flags],
  );
  return {
    type: 'import-meta',
    specifier: null,
    typeOnly: false,
    start,
    end,
    importStart: start,
    importEnd: end,
    member: member ?? null,
  };
}
