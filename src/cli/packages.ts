// The output of `--packages`.

import { formatJson } from './json.js';
import { BUILTIN_PREFIX } from './package-names.js';
import type { PackageUse } from './package-uses.js';
import { countFiles } from './progress.js';
import { formatPlace, type Place } from './uses.js';

const MAX_COLUMN_WIDTH = 48;

interface Row {
  package: string;
  files: number;
  typeOnly: boolean;
  builtin: boolean;
  declared: boolean;
  undeclaredFiles: number;
  /** Only with `--check`. */
  undeclaredUses?: Place[];
}

function notesOn({ files, typeOnly, declared, undeclaredFiles }: Row): string {
  const share = undeclaredFiles < files ? ` in ${undeclaredFiles}` : '';
  return (typeOnly ? ', types only' : '') + (declared ? '' : `, not declared${share}`);
}

export class PackageTally {
  private readonly rows = new Map<string, Row>();

  constructor(private readonly keepsPlaces: boolean) {}

  /** Takes the uses of one file, and for `--check` the place of each. */
  add(uses: PackageUse[], places?: Place[]): void {
    const used = new Set<Row>();
    const undeclared = new Set<Row>();
    for (const [index, { name, dependency, declared }] of uses.entries()) {
      const row = this.rowOf(name);
      used.add(row);
      row.typeOnly &&= dependency.typeOnly;
      row.declared &&= declared;
      if (!declared) undeclared.add(row);
      if (!declared && places) row.undeclaredUses?.push(places[index]);
    }
    for (const row of used) row.files++;
    for (const row of undeclared) row.undeclaredFiles++;
  }

  hasUndeclared(): boolean {
    return [...this.rows.values()].some((row) => !row.declared);
  }

  private rowOf(name: string): Row {
    const row = this.rows.get(name) ?? {
      package: name,
      files: 0,
      typeOnly: true,
      builtin: name.startsWith(BUILTIN_PREFIX),
      declared: true,
      undeclaredFiles: 0,
      ...(this.keepsPlaces && { undeclaredUses: [] }),
    };
    this.rows.set(name, row);
    return row;
  }

  /** By name, with the built-in modules last. */
  private sorted(): Row[] {
    return [...this.rows.values()].sort(
      (first, second) =>
        Number(first.builtin) - Number(second.builtin) || (first.package < second.package ? -1 : 1),
    );
  }

  *formatJson(): Generator<string> {
    for (const row of this.sorted()) yield* formatJson(row);
  }

  *formatListing(): Generator<string> {
    const rows = this.sorted();
    if (rows.length === 0) yield 'no packages\n';
    const width = rows.reduce(
      (widest, row) => Math.max(widest, Math.min(row.package.length, MAX_COLUMN_WIDTH)),
      0,
    );
    for (const [index, row] of rows.entries()) {
      if (row.builtin !== rows[index - 1]?.builtin)
        yield row.builtin ? 'Built into Node\n' : 'Packages\n';
      yield `  ${row.package.padEnd(width)}  ${countFiles(row.files)}${notesOn(row)}\n`;
    }
    const places = rows.flatMap((row) => row.undeclaredUses ?? []);
    if (places.length > 0) yield 'Not declared\n';
    for (const line of new Set(places.map(formatPlace))) yield `  ${line}\n`;
  }
}
