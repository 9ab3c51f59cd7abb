// The command's options.

import { parseArgs } from 'node:util';
import { LANGUAGES } from '../api/inspect-language.js';
import { dependencies } from '../entries/inspect.js';
import type { InspectLang } from '../types/inspect.js';
import { isPackageName } from './package-names.js';
import { escapeControls, WRONG_USAGE } from './terminal.js';

const LANGUAGE_NAMES = Object.keys(LANGUAGES).join(', ');

export const HELP = `Usage: modlex [options] [file | folder | -]...

Lists what each file imports, exports and refers to. It reads JavaScript, CommonJS,
TypeScript, JSX, Flow, HTML, Vue, Svelte, Astro, MDX, CSS, SCSS, Sass and Less.
Folders are searched recursively, without node_modules and dot folders.
With -, or with no path and no --git, it reads standard input.

Options:
  --packages        list the packages that the files use, in place of each file
  --uses <package>  list each place that uses this package, in place of each file
  --check           with --packages: fail if one is not declared, and say where
  --ignore <glob>   leave these packages out; may be repeated
  --git             in a folder (default: the current one), read the files that
                    git tracks or would track
  --exclude <glob>  leave these paths out of folder searches; may be repeated
  --call <name>     take the first argument of this function, such as jest.mock,
                    for a dependency; may be repeated
  --lang <name>     the language of every input (default: by extension), one of
                    ${LANGUAGE_NAMES}
  --json            print one line of JSON for each file, package or use
  -h, --help        print this help
  -v, --version     print the version

Exit code: 0 if all went well, 1 if a file could not be read or lexed or --check
failed, 2 for wrong usage.
`;

export interface Options {
  paths: string[];
  exclude?: string[];
  ignore?: string[];
  call?: string[];
  lang?: InspectLang;
  uses?: string;
  packages?: boolean;
  check?: boolean;
  git?: boolean;
  json?: boolean;
  help?: boolean;
  version?: boolean;
}

export function refuseUsage(message: string): never {
  process.stderr.write(`modlex: ${escapeControls(message)}\nTry 'modlex --help'.\n`);
  process.exit(WRONG_USAGE);
}

function parseOptions(): Options {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: {
        lang: { type: 'string' },
        exclude: { type: 'string', multiple: true },
        ignore: { type: 'string', multiple: true },
        call: { type: 'string', multiple: true },
        uses: { type: 'string' },
        packages: { type: 'boolean' },
        check: { type: 'boolean' },
        git: { type: 'boolean' },
        json: { type: 'boolean' },
        help: { type: 'boolean', short: 'h' },
        version: { type: 'boolean', short: 'v' },
      },
    });
    const paths = values.git && positionals.length === 0 ? ['.'] : positionals;
    return { ...values, lang: values.lang as InspectLang | undefined, paths };
  } catch (error) {
    return refuseUsage((error as Error).message.replaceAll('\n', ' '));
  }
}

function checkCalls(calls: string[]): void {
  try {
    dependencies('', { calls });
  } catch (error) {
    refuseUsage(`--call: ${(error as Error).message}`);
  }
}

export function readOptions(): Options {
  const options = parseOptions();
  const { lang, call, uses, packages, check, ignore, help, version } = options;
  if (help || version) return options;
  if (lang !== undefined && !Object.hasOwn(LANGUAGES, lang))
    refuseUsage(`--lang must be one of ${LANGUAGE_NAMES}, not '${lang}'`);
  if (uses !== undefined && packages) refuseUsage('--uses and --packages cannot be combined');
  if (uses !== undefined && !isPackageName(uses))
    refuseUsage(`--uses takes the name of a package, such as react or @scope/name, not '${uses}'`);
  if (check && !packages) refuseUsage('--check needs --packages');
  if (ignore && !packages && uses === undefined)
    refuseUsage(
      '--ignore leaves out packages, and needs --packages or --uses; --exclude leaves out files',
    );
  if (call) checkCalls(call);
  return options;
}
