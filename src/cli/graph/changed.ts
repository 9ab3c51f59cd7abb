// The files that `--affected` starts from.

import { Disk, type Folder } from '../../project/files/disk.js';
import { utf16Of } from '../../project/files/encoding.js';
import { pathFrom } from '../../project/files/paths.js';
import { Texts } from '../../project/files/texts.js';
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

/** Git quotes an unusual file name as a C string, with non-ASCII bytes in octal. */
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

async function namesFromInput(): Promise<string[]> {
  if (process.stdin.isTTY)
    refuseUsage('--affected - takes names from a pipe, as from git diff --name-only');
  const bytes = await readStandardInput();
  // `TextDecoder` removes a byte-order mark.
  const text = new TextDecoder(utf16Of(bytes)).decode(bytes);
  const names = text.includes('\0') ? text.split('\0') : text.split(/[\r\n]/).map(unquoted);
  return names.filter(Boolean);
}

export interface Changes {
  paths: string[];
  /** The names that match no file or folder on disk. */
  absent: string[];
}

export async function changedFiles(values: string[]): Promise<Changes> {
  const disk = new Disk(process.cwd(), new Texts());
  const changes: Changes = { paths: [], absent: [] };
  const add = (name: string, starts: Folder[]): void => {
    const paths = starts.map(({ path }) => pathFrom(path, name));
    const present = paths.filter((path) => disk.find(path));
    changes.paths.push(...(present.length > 0 ? present : paths));
    if (present.length === 0) changes.absent.push(name);
  };
  for (const value of values) if (value !== STANDARD_INPUT) add(value, [disk.current]);
  if (values.includes(STANDARD_INPUT)) {
    // Git's names start at the top of the repository, and those of other tools at the current folder.
    const starts = [...new Set([disk.current, topOfRepository(disk.current) ?? disk.current])];
    for (const name of await namesFromInput()) add(name, starts);
  }
  return changes;
}
