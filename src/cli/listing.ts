// What the command prints.

import { placeFinder } from '../errors/lines.js';
import type { Export, Import, ImportBinding, ScanResult } from '../index.js';

/** Controls, line separators, the marks that reorder text, and halves of surrogate pairs. */
const UNPRINTABLE = /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}\p{Cs}]/gu;
const LINE_END = /[\n\r\u2028\u2029]/;
/** How much of a long line to show on each side of an error, and of an argument in a listing. */
const CONTEXT_LENGTH = 40;

/** The escapes are JSON's too, so this is safe to apply to a line of JSON. */
export function escapeControls(text: string): string {
  return text.replace(
    UNPRINTABLE,
    (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

export function formatJson(file: string, result: ScanResult): string {
  // JSON has no `undefined`, and a field that comes and goes is hard to consume.
  return `${escapeControls(JSON.stringify({ file, ...result }, (_key, value) => value ?? null))}\n`;
}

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

/** `file:line:column: cause`, and then the line with a caret, if there is a source to show. */
export function formatProblem(file: string, cause: string, source: string, offset: number): string {
  const { line, column } = placeFinder(source)(offset);
  const heading = escapeControls(`${file}:${line}:${column}: ${cause}`);
  if (source === '') return `${heading}\n`;

  const shownBefore = Math.min(column - 1, CONTEXT_LENGTH * 2);
  const before = (shownBefore < column - 1 ? '…' : '') + source.slice(offset - shownBefore, offset);
  const [rest] = source.slice(offset, offset + CONTEXT_LENGTH + 1).split(LINE_END);
  const after = rest.length > CONTEXT_LENGTH ? `${rest.slice(0, CONTEXT_LENGTH)}…` : rest;
  const indent = ' '.repeat(displayWidth(printable(before)));
  return `${heading}\n  ${printable(before + after)}\n  ${indent}^\n`;
}

function printable(code: string): string {
  return escapeControls(code.replaceAll('\t', '  '));
}

/** Terminals draw combining marks in no cell, and East Asian scripts and emoji in two. */
function displayWidth(text: string): number {
  const wide = text.match(/[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{Emoji_Presentation}]/gu);
  return [...text.replace(/\p{M}/gu, '')].length + (wide?.length ?? 0);
}
