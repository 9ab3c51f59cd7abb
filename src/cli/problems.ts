// How a file that cannot be read or lexed is shown.

import { placeFinder } from '../errors/lines.js';
import type { File } from '../project/files/disk.js';
import type { FileProblem } from '../project/files/file-problem.js';
import type { OnFault } from '../project/settings/settings-file.js';
import { escapeControls, warn } from './terminal.js';
import { combiningMarks, wideCharacters } from './unicode.js';

const LINE_END = /[\n\r\u2028\u2029]/;
/** How much of a long line to show after an error. Twice that is shown before it. */
const CONTEXT_LENGTH = 40;

/** `file:line:column: cause`, and then the line with a caret, if there is a source to show. */
export function formatProblem(
  file: string,
  { message, text, offset }: FileProblem,
  { isBrief = false } = {},
): string {
  if (text === undefined) return `${escapeControls(`${file}: ${message}`)}\n`;
  const { line, column } = placeFinder(text)(offset);
  const heading = escapeControls(`${file}:${line}:${column}: ${message}`);
  if (text === '' || isBrief) return `${heading}\n`;

  const shownBefore = Math.min(column - 1, CONTEXT_LENGTH * 2);
  const before = (shownBefore < column - 1 ? '…' : '') + text.slice(offset - shownBefore, offset);
  const [rest] = text.slice(offset, offset + CONTEXT_LENGTH + 1).split(LINE_END);
  const after = rest.length > CONTEXT_LENGTH ? `${rest.slice(0, CONTEXT_LENGTH)}…` : rest;
  const indent = ' '.repeat(displayWidth(printable(before)));
  return `${heading}\n  ${printable(before + after)}\n  ${indent}^\n`;
}

/**
 * `--packages` goes on without the settings that it cannot read, and warns once for each such file.
 */
export function settingsNotifier(hideProgress: () => void): OnFault {
  const noticed = new Set<File>();
  return ({ file, role, problem: { message, text, offset }, detail, isBroken }) => {
    if (noticed.has(file)) return;
    noticed.add(file);
    const { line, column } = placeFinder(text ?? '')(offset);
    const cause = detail ? `${message} at ${line}:${column} (${detail})` : message;
    hideProgress();
    warn(
      role === 'manifest' && isBroken
        ? `${file.shownPath}: treated as declaring no packages, since it cannot be read: ${cause}`
        : `${file.shownPath}: ${cause}; some aliases may be listed as packages`,
    );
  };
}

function printable(code: string): string {
  return escapeControls(code.replaceAll('\t', '  '));
}

/** Terminals draw combining marks in no cell, and East Asian scripts and emoji in two. */
function displayWidth(text: string): number {
  const wide = text.match(wideCharacters());
  return [...text.replace(combiningMarks(), '')].length + (wide?.length ?? 0);
}
