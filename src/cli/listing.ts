// The listing of one file, for people to read.

import { placeFinder } from '../errors/lines.js';
import type { Export, Import, ImportBinding, ScanResult } from '../types/scan.js';
import { escapeControls } from './terminal.js';

/** How much of an argument to show. */
const CONTEXT_LENGTH = 40;

export function formatListing(
  file: string,
  source: string,
  { imports, exports }: ScanResult,
): string {
  const rows = [
    ...imports.map((record) => ({
      offset: record.importStart,
      text: describeImport(record, source),
    })),
    ...exports.map((record) => ({ offset: record.start, text: describeExport(record) })),
  ].sort((first, second) => first.offset - second.offset);
  const placeOf = placeFinder(source);
  const lines = rows.map(({ offset, text }) => {
    const { line, column } = placeOf(offset);
    return `  ${`${line}:${column}`.padEnd(8)} ${text}`;
  });
  if (lines.length === 0) lines.push('  no imports or exports');
  return `${[file, ...lines].map(escapeControls).join('\n')}\n`;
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
  return `${keyword} ${names} from ${JSON.stringify(record.from)}`;
}

function describeRename(from: string, to: string): string {
  return from === to ? quoteIfNeeded(to) : `${quoteIfNeeded(from)} as ${quoteIfNeeded(to)}`;
}

function quoteIfNeeded(name: string): string {
  return /^(?:[\p{ID_Continue}$]+|\*)$/u.test(name) ? name : JSON.stringify(name);
}

function clip(code: string): string {
  const shown = code.slice(0, CONTEXT_LENGTH).replace(/\s+/g, ' ');
  return code.length > CONTEXT_LENGTH ? `${shown}…` : shown;
}
