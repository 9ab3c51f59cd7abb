// Follows an exported name to the file that defines it.

import { remember } from '../../remember.js';
import type { ImportedName } from '../scan/scan-names.js';
import type { Module, ModuleEdge } from './module.js';
import { StarExports } from './star-exports.js';

export interface Definition {
  /** For `'outside'` and `'unknown'`, the last file to which the name could be followed. */
  module: Module;
  /** What that file exports it as. */
  name: string;
  /**
   * `'outside'` comes from a package, or from a file that is not followed. `'unknown'` may come from
   * CommonJS or from a file that could not be read, or is not exported at all.
   */
  kind: 'value' | 'function' | 'type' | 'namespace' | 'outside' | 'unknown';
  /** For `'namespace'`: the file whose names it holds, if that is followed. */
  namespaceOf?: Module | undefined;
}

/** A name that is still to be followed. */
type Lookup = [exporter: Module, name: string];

/** Keys for a file that may export any name, beside those for the names that files do export. */
const UNKNOWN_NAMES = Symbol('unknown names');
const OUTSIDE_NAMES = Symbol('outside names');

const valueKey = (name: string): string => `value ${name}`;
const typeKey = (name: string): string => `type ${name}`;

export class Definitions {
  private readonly known = new Map<Module, Map<string, Definition>>();
  private readonly stars: StarExports<string | symbol>;

  /**
   * @param modules Those whose names will mostly be asked for.
   * @param follow Gives the file into which an edge is followed, if any.
   */
  constructor(
    modules: readonly Module[],
    private readonly follow: (edge: ModuleEdge) => Module | undefined,
  ) {
    this.stars = new StarExports(
      modules,
      (module) => this.starTargetsOf(module),
      (module) => this.keysOf(module),
    );
  }

  /** The file into which the importer's dependency at this offset is followed. */
  private targetAt(importer: Module, from: number): Module | undefined {
    const edge = importer.edgeAt(from);
    return edge && this.follow(edge);
  }

  starTargetsOf(module: Module): Module[] {
    return module.names?.stars.flatMap((from) => this.targetAt(module, from) ?? []) ?? [];
  }

  /** It does not recurse, so a chain of any length fits. */
  find(exporter: Module, exportedName: string): Definition {
    const trail: [Map<string, Definition>, string][] = [];
    let step: Definition | Lookup = [exporter, exportedName];
    while (Array.isArray(step)) {
      const [module, name] = step as Lookup;
      const definitions = remember(this.known, module, () => new Map<string, Definition>());
      const known = definitions.get(name);
      if (!known) {
        // If the names lead in a circle, this is what the trail comes back to.
        definitions.set(name, { module, name, kind: 'unknown' });
        trail.push([definitions, name]);
      }
      step = known ?? this.nextStep(module, name);
    }
    for (const [definitions, name] of trail) definitions.set(name, step);
    return step;
  }

  private nextStep(module: Module, name: string): Definition | Lookup {
    const exports = module.names?.exports;
    // A file that is no source, such as an image, is a value of its own.
    if (!exports) return { module, name, kind: isOpaque(module) ? 'unknown' : 'value' };
    const record = exports.get(name);
    if (typeof record === 'string') return { module, name, kind: record };
    return record ? this.throughImport(module, name, record) : this.throughStars(module, name);
  }

  private throughImport(
    module: Module,
    name: string,
    { from, importName }: ImportedName,
  ): Definition | Lookup {
    const target = this.targetAt(module, from);
    if (importName === null) return { module, name, kind: 'namespace', namespaceOf: target };
    return target ? [target, importName] : { module, name, kind: 'outside' };
  }

  private throughStars(module: Module, name: string): Definition | Lookup {
    if (name === 'default') return { module, name, kind: 'unknown' };
    const { stars } = this;
    const holder = stars.find(module, valueKey(name)) ?? stars.find(module, typeKey(name));
    if (holder) return [holder, name];
    const opaque = stars.find(module, UNKNOWN_NAMES);
    if (opaque) return { module: opaque, name, kind: 'unknown' };
    return { module, name, kind: stars.find(module, OUTSIDE_NAMES) ? 'outside' : 'unknown' };
  }

  private *keysOf(module: Module): Generator<string | symbol> {
    const { names } = module;
    if (isOpaque(module)) yield UNKNOWN_NAMES;
    if (names?.stars.some((from) => !this.targetAt(module, from))) yield OUTSIDE_NAMES;
    for (const [name, record] of names?.exports ?? [])
      yield record === 'type' ? typeKey(name) : valueKey(name);
  }
}

/** Whether it is a source whose exports are not known. */
export function isOpaque(module: Module): boolean {
  return module.hasFailed || (module.record !== undefined && !module.names?.exports);
}
