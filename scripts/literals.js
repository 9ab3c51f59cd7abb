// Turns the string literals of `assembly/` into the bytes that `text/literals.ts` reads. As
// AssemblyScript's own strings, with two bytes a character, they would be twice the size.

import { tokenizer, tokTypes } from 'acorn';

/** The loader shows the message of an assertion, so that stays a string. */
const KEEPS_STRINGS = /\bfrom $|\bassert\(/;

/** @param {string} source */
export function narrowLiterals(source) {
  let output = '';
  let copied = 0;
  for (const token of tokenizer(source, { ecmaVersion: 'latest' })) {
    if (token.type !== tokTypes.string) continue;
    const { start, end, value } = /** @type {import('acorn').Token & { value: string }} */ (token);
    if (KEEPS_STRINGS.test(source.slice(source.lastIndexOf('\n', start), start))) continue;
    output += source.slice(copied, start);
    if (source.startsWith('.length', end)) {
      output += value.length;
      copied = end + '.length'.length;
    } else {
      const bytes = [value.length % 256, ...Buffer.from(value, 'latin1')];
      output += `changetype<string>(memory.data<u8>([${bytes}]))`;
      copied = end;
    }
  }
  return output + source.slice(copied);
}
