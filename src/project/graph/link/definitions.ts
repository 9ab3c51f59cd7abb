// Follows an exported name to the file that defines it.

import { remember } from '../../remember.js';
import type { ImportedName } from '../scan/scan-names.js';
import { edgeAt, type Module, type ModuleEdge } from './module.js';
import type { Project } from './project.js';
import { StarExports } from './star-exports.js';

export interface Definition {
  /** For `'outside'` and `'unknown'`, the last file to which the name could be followed. */
  module: Module;
  /** The name under which that file exports it. */
  name: string;
  /**
   * `'outside'` comes from a package, or from a file that is not followed. `'unknown'` may come from
   * CommonJS or from a file that could not be read, or is not exported at all.
   */
  kind: 'value' | 'const-enum' | 'type' | 'outside' | 'unknown';
}

/** A name that is still to be followed. */
type Lookup = [exporter: Module, name: string];

/** The key of a file that re-exports all names of a package. Other keys are exported names. */
const OUTSIDE_NAMES = 'outside';
/** The key of a file whose exports are not all known. */
const UNKNOWN_NAMES = 'unknown';

const valueKey = (name: string): string => `value ${name}`;
const typeKey = (name: string): string => `type ${name}`;

export class Definitions {
  private readonly known = new Map<Module, Map<string, Definition>>();
  private readonly stars = new StarExports(
    (module) => this.starEdgesOf(module),
    (module) => this.keysOf(module),
  );

  constructor(private readonly project: Project) {}

  /** It does not recurse, so a chain of any length fits. */
  find(exporter: Module, exportedName: string): Definition {
    const trail: [Map<string, Definition>, string][] = [];
    let step: Definition | Lookup = [exporter, exportedName];
    while (Array.isArray(step)) {
      const [module, name] = step as Lookup;
      const definitions = remember(this.known, module, () => new Map<string, Definition>());
      const known = definitions.get(name);
      if (!known) {
        // If the re-exports form a cycle, the search comes back to this placeholder and ends.
        definitions.set(name, { module, name, kind: 'unknown' });
        trail.push([definitions, name]);
      }
      step = known ?? this.nextStep(module, name);
    }
    for (const [definitions, name] of trail) definitions.set(name, step);
    return step;
  }

  /** The module whose own export of this name reaches the barrel through `export *`. */
  findStarExporter(barrel: Module, name: string): Module | undefined {
    if (name === 'default') return undefined;
    return this.stars.find(barrel, valueKey(name)) ?? this.stars.find(barrel, typeKey(name));
  }

  /** The `export *` of the barrel that brings this name from its exporter. */
  findStarEdge(barrel: Module, name: string, exporter: Module): ModuleEdge | undefined {
    return (
      this.starEdgesTo(exporter).find(({ importer }) => importer === barrel) ??
      this.starEdgesOf(barrel).find(
        ({ targets }) => this.findStarExporter(targets[0], name) === exporter,
      )
    );
  }

  /** The `export *` that lead to a module, from the barrels that have been searched. */
  starEdgesTo(module: Module): readonly ModuleEdge[] {
    return this.stars.edgesTo(module);
  }

  /** Those of a module's `export *` that lead into the project. */
  starEdgesOf(module: Module): ModuleEdge[] {
    const edges = this.project.scanNames(module)?.stars.map((from) => edgeAt(module, from)) ?? [];
    return edges.filter((edge): edge is ModuleEdge => Boolean(edge?.targets.length));
  }

  private nextStep(module: Module, name: string): Definition | Lookup {
    // A file that is no source, such as an image, is a value of its own.
    if (!module.scan) return { module, name, kind: 'value' };
    const names = this.project.scanNames(module);
    if (!names || names.isCommonjs) return { module, name, kind: 'unknown' };
    const record = names.exports.get(name);
    if (!record) return this.throughStars(module, name);
    if (record === 'type') return { module, name, kind: 'type' };
    if ('from' in record) return this.throughImport(module, name, record);
    return { module, name, kind: record.kind === 'const-enum' ? record.kind : 'value' };
  }

  private throughImport(module: Module, name: string, imported: ImportedName): Definition | Lookup {
    if (imported.importName === null) return { module, name, kind: 'value' };
    const targets = edgeAt(module, imported.from)?.targets;
    return targets?.length === 1
      ? [targets[0], imported.importName]
      : { module, name, kind: 'outside' };
  }

  private throughStars(module: Module, name: string): Definition | Lookup {
    const exporter = this.findStarExporter(module, name);
    if (exporter) return [exporter, name];
    const isOutside =
      name !== 'default' &&
      !this.stars.find(module, UNKNOWN_NAMES) &&
      this.stars.find(module, OUTSIDE_NAMES);
    return { module, name, kind: isOutside ? 'outside' : 'unknown' };
  }

  private keysOf(module: Module): string[] {
    const names = this.project.scanNames(module);
    const keys = module.scan && (!names || names.isCommonjs) ? [UNKNOWN_NAMES] : [];
    if (!names) return keys;
    if (names.stars.length > 0 && this.starEdgesOf(module).length < names.stars.length)
      keys.push(OUTSIDE_NAMES);
    names.exports.forEach((record, name) => {
      keys.push(record === 'type' ? typeKey(name) : valueKey(name));
    });
    if (names.isCommonjs)
      for (const name of names.code.properties.keys()) keys.push(valueKey(name));
    return keys;
  }
}
