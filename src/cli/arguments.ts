// The command's options.

import { parseArgs } from 'node:util';
import { INSPECT_LANGUAGES } from '../api/inspect-language.js';
import type { InspectLang } from '../types/inspect.js';
import { escapeControls, WRONG_USAGE } from './terminal.js';

export const HELP = `Usage: modlex [options] [file | folder | -]...

Lists what each file imports, exports and refers to. It reads JavaScript, CommonJS,
TypeScript, JSX, Flow, HTML, Vue, Svelte, Astro and MDX.
Folders are searched recursively, without node_modules and dot folders.
With no path, or with -, it reads standard input.

Options:
  --packages        list the packages that the files use, in place of each file
  --exclude <glob>  leave these paths out of folder searches; may be repeated
  --lang <name>     the language of every input (default: by extension), one of
                    ${INSPECT_LANGUAGES.join(', ')}
  --json            print one line of JSON for each file, or for each package
  -h, --help        print this help
  -v, --version     print the version

Exit code: 0 if all went well, 1 if a file could not be read or lexed, 2 for wrong usage.
`;

export interface Options {
  paths: string[];
  exclude?: string[];
  lang?: InspectLang;
  packages?: boolean;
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
        exclude: { type: 'string', multiple: true },
        packages: { type: 'boolean' },
        json: { type: 'boolean' },
        help: { type: 'boolean', short: 'h' },
        version: { type: 'boolean', short: 'v' },
      },
    });
    const lang = values.lang as InspectLang | undefined;
    if (
      lang !== undefined &&
      !INSPECT_LANGUAGES.includes(lang) &&
      !values.help &&
      !values.version
    ) {
      refuseUsage(`--lang must be one of ${INSPECT_LANGUAGES.join(', ')}, not '${lang}'`);
    }
    return { ...values, lang, paths: positionals };
  } catch (error) {
    return refuseUsage((error as Error).message.replaceAll('\n', ' '));
  }
}
