// Hands the names of the option `calls` to the lexer.

import { MAX_WATCHED_NAMES, Mode, NAMES_ADDRESS, NAMES_SIZE } from '../../assembly/protocol.js';
import type { Instance } from './instance.js';

const MAX_CALLS = MAX_WATCHED_NAMES / 2;
const MAX_TOTAL_LENGTH = NAMES_SIZE / 2;

const ASCII_NAME = /^[A-Za-z_$][\w$]*$/;
const NON_ASCII_RUN = /[^\0-\x7f]+/g;

/** The latest list, which a tool passes again for each file, and its spellings. */
let latestCalls: readonly string[] = [];
let latestSpellings: Uint8Array | undefined;

/** V8 builds these classes as it parses a literal, even one that never runs. So this is a string. */
const ANY_NAME = '^[\\p{ID_Start}_$][\\p{ID_Continue}$\\u200c\\u200d]*$';

function isName(name: string): boolean {
  return ASCII_NAME.test(name) || new RegExp(ANY_NAME, 'u').test(name);
}

/** As `assembly/text/spellings.ts` has them. It throws a `TypeError` for what is no list of names. */
function spellingsOf(calls: readonly string[]): Uint8Array {
  if (!Array.isArray(calls))
    throw new TypeError(`calls must be an array of names, such as ['jest.mock']`);
  if (
    latestSpellings &&
    calls.length === latestCalls.length &&
    latestCalls.every((name, index) => name === calls[index])
  )
    return latestSpellings;
  for (const name of calls) {
    if (typeof name !== 'string' || !name.split('.').every(isName)) {
      const shown = typeof name === 'string' ? `'${name}'` : `a value of type ${typeof name}`;
      throw new TypeError(`Each of calls must be identifiers with dots between, not ${shown}`);
    }
  }
  const spellings = new Set(calls.map((name: string) => `${name.replace(NON_ASCII_RUN, '\x80')} `));
  const joined = `${[...spellings].join('')}\0`;
  if (spellings.size > MAX_CALLS || joined.length > MAX_TOTAL_LENGTH)
    throw new TypeError(
      `calls may have at most ${MAX_CALLS} names, of ${MAX_TOTAL_LENGTH} characters in all`,
    );
  latestCalls = [...calls];
  latestSpellings = Uint8Array.from(joined, (char) => char.charCodeAt(0));
  return latestSpellings;
}

/** Returns the `Mode` bit that makes a run look for them. */
export function writeCalls({ bytes }: Instance, calls: readonly string[]): number {
  bytes.set(spellingsOf(calls), NAMES_ADDRESS);
  return Mode.Calls;
}
