// The output of `--affected` and `--since`.

import { filesChangedSince, GitError } from '../../project/files/git.js';
import { realPathOf } from '../../project/files/paths.js';
import type { EdgeTally, ProjectGraph } from '../../project/graph/project-graph.js';
import type { AffectedNotice } from '../../types/graph.js';
import type { Options } from '../arguments.js';
import { counted } from '../progress.js';
import { refuseUsage } from '../terminal.js';
import type { Answer } from './answer.js';
import { warnOfUnresolved } from './caveats.js';
import { changedFiles } from './changed.js';
import { formatPaths } from './listings.js';

const MAX_CAUSES_SHOWN = 10;

function changesSince(ref: string | undefined): string[] {
  try {
    return ref === undefined ? [] : filesChangedSince(ref, realPathOf(process.cwd()));
  } catch (error) {
    if (!(error instanceof GitError)) throw error;
    return refuseUsage(`--since: ${error.message}`);
  }
}

function formatCause({ kind, file, line, column, count }: AffectedNotice): string {
  const files = counted(count, 'file');
  if (kind === 'setting') return `${file} is a setting or a setup file, and has added ${files}`;
  if (line === null)
    return `${file} could not be read, so it may load anything, and has added ${files}`;
  return `${file}:${line}:${column} is a computed import, and has added ${files}`;
}

function formatNotices(notices: AffectedNotice[]): string[] {
  const notLoaded = notices.filter(({ kind }) => kind === 'not-loaded');
  const causes = notices
    .filter(({ count }) => count > 0)
    .sort((first, second) => second.count - first.count);
  const lines = causes.slice(0, MAX_CAUSES_SHOWN).map(formatCause);
  if (causes.length > MAX_CAUSES_SHOWN)
    lines.push(
      `${causes.length - MAX_CAUSES_SHOWN} more settings or computed imports have added files`,
    );
  if (causes.some(({ line }) => line !== null))
    lines.push('--skip-computed ignores the computed imports that may load any file');
  if (notLoaded.length === 0) return lines;
  const heading =
    'Nothing is known to load these changed files, so a test that reads one is not listed:';
  return [heading, ...notLoaded.map(({ file }) => `  ${file}`), ...lines];
}

export async function answerAffected(
  graph: ProjectGraph,
  options: Options,
  tally: EdgeTally,
): Promise<Answer> {
  const named = await changedFiles(options.affected ?? []);
  const changed = [...named.paths, ...changesSince(options.since)];
  const { paths, notices, skippedCount } = graph.findAffected(
    changed,
    options['skip-computed'] ?? false,
  );
  const lines = formatNotices(notices);
  // Without this warning, a misspelt name would silently affect nothing.
  const [absent, ...others] = named.absent;
  const more = others.length > 0 ? `, and ${others.length} more` : '';
  if (absent !== undefined)
    lines.unshift(`Not found on disk, so treated as deleted: ${JSON.stringify(absent)}${more}`);
  if (skippedCount > 0)
    lines.push(`${counted(skippedCount, 'computed import')} not followed, by --skip-computed`);
  return {
    output: formatPaths(paths, options),
    notices: [...lines, ...warnOfUnresolved(tally, 'an affected file')],
    summary: options.since === undefined ? [] : [`${counted(changed.length, 'file')} changed`],
  };
}
