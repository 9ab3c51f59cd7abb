// What the command prints for each file and at the end, by its options.

import { dependencies, inspect } from '../entries/inspect.js';
import type { Options } from './arguments.js';
import { withoutQueryMarks } from './inputs.js';
import { formatJson } from './json.js';
import { dependenciesOfBytes, type FileOptions, lexFile } from './lex.js';
import { formatListing } from './listing.js';
import { packageOfRequest } from './package-names.js';
import {
  areDeclared,
  type IsWanted,
  type PackageUse,
  packageUsesOf,
  withoutAliases,
} from './package-uses.js';
import { PackageTally } from './packages.js';
import { formatUses, placesOf } from './uses.js';

type Output = Iterable<string> | undefined;

export interface Report {
  /** Fails with a `FileProblem` before it gives any output. Few files are worth a promise. */
  add(file: string, bytes: Buffer): Output | Promise<Output>;
  finish?(): Iterable<string>;
  hasFailed?(): boolean;
}

function optionsFor(file: string, { lang, call }: Options): FileOptions {
  return { filename: withoutQueryMarks(file), lang, calls: call };
}

function fileReport(options: Options): Report {
  return {
    add(file, bytes) {
      const { text, result } = lexFile(inspect, bytes, optionsFor(file, options));
      return options.json ? formatJson({ file, ...result }) : formatListing(file, text, result);
    },
  };
}

function usesReport(options: Options, isWanted: IsWanted): Report {
  return {
    async add(file, bytes) {
      const { text, result } = lexFile(dependencies, bytes, optionsFor(file, options));
      const uses = await withoutAliases(file, packageUsesOf(file, result, isWanted));
      return formatUses(placesOf(file, text, uses), options.json ?? false);
    },
  };
}

function packagesReport(options: Options, isWanted: IsWanted): Report {
  const { check = false, json } = options;
  const tally = new PackageTally(check);

  async function addUndeclared(
    file: string,
    bytes: Buffer,
    found: PackageUse[],
  ): Promise<undefined> {
    const uses = await withoutAliases(file, found);
    if (!check || areDeclared(uses)) return void tally.add(uses);
    // Only a file that fails the check is decoded, for its lines and columns.
    const { text, result } = lexFile(dependencies, bytes, optionsFor(file, options));
    const usesInText = await withoutAliases(file, packageUsesOf(file, result, isWanted));
    tally.add(usesInText, placesOf(file, text, usesInText));
  }

  return {
    add(file, bytes) {
      const uses = packageUsesOf(
        file,
        dependenciesOfBytes(bytes, optionsFor(file, options)),
        isWanted,
      );
      return areDeclared(uses) ? void tally.add(uses) : addUndeclared(file, bytes, uses);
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
