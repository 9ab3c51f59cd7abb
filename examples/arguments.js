// What the examples share: reading their command line.

import { basename } from 'node:path';

/**
 * The arguments, if there is one for each of these names. Otherwise it prints the usage and exits.
 * A last name that ends in `...` takes all the rest.
 *
 * @param {...string} names
 */
export function readArguments(...names) {
  const values = process.argv.slice(2);
  const takesRest = names.at(-1)?.endsWith('...');
  if (takesRest ? values.length >= names.length : values.length === names.length) return values;
  const usage = names.map((name) => `<${name}>`).join(' ');
  console.error(`Usage: node examples/${basename(process.argv[1])} ${usage}`);
  return process.exit(2);
}
