// The files that `--affected` starts from.

import type { Disk, Folder } from '../../project/files/disk.js';
import { pathFrom } from '../../project/files/paths.js';
import { STANDARD_INPUT } from '../arguments.js';
import { readStandardInput } from '../inputs.js';
import { refuseUsage } from '../terminal.js';

const ESCAPES: Record<string, string> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

/** Git writes an unusual name as a string of C, with its bytes above ASCII in octal. */
function unquoted(line: string): string {
  if (!/^".*"$/s.test(line)) return line;
  const bytes = Buffer.from(line.slice(1, -1))
    .toString('latin1')
    .replace(/\\([0-7]{3}|.)/gs, (_, code: string) =>
      code.length > 1 ? String.fromCharCode(Number.parseInt(code, 8)) : (ESCAPES[code] ?? code),
    );
  return Buffer.from(bytes, 'latin1').toString();
}

function topOfRepository(folder: Folder | undefined): Folder | undefined {
  return !folder || folder.entry('.git') ? folder : topOfRepository(folder.parent);
}

/** Git's names start at the top of the repository, and those of other tools at the current folder. */
async function namesFromInput(disk: Disk): Promise<string[]> {
  if (process.stdin.isTTY)
    refuseUsage('--affected - takes names from a pipe, as from git diff --name-only');
  // This takes off a byte-order mark.
  const text = new TextDecoder().decode(await readStandardInput());
  const names = text.includes('\0') ? text.split('\0') : text.split(/\r?\n/).map(unquoted);
  const starts = new Set([disk.current, topOfRepository(disk.current) ?? disk.current]);
  return names.filter(Boolean).flatMap((name) => {
    const paths = Array.from(starts, ({ path }) => pathFrom(path, name));
    const present = paths.filter((path) => disk.find(path));
    return present.length > 0 ? present : paths;
  });
}

export async function changedFiles(values: string[], disk: Disk): Promise<string[]> {
  const named = values.filter((value) => value !== STANDARD_INPUT);
  return named.length < values.length ? [...named, ...(await namesFromInput(disk))] : named;
}
