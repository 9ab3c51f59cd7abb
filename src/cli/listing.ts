// The listing of one file, for people to read.

import { placeFinder } from '../errors/lines.js';
import type { CommonjsExports, InspectResult } from '../types/inspect.js';
import type { Export, Import, ImportBinding } from '../types/scan.js';
import { escapeControls } from './terminal.js';
import { wholeName } from './unicode.js';

/** How much of an argument to show. */
const CONTEXT_LENGTH = 40;

/** A specifier is printed again for each of its re-exports, and is then clipped to this length. */
const MAX_REPEATED_LENGTH = 200;

/** Yields the listing one line at a time. */
export function* formatListing(
  file: string,
  source: string,
  result: InspectResult,
): Generator<string> {
  const rows = rowsOf(source, result).sort((first, second) => first.offset - second.offset);
  const placeOf = placeFinder(source);
  const lineOf = (place: string, text: string): string =>
    `  ${place.padEnd(8)} ${escapeControls(text)}\n`;
  yield `${escapeControls(file)}\n`;
  for (const { offset, text } of rows) {
    const { line, column } = placeOf(offset);
    yield lineOf(`${line}:${column}`, text);
  }
  if (result.commonjs) yield lineOf('commonjs', describeCommonjs(result.commonjs));
  else if (rows.length === 0) yield '  no imports or exports\n';
}

function rowsOf(
  source: string,
  { imports, exports, references, assets }: InspectResult,
): { offset: number; text: string }[] {
  // An `export … from` is listed under its exports, so its import is left out unless it has no
  // names.
  const reexportStarts = new Set(
    exports.map(({ exportStart, type }) => type !== 'direct' && exportStart),
  );
  const isListed = (record: Import): boolean =>
    !reexportStarts.has(record.importStart) || ('bindings' in record && record.bindings.length > 0);
  return [
    ...imports
      .filter(isListed)
      .map((record) => ({ offset: record.importStart, text: describeImport(record, source) })),
    ...exports.map((record) => ({ offset: record.start, text: describeExport(record) })),
    ...[...references, ...assets].map((record) => ({
      offset: record.start,
      text: `${record.kind}${'callee' in record ? ` ${record.callee}` : ''} ${JSON.stringify(record.specifier)}`,
    })),
  ];
}

function describeCommonjs({ exports, reexports }: CommonjsExports): string {
  const names = [
    ...exports.map(quoteIfNeeded),
    ...reexports.map((specifier) => `* from ${JSON.stringify(specifier)}`),
  ];
  return names.length > 0 ? `exports ${names.join(', ')}` : 'exports no names';
}

function describeImport(record: Import, source: string): string {
  if (record.type === 'import-meta')
    return `import.meta${record.member ? `.${record.member}` : ''}`;
  if (record.type === 'dynamic') {
    const argument =
      record.specifier === undefined
        ? clip(source.slice(record.start, record.end))
        : JSON.stringify(record.specifier);
    const note = (record.glob ? ' glob' : '') + (record.probablyTypeOnly ? ' type' : '');
    return `import${record.phase ? `.${record.phase}` : ''}(${argument})${note}`;
  }
  const modifier = record.typeOnly ? 'type' : record.phase;
  const bindings = record.bindings.map((binding) => describeBinding(binding, record.typeOnly));
  const names = bindings.length > 0 ? `: ${bindings.join(', ')}` : '';
  return `import ${modifier ? `${modifier} ` : ''}${JSON.stringify(record.specifier)}${names}`;
}

function describeBinding(binding: ImportBinding, inTypeImport: boolean): string {
  const modifier = binding.typeOnly && !inTypeImport ? 'type ' : '';
  return modifier + describeRename(binding.importName ?? '*', binding.localName);
}

function describeExport(record: Export): string {
  const keyword = record.typeOnly ? 'export type' : 'export';
  if (record.type === 'direct') {
    return `${keyword} ${describeRename(record.localName ?? record.name, record.name)}`;
  }
  const names =
    record.type === 'reexport' ? describeRename(record.importName ?? '*', record.name) : '*';
  return `${keyword} ${names} from ${JSON.stringify(record.from.slice(0, MAX_REPEATED_LENGTH))}${record.from.length > MAX_REPEATED_LENGTH ? '…' : ''}`;
}

function describeRename(from: string, to: string): string {
  return from === to ? quoteIfNeeded(to) : `${quoteIfNeeded(from)} as ${quoteIfNeeded(to)}`;
}

function quoteIfNeeded(name: string): string {
  return /^(?:[\w$]+|\*)$/.test(name) || wholeName().test(name) ? name : JSON.stringify(name);
}

function clip(code: string): string {
  const shown = code.slice(0, CONTEXT_LENGTH).replace(/\s+/g, ' ');
  return code.length > CONTEXT_LENGTH ? `${shown}…` : shown;
}
