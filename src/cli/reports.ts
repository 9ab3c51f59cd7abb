// What the command prints for each file and at the end, by its options.

import { dependencies, inspect } from '../entries/inspect.js';
import type { Options } from './arguments.js';
import { withoutQueryMarks } from './inputs.js';
import { formatJson } from './json.js';
import { dependenciesOfBytes, type FileOptions, lexFile } from './lex.js';
import { formatListing } from './listing.js';
import { PackageTally } from './packages.js';
import { formatUses } from './uses.js';

export interface Report {
  /** Throws a `FileProblem` before it gives any output. */
  add(file: string, bytes: Buffer): Iterable<string> | undefined;
  finish?(): Iterable<string>;
}

export function reportFor({ lang, call, uses, packages, json = false }: Options): Report {
  const optionsFor = (file: string): FileOptions => ({
    filename: withoutQueryMarks(file),
    lang,
    calls: call,
  });
  if (packages) {
    const tally = new PackageTally();
    return {
      add: (file, bytes) => void tally.add(file, dependenciesOfBytes(bytes, optionsFor(file))),
      finish: () => (json ? tally.formatJson() : tally.formatListing()),
    };
  }
  return {
    add(file, bytes) {
      if (uses !== undefined) {
        const { text, result } = lexFile(dependencies, bytes, optionsFor(file));
        return formatUses(uses, file, text, result, json);
      }
      const { text, result } = lexFile(inspect, bytes, optionsFor(file));
      return json ? formatJson({ file, ...result }) : formatListing(file, text, result);
    },
  };
}
