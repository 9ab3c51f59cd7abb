import { languageOfFile } from './inspect-language.js';

/**
 * Whether a file's name gives a language. `inspect` reads any other file as JavaScript.
 *
 * @example
 * ['App.vue', 'data.json', 'a.SCSS'].filter(canRead); // ['App.vue', 'a.SCSS']
 */
export function canRead(filename: string): boolean {
  return languageOfFile(filename) !== undefined;
}
