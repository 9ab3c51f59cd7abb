// The output of `--packages`.

import { BUILTIN_PREFIX } from '../project/names.js';
import type { PackageUse } from '../project/packages/package-finder.js';
import { formatJson } from './json.js';
import { formatPlace, type Place } from './places.js';
import { counted } from './progress.js';
import { escapeControls } from './terminal.js';

const MAX_COLUMN_WIDTH = 48;

interface Row {
  package: string;
  files: number;
  typeOnly: boolean;
  builtin: boolean;
  declared: boolean;
  undeclaredFiles: number;
  /** This is filled in only with `--check`. */
  undeclaredUses?: (Place & { manifest: string | null })[];
}

/** A row, with the number of the latest file counted in it, so that no file is counted twice. */
interface Count {
  row: Row;
  latestFile: number;
  latestUndeclared: number;
}

function notesOn({ files, typeOnly, declared, undeclaredFiles }: Row): string {
  const share = undeclaredFiles < files ? ` in ${undeclaredFiles}` : '';
  return (typeOnly ? ', types only' : '') + (declared ? '' : `, not declared${share}`);
}

/** Each package belongs in the `package.json` that is nearest to the file which uses it. */
function* formatFixes(rows: Row[]): Generator<string> {
  const byManifest = new Map<string, Set<string>>();
  for (const row of rows)
    for (const { manifest } of row.undeclaredUses ?? [])
      if (manifest)
        byManifest.set(manifest, (byManifest.get(manifest) ?? new Set()).add(row.package));
  for (const [manifest, names] of [...byManifest].sort(([first], [second]) =>
    first < second ? -1 : 1,
  ))
    yield `Add to ${escapeControls(manifest)}\n  ${[...names].join('\n  ')}\n`;
}

export class PackageTally {
  private readonly counts = new Map<string, Count>();
  private files = 0;

  constructor(private readonly keepsPlaces: boolean) {}

  /** Takes the uses of one file, and for `--check` the place of each. */
  add(uses: PackageUse[], places?: Place[]): void {
    const file = ++this.files;
    for (let index = 0; index < uses.length; index++) {
      const { name, dependency, declared, manifest } = uses[index];
      const count = this.counts.get(name) ?? this.addRow(name);
      const { row } = count;
      if (count.latestFile !== file) row.files++;
      count.latestFile = file;
      row.typeOnly &&= dependency.typeOnly;
      if (declared) continue;
      if (count.latestUndeclared !== file) row.undeclaredFiles++;
      count.latestUndeclared = file;
      row.declared = false;
      if (places)
        row.undeclaredUses?.push({ ...places[index], manifest: manifest?.file.shownPath ?? null });
    }
  }

  failure(): string | undefined {
    const { length } = this.sorted().filter(({ declared }) => !declared);
    if (length === 0) return undefined;
    return `${counted(length, 'package')} ${length === 1 ? 'is' : 'are'} not declared`;
  }

  private addRow(name: string): Count {
    const row = {
      package: name,
      files: 0,
      typeOnly: true,
      builtin: name.startsWith(BUILTIN_PREFIX),
      declared: true,
      undeclaredFiles: 0,
      ...(this.keepsPlaces && { undeclaredUses: [] }),
    };
    const count = { row, latestFile: 0, latestUndeclared: 0 };
    this.counts.set(name, count);
    return count;
  }

  /** Sorts the rows by name, with the built-in modules last. */
  private sorted(): Row[] {
    return Array.from(this.counts.values(), ({ row }) => row).sort(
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
      yield `  ${row.package.padEnd(width)}  ${counted(row.files, 'file')}${notesOn(row)}\n`;
    }
    yield* formatFixes(rows);
    const places = rows.flatMap((row) => row.undeclaredUses ?? []);
    if (places.length > 0) yield 'Not declared\n';
    for (const line of new Set(places.map(formatPlace))) yield `  ${line}\n`;
  }
}
