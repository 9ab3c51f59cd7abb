// What the command prints for each file and at the end, by its options.

import { dependencies } from '../api/dependencies.js';
import { inspect } from '../api/inspect.js';
import { dependenciesOfBytes, type FileOptions, lexFile } from '../project/files/lex.js';
import { withoutQueryMarks } from '../project/files/paths.js';
import { globs } from '../project/libraries.js';
import { BUILTIN_PREFIX, packageOfRequest } from '../project/names.js';
import {
  type IsWanted,
  PackageFinder,
  type PackageUse,
} from '../project/packages/package-finder.js';
import { Resolver } from '../project/resolve/resolver.js';
import type { Settings } from '../project/settings/settings.js';
import type { Dependency } from '../types/dependencies.js';
import type { Options } from './arguments.js';
import { type Input, importerOf } from './inputs.js';
import { formatJson } from './json.js';
import { formatListing } from './listing.js';
import { PackageTally } from './packages.js';
import { formatUses, placesOf } from './places.js';

export interface Report {
  /** If the file cannot be lexed, this throws a `FileProblem` before it yields any output. */
  add(input: Input, bytes: Buffer): Iterable<string> | undefined;
  finish?(): Iterable<string>;
  /** Returns why the report's check has failed, if it has. */
  failure?(): string | undefined;
}

type UsesIn = (input: Input, list: Dependency[]) => PackageUse[];
type OptionsOf = (input: Input) => FileOptions;

function optionsFor({ name }: Input, { lang, call }: Options): FileOptions {
  return { filename: withoutQueryMarks(name), lang, calls: call };
}

function fileReport(options: Options): Report {
  return {
    add(input, bytes) {
      const { text, result } = lexFile(inspect, bytes, optionsFor(input, options));
      const file = input.name;
      return options.json ? formatJson({ file, ...result }) : formatListing(file, text, result);
    },
  };
}

function usesReport(options: Options, usesIn: UsesIn, optionsOf: OptionsOf): Report {
  return {
    add(input, bytes) {
      const { text, result } = lexFile(dependencies, bytes, optionsOf(input));
      return formatUses(placesOf(input.name, text, usesIn(input, result)), options.json ?? false);
    },
  };
}

function packagesReport(options: Options, usesIn: UsesIn, optionsOf: OptionsOf): Report {
  const { check = false, json } = options;
  const tally = new PackageTally(check);
  return {
    add(input, bytes) {
      const uses = usesIn(input, dependenciesOfBytes(bytes, optionsOf(input)));
      if (!check || uses.every(({ declared }) => declared)) return void tally.add(uses);
      // Only a file that fails the check is decoded, for its lines and columns.
      const { text, result } = lexFile(dependencies, bytes, optionsOf(input));
      const usesInText = usesIn(input, result);
      return void tally.add(usesInText, placesOf(input.name, text, usesInText));
    },
    finish: () => (json ? tally.formatJson() : tally.formatListing()),
    failure: () => (check ? tally.failure() : undefined),
  };
}

/** A built-in module matches with or without the prefix `node:`. */
function wantedBy({ uses, ignore }: Options): IsWanted {
  const isIgnored = ignore && globs()(ignore.filter(Boolean), { dot: true });
  const names = uses === undefined ? undefined : [uses, packageOfRequest(uses)];
  return (name) =>
    (!names || names.includes(name)) &&
    !(isIgnored && (isIgnored(name) || isIgnored(name.replace(BUILTIN_PREFIX, ''))));
}

export function reportFor(options: Options, settings: Settings): Report {
  const { packages, uses, alias } = options;
  if (!packages && uses === undefined) return fileReport(options);
  const resolver = new Resolver(settings, { alias });
  const finder = new PackageFinder(settings.manifests, resolver, wantedBy(options));
  const usesIn: UsesIn = (input, list) => finder.usesIn(importerOf(input, settings.disk), list);
  const optionsOf: OptionsOf = (input) => {
    const own = optionsFor(input, options);
    own.calls = settings.packageScopes.callsIn(importerOf(input, settings.disk).folder, own.calls);
    return own;
  };
  return (packages ? packagesReport : usesReport)(options, usesIn, optionsOf);
}
