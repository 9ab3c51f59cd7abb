// Reads as much of a `tsconfig.json` as can be read. get-tsconfig follows `extends`, but it gives up
// at any fault and is silent on bad JSON, so it is handed each file with the faults taken out.

import { readFileSync, statSync } from 'node:fs';
import { basename } from 'node:path';
import { parseTsconfig, type TsConfigJson, type TsConfigJsonResolved } from 'get-tsconfig';
import { type ParseError, parse, printParseErrorCode } from 'jsonc-parser';
import { placeFinder } from '../errors/lines.js';
import { decodeFile } from './encoding.js';
import { FileProblem } from './file-problem.js';
import { readProblem } from './read.js';
import { warn } from './terminal.js';

/** The key under which get-tsconfig looks for a file's text in its cache. */
const TEXT_KEY = /^readFileSync:(.*):utf8$/s;
const MANY_STARS = /\*.*\*/;
const BARE_START = /^(?![./\\]|[a-z]:|\$\{)/i;

type Fields = Record<string, unknown>;

const noticedPaths = new Set<string>();
/** A config has no fields here while its bases are being read. */
const soundConfigs = new Map<string, TsConfigJson | undefined>();

function notice(path: string, cause: string): void {
  if (!noticedPaths.has(path)) warn(`${path}: ${cause}; some aliases may be listed as packages`);
  noticedPaths.add(path);
}

function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function isString(value: unknown): value is string {
  return typeof value === 'string';
}

function isStringList(value: unknown): value is string[] {
  return Array.isArray(value) && value.every(isString);
}

function isReferenceList(value: unknown): value is { path: string }[] {
  return Array.isArray(value) && value.every((reference) => isString(reference?.path));
}

function isTargetList(value: unknown): value is string[] {
  return isStringList(value) && !value.some((target) => MANY_STARS.test(target));
}

function readJson(path: string): Fields {
  try {
    if (!statSync(path).isFile()) throw new FileProblem('it is no regular file');
    const text = decodeFile(readFileSync(path));
    const errors: ParseError[] = [];
    const json = parse(text, errors, { allowTrailingComma: true, allowEmptyContent: true }) ?? {};
    if (errors.length > 0) {
      const { line, column } = placeFinder(text)(errors[0].offset);
      notice(path, `bad JSON at ${line}:${column} (${printParseErrorCode(errors[0].error)})`);
    }
    if (isObject(json)) return json;
    notice(path, 'it holds no object');
  } catch (error) {
    notice(path, (error instanceof FileProblem ? error : readProblem(error)).message);
  }
  return {};
}

/** The fields that bear on aliases. A `null` stays, since it undoes what is inherited. */
function soundFieldsOf(path: string): TsConfigJson {
  const sound = <Type>(from: Fields, key: string, isSound: (value: unknown) => value is Type) => {
    const value = from[key];
    if (value === undefined || value === null || isSound(value)) return value as Type | undefined;
    notice(path, `"${key}" is not valid`);
    return undefined;
  };
  const json = readJson(path);
  const options = sound(json, 'compilerOptions', isObject) ?? {};
  const paths = sound(options, 'paths', isObject);
  const soundPaths = (all: Fields): [string, string[]][] =>
    Object.keys(all).flatMap((pattern) => {
      if (MANY_STARS.test(pattern)) notice(path, `"${pattern}" has more than one *`);
      const targets = MANY_STARS.test(pattern) ? undefined : sound(all, pattern, isTargetList);
      // With no `baseUrl`, TypeScript resolves a bare target all the same, and get-tsconfig throws.
      return targets ? [[pattern, targets.map((target) => target.replace(BARE_START, './'))]] : [];
    });
  const bases = isString(json.extends) ? [json.extends] : sound(json, 'extends', isStringList);
  return {
    extends: bases?.filter((base) => canExtend(path, base)),
    references: sound(json, 'references', isReferenceList),
    files: sound(json, 'files', isStringList),
    include: sound(json, 'include', isStringList),
    exclude: sound(json, 'exclude', isStringList),
    compilerOptions: {
      allowJs: (options.allowJs ?? options.checkJs) as boolean | undefined,
      baseUrl: sound(options, 'baseUrl', isString),
      paths: paths && Object.fromEntries(soundPaths(paths)),
    },
  };
}

function soundConfigAt(path: string): TsConfigJson {
  if (!soundConfigs.has(path)) {
    soundConfigs.set(path, undefined);
    soundConfigs.set(path, soundFieldsOf(path));
  }
  const config = soundConfigs.get(path);
  if (!config) throw new Error('The configs extend each other');
  return config;
}

/** Runs get-tsconfig on these configs in place of the files' own texts. */
function parseWith(path: string, configAt: (path: string) => TsConfigJson): TsConfigJsonResolved {
  const cache = new Map<string, string>();
  const getCached = cache.get.bind(cache);
  cache.get = (key) => {
    const file = TEXT_KEY.exec(key)?.[1];
    const isConfig = file !== undefined && basename(file) !== 'package.json';
    return isConfig ? JSON.stringify(configAt(file)) : getCached(key);
  };
  return parseTsconfig(path, cache);
}

function canExtend(path: string, base: string): boolean {
  try {
    parseWith(path, (file) => (file === path ? { extends: base } : soundConfigAt(file)));
    return true;
  } catch {
    notice(path, `cannot extend ${JSON.stringify(base)}`);
    return false;
  }
}

/** Takes an absolute path. Each file that has a fault gives one notice, however often it is read. */
export function readConfig(path: string): TsConfigJsonResolved {
  return parseWith(path, soundConfigAt);
}
