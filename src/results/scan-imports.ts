// The import records of `scan`. As in `parse-result`, each starts with its usual values.

import { Field, Flag, RecordKind } from '../../assembly/protocol.js';
import type { Text } from '../sources/text.js';
import { decodeName, decodeSpecifier, literalAt, nameAt } from '../sources/values.js';
import type {
  DynamicImport,
  ImportBinding,
  ImportMetaRef,
  ImportPhase,
  StaticImport,
} from '../types/scan.js';
import { readAttributes } from './attributes.js';
import { readGlob } from './globs.js';

function phaseOf(kind: RecordKind): ImportPhase {
  const isSource =
    kind === RecordKind.StaticSourceImport || kind === RecordKind.DynamicSourceImport;
  return isSource ? 'source' : 'defer';
}

export function readBinding(words: Int32Array, record: number, text: Text): ImportBinding {
  const flags = words[record + Field.Flags];
  const start = words[record + Field.Start];
  const end = words[record + Field.End];
  const importStart = words[record + Field.SecondStart];
  const localName = flags & Flag.Encoded ? decodeName(text, start, end) : text.slice(start, end);
  const binding: ImportBinding = {
    importName: localName,
    localName,
    start: words[record + Field.BindingStart],
    end,
    typeOnly: false,
  };
  if (flags & Flag.TypeOnly) binding.typeOnly = true;
  if (flags & Flag.Default) binding.importName = 'default';
  else if (importStart !== start)
    binding.importName = nameAt(text, importStart, words[record + Field.SecondEnd], flags) ?? null;
  return binding;
}

export function readStaticImport(
  words: Int32Array,
  record: number,
  kind: RecordKind,
  text: Text,
  bindings: ImportBinding[],
): StaticImport {
  const flags = words[record + Field.Flags];
  const start = words[record + Field.Start];
  const end = words[record + Field.End];
  const request: StaticImport = {
    type: 'static',
    specifier: flags & Flag.Encoded ? decodeSpecifier(text, start, end) : text.slice(start, end),
    phase: null,
    start,
    end,
    importStart: words[record + Field.StatementStart],
    importEnd: words[record + Field.StatementEnd],
    attributes: null,
    attributesStart: -1,
    typeOnly: false,
    bindings,
  };
  if (kind !== RecordKind.StaticImport) request.phase = phaseOf(kind);
  if (flags === 0) return request;
  if (flags & Flag.Star) request.type = 'reexport-star';
  if (flags & Flag.TypeOnly) request.typeOnly = true;
  if (flags & Flag.HasAttributes) {
    request.attributes = readAttributes(words, record, text);
    request.attributesStart = words[record + Field.AttributesStart];
  }
  return request;
}

/** `import()` or `import.meta`. */
export function readImportExpression(
  words: Int32Array,
  record: number,
  text: Text,
): DynamicImport | ImportMetaRef {
  const kind = words[record];
  const flags = words[record + Field.Flags];
  const start = words[record + Field.Start];
  const end = words[record + Field.End];
  if (kind === RecordKind.ImportMeta) {
    const memberStart = words[record + Field.SecondStart];
    return {
      type: 'import-meta',
      specifier: null,
      typeOnly: false,
      start,
      end,
      importStart: start,
      importEnd: end,
      member: nameAt(text, memberStart, words[record + Field.SecondEnd], flags) ?? null,
    };
  }
  let specifier: string | undefined;
  if (flags & Flag.Literal) specifier = literalAt(text, start + 1, end - 1, flags);
  else if (flags & Flag.Glob) specifier = readGlob(words, record, text);
  return {
    type: 'dynamic',
    specifier,
    glob: (flags & Flag.Glob) !== 0,
    phase: kind === RecordKind.DynamicImport ? null : phaseOf(kind),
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
