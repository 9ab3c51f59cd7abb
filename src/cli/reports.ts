// What the command prints for each file and at the end, by its options.

import { dependencies, inspect } from '../entries/inspect.js';
import type { Options } from './arguments.js';
import { withoutQueryMarks } from './inputs.js';
import { formatJson } from './json.js';
import { dependenciesOfBytes, type FileOptions, lexFile } from './lex.js';
import { formatListing } from './listing.js';
import { packageOfRequest } from './package-names.js';
import { type IsWanted, packageUsesOf } from './package-uses.js';
import { PackageTally } from './packages.js';
import { formatUses, placesOf } from './uses.js';

export interface Report {
  /** Fails with a `FileProblem` before it gives any output. */
  add(file: string, bytes: Buffer): Promise<Iterable<string> | undefined>;
  finish?(): Iterable<string>;
  hasFailed?(): boolean;
}

function optionsFor(file: string, { lang, call }: Options): FileOptions {
  return { filename: withoutQueryMarks(file), lang, calls: call };
}

function fileReport(options: Options): Report {
  return {
    async add(file, bytes) {
      const { text, result } = lexFile(inspect, bytes, optionsFor(file, options));
      return options.json ? formatJson({ file, ...result }) : formatListing(file, text, result);
    },
  };
}

function usesReport(options: Options, isWanted: IsWanted): Report {
  return {
    async add(file, bytes) {
      const { text, result } = lexFile(dependencies, bytes, optionsFor(file, options));
      const uses = await packageUsesOf(file, result, isWanted);
      return formatUses(placesOf(file, text, uses), options.json ?? false);
    },
  };
}

function packagesReport(options: Options, isWanted: IsWanted): Report {
  const { check = false, json } = options;
  const tally = new PackageTally(check);
  return {
    async add(file, bytes) {
      const fileOptions = optionsFor(file, options);
      const uses = await packageUsesOf(file, dependenciesOfBytes(bytes, fileOptions), isWanted);
      if (!check || uses.every((use) => use.declared)) return void tally.add(uses);
      // Only a file that fails the check is decoded, for its lines and columns.
      const { text, result } = lexFile(dependencies, bytes, fileOptions);
      const usesInText = await packageUsesOf(file, result, isWanted);
      return void tally.add(usesInText, placesOf(file, text, usesInText));
    },
    finish: () => (json ? tally.formatJson() : tally.formatListing()),
    hasFailed: () => check && tally.hasUndeclared(),
  };
}

export async function reportFor(options: Options): Promise<Report> {
  const { packages, uses, ignore } = options;
  const isIgnored = ignore ? (await import('./exclusions.js')).compileIgnores(ignore) : () => false;
  if (packages) return packagesReport(options, (name) => !isIgnored(name));
  if (uses === undefined) return fileReport(options);
  // `fs` also stands for `node:fs`.
  const names = [uses, packageOfRequest(uses)];
  return usesReport(options, (name) => names.includes(name) && !isIgnored(name));
}
