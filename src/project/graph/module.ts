// One file of a graph.

import { dependencies } from '../../api/dependencies.js';
import { type Place, placeFinder } from '../../errors/lines.js';
import type { Dependency } from '../../types/dependencies.js';
import type { CycleStep, Edge } from '../../types/graph.js';
import type { File } from '../files/disk.js';
import { lexFile } from '../files/lex.js';
import { compareTexts } from '../files/paths.js';
import { readFile } from '../files/read.js';
import { hasKnownType } from '../files/search.js';
import type { Resolution } from '../resolve/resolution.js';
import type { Config } from '../settings/config.js';
import { listDependencies, optionsForFile } from './listing.js';

const NONE: never[] = [];
const UNKNOWN_PLACE: Place = { line: 1, column: 1 };

export class Module {
  /** Until `places` is set, their offsets may count bytes. */
  dependencies: Dependency[] = NONE;
  /** One for each dependency. */
  resolutions: Resolution[] = NONE;
  /** At the index of each pattern of an `import.meta.glob`, all patterns of that call. */
  globCalls: string[][] = NONE;
  /** The indexes of the modules that it loads, unless a compiler erases the import. */
  likelyLoads: number[] = NONE;
  config: Config | undefined = undefined;
  /** It has a type that modlex reads, and has not been read yet. */
  isWaiting: boolean;
  hasFailed = false;
  private places: Place[] | undefined = undefined;

  constructor(
    readonly file: File,
    /** Its place in the graph's list. */
    readonly index: number,
    private readonly calls: readonly string[] | undefined,
  ) {
    this.isWaiting = hasKnownType(file.name);
  }

  /** Places cost the decoding of the file, so without them it is faster. It throws a `FileProblem`. */
  read(withPlaces: boolean, known?: Dependency[] | null): void {
    if (known && !withPlaces && !hasMetaGlob(known)) {
      this.dependencies = known;
      return;
    }
    const bytes = readFile(this.file.path, true);
    const options = optionsForFile(this.file.name, this.calls);
    const list = listDependencies(bytes, options);
    if (list.length === 0 || !(withPlaces || hasMetaGlob(list))) {
      this.dependencies = list;
      return;
    }
    const { text, result } = lexFile(dependencies, bytes, options);
    const placeOf = placeFinder(text);
    this.dependencies = result;
    this.places = result.map(({ start }) => placeOf(start));
    this.globCalls = globCallsOf(result, text);
  }

  /** Where a dependency is written. */
  stepAt(index: number): CycleStep {
    const { line, column } = this.locate()[index];
    return {
      file: this.file.shownPath,
      line,
      column,
      specifier: this.dependencies[index].specifier,
    };
  }

  edgeAt(index: number): Edge {
    this.locate();
    const { status, targets } = this.resolutions[index];
    const paths = targets.map(({ shownPath }) => shownPath).sort(compareTexts);
    return { ...this.dependencies[index], targets: paths, status };
  }

  edges(): Edge[] {
    return this.dependencies.map((_, index) => this.edgeAt(index));
  }

  /** Few files have a place printed, so those few are read again. */
  private locate(): Place[] {
    if (this.places) return this.places;
    const known = this.dependencies;
    try {
      this.read(true);
    } catch {
      // It has changed since, and is mended below.
    }
    if (!this.places || this.dependencies.length !== known.length) {
      this.dependencies = known;
      this.places = known.map(() => UNKNOWN_PLACE);
    }
    return this.places;
  }
}

function hasMetaGlob(list: Dependency[]): boolean {
  for (let index = 0; index < list.length; index++)
    if (list[index].kind === 'meta-glob') return true;
  return false;
}

function globCallsOf(list: Dependency[], text: string): string[][] {
  if (!hasMetaGlob(list)) return NONE;
  const calls: string[][] = [];
  for (const [index, { kind, specifier, start }] of list.entries()) {
    if (kind !== 'meta-glob') continue;
    const before = calls[index - 1];
    const isSameCall = before && !/\.\s*glob/.test(text.slice(list[index - 1].end, start));
    calls[index] = isSameCall ? before : [];
    calls[index].push(specifier);
  }
  return calls;
}

export function byPath(first: Module, second: Module): number {
  return compareTexts(first.file.shownPath, second.file.shownPath);
}
