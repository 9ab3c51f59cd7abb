// The command's options.

import { parseArgs } from 'node:util';
import type { Lang } from '../types/scan.js';
import { escapeControls, WRONG_USAGE } from './terminal.js';

export const HELP = `Usage: modlex [options] [file | folder | -]...

Lists the imports and exports of JavaScript, TypeScript and JSX files.
Folders are searched recursively, without node_modules and dot folders.
With no path, or with -, it reads standard input.

Options:
  --lang <js|jsx|ts|tsx>  the language of every input (default: by extension, or js)
  --json                  print one line of JSON for each file
  -h, --help              print this help
  -v, --version           print the version

Exit code: 0 if all went well, 1 if a file could not be read or lexed, 2 for wrong usage.
`;

const LANGUAGES: readonly string[] = ['js', 'jsx', 'ts', 'tsx'] satisfies Lang[];

export interface Options {
  paths: string[];
  lang?: Lang;
  json?: boolean;
  help?: boolean;
  version?: boolean;
}

export function refuseUsage(message: string): never {
  process.stderr.write(`modlex: ${escapeControls(message)}\nTry 'modlex --help'.\n`);
  process.exit(WRONG_USAGE);
}

export function readOptions(): Options {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: {
        lang: { type: 'string' },
        json: { type: 'boolean' },
        help: { type: 'boolean', short: 'h' },
        version: { type: 'boolean', short: 'v' },
      },
    });
    const { lang, help, version } = values;
    if (lang !== undefined && !LANGUAGES.includes(lang) && !help && !version) {
      refuseUsage(`--lang must be one of ${LANGUAGES.join(', ')}, not '${lang}'`);
    }
    return { ...values, lang: lang as Options['lang'], paths: positionals };
  } catch (error) {
    return refuseUsage((error as Error).message.replaceAll('\n', ' '));
  }
}
