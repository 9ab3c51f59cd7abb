// What the graph asks of the lexer for each file.

import type { Dependency } from '../../types/dependencies.js';
import { startsAsUtf8 } from '../files/encoding.js';
import { dependenciesOfBytes, type FileOptions } from '../files/lex.js';
import { withoutQueryMarks } from '../files/paths.js';

const ANGULAR_KEYS = ['templateUrl', 'styleUrl', 'styleUrls'];

export function optionsForFile(name: string, calls: readonly string[] | undefined): FileOptions {
  return { filename: withoutQueryMarks(name), computed: true, calls };
}

/** For a file that imports Angular, it adds the keys to the options. */
export function listDependencies(bytes: Buffer, options: FileOptions): Dependency[] {
  const list = dependenciesOfBytes(bytes, options);
  for (let index = 0; index < list.length; index++) {
    if (list[index].specifier !== '@angular/core') continue;
    // Most files that import it are no components.
    if (startsAsUtf8(bytes) && !bytes.includes('templateUrl') && !bytes.includes('styleUrl')) break;
    options.keys = ANGULAR_KEYS;
    return dependenciesOfBytes(bytes, options);
  }
  return list;
}
