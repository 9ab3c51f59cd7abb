// The output of `--format github`: workflow commands, which GitHub Actions shows on a pull request.

import { relative, resolve } from 'node:path';
import { realPathOf, withSlashes } from '../../project/files/paths.js';
import type { FilePlace } from '../../types/graph.js';
import { escapeControls } from '../terminal.js';

function escapeData(text: string): string {
  return escapeControls(text.replace(/[%\r\n]/g, encodeURIComponent));
}

function escapeProperty(text: string): string {
  return escapeData(text).replace(/[:,]/g, encodeURIComponent);
}

/** GitHub takes a path from the top of the repository, even if the step runs in a folder below it. */
function pathInWorkspace(file: string): string {
  const { GITHUB_WORKSPACE } = process.env;
  const path =
    GITHUB_WORKSPACE && withSlashes(relative(realPathOf(GITHUB_WORKSPACE), resolve(file)));
  return path && !path.startsWith('../') ? path : file;
}

export function formatAnnotation(
  { file, line, column }: FilePlace,
  title: string,
  lines: string[],
): string {
  const properties = `file=${escapeProperty(pathInWorkspace(file))},line=${line},col=${column},title=${escapeProperty(title)}`;
  return `::error ${properties}::${escapeData(lines.join('\n'))}\n`;
}
