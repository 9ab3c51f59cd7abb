// The output of `--uses`.

import { placeFinder } from '../errors/lines.js';
import type { Dependency } from '../types/dependencies.js';
import { formatJson } from './json.js';
import { declarationsFor } from './manifests.js';
import { packageOfRequest, packagesOf } from './package-names.js';
import { escapeControls } from './terminal.js';

/** A line for each dependency on this package. `fs` also stands for `node:fs`. */
export function* formatUses(
  name: string,
  file: string,
  text: string,
  dependencies: Dependency[],
  asJson: boolean,
): Generator<string> {
  const wanted = [name, packageOfRequest(name)];
  const isDeclared = declarationsFor(file);
  const placeOf = placeFinder(text);
  for (const dependency of dependencies) {
    if (!packagesOf(dependency, isDeclared).some((found) => wanted.includes(found))) continue;
    const { line, column } = placeOf(dependency.start);
    if (asJson) yield* formatJson({ file, line, column, ...dependency });
    else
      yield `${escapeControls(`${file}:${line}:${column} ${JSON.stringify(dependency.specifier)}`)}\n`;
  }
}
