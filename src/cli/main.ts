#!/usr/bin/env node
// The `modlex` command: reads its arguments, and lexes each input in turn.

import { once } from 'node:events';
import { parseArgs } from 'node:util';
import { type Lang, ParseError, scan } from '../index.js';
import { decodeFile, EncodingError } from './encoding.js';
import { type Input, listInputs, STANDARD_INPUT } from './inputs.js';
import { escapeControls, formatJson, formatListing, formatProblem } from './report.js';

/** Set by the build. */
declare const PACKAGE_VERSION: string;

const HELP = `Usage: modlex [options] [file | folder | -]...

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
const FILE_FAILED = 1;
const WRONG_USAGE = 2;

function refuseUsage(message: string): never {
  process.stderr.write(`modlex: ${escapeControls(message)}\nTry 'modlex --help'.\n`);
  process.exit(WRONG_USAGE);
}

function readArguments() {
  try {
    return parseArgs({
      allowPositionals: true,
      options: {
        lang: { type: 'string' },
        json: { type: 'boolean' },
        help: { type: 'boolean', short: 'h' },
        version: { type: 'boolean', short: 'v' },
      },
    });
  } catch (error) {
    return refuseUsage((error as Error).message.replaceAll('\n', ' '));
  }
}

/** Waits for a slow reader, which is also when a closed pipe is noticed. */
async function print(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

function describeProblem(name: string, source: string, error: unknown): string {
  if (error instanceof EncodingError) {
    return formatProblem(name, error.message, error.text, error.offset);
  }
  if (error instanceof ParseError) {
    const place = `${name}:${error.line}:${error.column}: `;
    const cause = error.message
      .slice(error.message.indexOf(place) + place.length)
      .replace(/scan\(source, .*/, '--lang jsx or --lang tsx can read');
    return formatProblem(name, cause, source, error.idx);
  }
  // Node's messages read "ENOENT: no such file or directory, open 'a.js'".
  const cause = (error as Error).message.replace(/^E[A-Z]+: ([^,]+),.*/s, '$1');
  return formatProblem(name, `cannot read: ${cause}`, '', 0);
}

async function lexInput(
  { name, read }: Input,
  lang: Lang | undefined,
  json: boolean,
): Promise<void> {
  let source = '';
  try {
    source = decodeFile(await read());
    const result = scan(source, { filename: name, lang });
    await print(json ? formatJson(name, result) : formatListing(name, source, result));
  } catch (error) {
    process.exitCode = FILE_FAILED;
    process.stderr.write(describeProblem(name, source, error));
  }
}

async function main(): Promise<void> {
  const { values, positionals } = readArguments();
  if (values.help) return print(HELP);
  if (values.version) return print(`${PACKAGE_VERSION}\n`);
  if (values.lang !== undefined && !LANGUAGES.includes(values.lang)) {
    refuseUsage(`--lang must be js, jsx, ts or tsx, not '${values.lang}'`);
  }
  if (positionals.length === 0 && process.stdin.isTTY) refuseUsage('name a file or a folder');
  for (const input of listInputs(positionals.length > 0 ? positionals : [STANDARD_INPUT])) {
    await lexInput(input, values.lang as Lang | undefined, values.json ?? false);
  }
}

for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    // A reader such as `head` has seen enough.
    if (error.code === 'EPIPE') process.exit();
    if (stream === process.stdout) process.stderr.write(`modlex: cannot write: ${error.message}\n`);
    process.exit(FILE_FAILED);
  });
}

await main();
