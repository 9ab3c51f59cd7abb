// Reads the config of a test runner as text. No config is run, so only its string literals count.

import type { File } from '../files/disk.js';

export const RUNNER_CONFIG_NAME =
  /^(?:jest|vitest|vite)[.-](?:.+[.-])?(?:config|preset|workspace)\./;

/** A comment is matched too, so that a quote in one starts no string. */
const STRING_OR_COMMENT = /(['"`])((?:(?!\1)[^\\\n]|\\.)*)\1|\/\/.*|\/\*[\s\S]*?\*\//g;
/** The value of a key whose files run in the same module registry as each test, before it. */
const SETUP_VALUE = /\bsetupFiles(?:AfterEnv)?['"]?\s*:\s*(?:\[[^\]]*|.*)/g;
const ROOT_VALUE = /\b(?:rootDir|root)['"]?\s*:\s*['"]([^'"\n]*)['"]/;
/** Jest replaces this with its `rootDir`. */
const ROOT_PLACEHOLDER = /^<rootDir>/;

/** A config that cannot be read is reported where it is scanned. */
export function readConfigText(file: File): string {
  try {
    return file.folder.disk.readSetting(file).toString();
  } catch {
    return '';
  }
}

/** The string literals of some code or JSON, with `.` in place of `<rootDir>`. */
export function stringsIn(text: string): string[] {
  return Array.from(text.matchAll(STRING_OR_COMMENT), ([, , content]) => content)
    .filter(Boolean)
    .map((content) => content.replace(ROOT_PLACEHOLDER, '.'));
}

/** The folder at which the config's paths start, if it names one. */
export function rootIn(text: string): string | undefined {
  return ROOT_VALUE.exec(text)?.[1];
}

/** The setup files that a config names, in the order in which they load. */
export function setupNamesIn(file: File): { names: string[]; root: string | undefined } {
  const text = readConfigText(file).replace(STRING_OR_COMMENT, (match, quote) =>
    quote ? match : '',
  );
  const values = text.match(SETUP_VALUE) ?? [];
  const isLate = (value: string): number => Number(value.startsWith('setupFilesAfterEnv'));
  values.sort((first, second) => isLate(first) - isLate(second));
  const names = values.flatMap((value) => stringsIn(value.slice(value.indexOf(':'))));
  return { names, root: rootIn(text) };
}
