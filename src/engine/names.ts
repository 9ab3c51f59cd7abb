// Hands the names of the options `calls` and `keys` to the lexer.

import { MAX_WATCHED_NAMES, Mode, NAMES_ADDRESS, NAMES_SIZE } from '../../assembly/protocol.js';
import type { Instance } from './instance.js';

const NONE: readonly string[] = [];
const MAX_NAMES = MAX_WATCHED_NAMES / 2;
const MAX_TOTAL_LENGTH = NAMES_SIZE / 2;

const ASCII_NAME = /^[A-Za-z_$][\w$]*$/;
const NON_ASCII_RUN = /[^\0-\x7f]+/g;

/** The latest lists, which a tool passes again for each file, and their spellings. */
let latest = { calls: NONE, keys: NONE, spellings: new Uint8Array(1) };

/** V8 builds these classes as it parses a literal, even one that never runs. So this is a string. */
const ANY_NAME = '^[\\p{ID_Start}_$][\\p{ID_Continue}$\\u200c\\u200d]*$';

function isName(name: string): boolean {
  return ASCII_NAME.test(name) || new RegExp(ANY_NAME, 'u').test(name);
}

function isSameList(known: readonly string[], list: readonly string[]): boolean {
  return (
    Array.isArray(list) &&
    list.length === known.length &&
    known.every((name, index) => name === list[index])
  );
}

/** It throws a `TypeError` for what is no list of names. */
function checkNames(list: readonly string[], option: 'calls' | 'keys'): void {
  const hasDots = option === 'calls';
  if (!Array.isArray(list))
    throw new TypeError(
      `${option} must be an array of names, such as ['${hasDots ? 'jest.mock' : 'templateUrl'}']`,
    );
  for (const name of list) {
    if (typeof name === 'string' && (hasDots ? name.split('.') : [name]).every(isName)) continue;
    const shown = typeof name === 'string' ? `'${name}'` : `a value of type ${typeof name}`;
    const wanted = hasDots ? 'identifiers with dots between' : 'an identifier';
    throw new TypeError(`Each of ${option} must be ${wanted}, not ${shown}`);
  }
}

/** As `assembly/text/spellings.ts` has them. */
function spellingsOf(calls: readonly string[], keys: readonly string[]): Uint8Array {
  if (isSameList(latest.calls, calls) && isSameList(latest.keys, keys)) return latest.spellings;
  checkNames(calls, 'calls');
  checkNames(keys, 'keys');
  const ended = [...calls.map((name) => `${name} `), ...keys.map((name) => `${name}:`)];
  const names = new Set(ended.map((name) => name.replace(NON_ASCII_RUN, '\x80')));
  const joined = `${[...names].join('')}\0`;
  if (names.size > MAX_NAMES || joined.length > MAX_TOTAL_LENGTH)
    throw new TypeError(
      `calls${keys.length > 0 ? ' and keys' : ''} may have at most ${MAX_NAMES} names, of ${MAX_TOTAL_LENGTH} characters in all`,
    );
  const spellings = Uint8Array.from(joined, (char) => char.charCodeAt(0));
  latest = { calls: [...calls], keys: [...keys], spellings };
  return spellings;
}

/** Returns the `Mode` bits that make a run look for them. */
export function writeNames(
  { bytes }: Instance,
  calls: readonly string[] = NONE,
  keys: readonly string[] = NONE,
): number {
  bytes.set(spellingsOf(calls, keys), NAMES_ADDRESS);
  return Mode.Calls | (keys.length > 0 ? Mode.Keys : 0);
}
