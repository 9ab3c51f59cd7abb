// The output of `--uses`, and the places that `--check` lists.

import { placeFinder } from '../errors/lines.js';
import type { PackageUse } from '../project/packages/package-finder.js';
import type { Dependency } from '../types/dependencies.js';
import type { CycleStep, FilePlace } from '../types/graph.js';
import { formatJson } from './json.js';
import { escapeControls } from './terminal.js';

export type Place = { file: string; line: number; column: number; declared: boolean } & Dependency;

/** The uses' offsets must count the code units of the text. */
export function placesOf(file: string, text: string, uses: PackageUse[]): Place[] {
  const placeOf = placeFinder(text);
  return uses.map(({ dependency, declared }) => {
    const { line, column } = placeOf(dependency.start);
    return { file, line, column, ...dependency, declared };
  });
}

export function formatLocation({ file, line, column }: FilePlace): string {
  return `${file}:${line}:${column}`;
}

export function formatPlace(step: CycleStep): string {
  return escapeControls(`${formatLocation(step)} ${JSON.stringify(step.specifier)}`);
}

export function* formatUses(places: Place[], asJson: boolean): Generator<string> {
  for (const place of places) {
    if (asJson) yield* formatJson(place);
    else yield `${formatPlace(place)}${place.declared ? '' : ', not declared'}\n`;
  }
}
