// The command `precinct`.

import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import type { Options } from './options.js';
import type { Precinct } from './precinct.js';

function readArguments(): { file: string; options: Options } | undefined {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: { type: { type: 'string', short: 't' }, 'es6-mixed-imports': { type: 'boolean' } },
    });
    const options = { type: values.type, es6: { mixedImports: values['es6-mixed-imports'] } };
    return positionals.length === 1 ? { file: positionals[0], options } : undefined;
  } catch {
    return undefined;
  }
}

/** precinct's own command gives the help, the version and the errors of usage. */
export function runCommand(precinct: Precinct, runOriginal: () => void): void {
  const request = readArguments();
  if (request)
    console.log(precinct(readFileSync(request.file, 'utf8'), request.options).join('\n'));
  else runOriginal();
}
