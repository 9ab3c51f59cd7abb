// An index of computed imports, by the prefix of the paths that they may load.

import { extensionOfName, lastNameOf } from '../../../files/paths.js';
import { hasKnownType } from '../../../files/search.js';
import { remember } from '../../../remember.js';
import type { Module, ModuleEdge } from '../../link/module.js';
import type { Project } from '../../link/project.js';
import { TOOL_FACTS } from './tool-facts.js';

export interface ComputedLoad {
  importer: Module;
  /**
   * The offset of the import. It is `undefined` for an unreadable file, which may import anything.
   */
  start: number | undefined;
  hasFixedStart: boolean;
}

const JSON_EXTENSION = '.json';
const JSON_TEMPLATE = /^`[^`]*\.json`\s*\)/;
const MAX_TEMPLATE_LENGTH = 200;

export class ComputedLoads {
  skippedCount = 0;
  /** The key is the extension that the import names, if any, followed by the prefix of the path. */
  private readonly byKey = new Map<string, ComputedLoad[]>();
  private readonly lengths = new Set<number>();

  constructor(project: Project, modules: Module[], skipsComputed: boolean) {
    for (const importer of modules) {
      if (importer.scan?.problem)
        this.add('', '', { importer, start: undefined, hasFixedStart: false });
      for (const edge of importer.edges.filter(({ resolution }) => resolution.reach)) {
        const extensions = new Set(
          loadsOnlyJson(project, edge) ? [JSON_EXTENSION] : ['', extensionIn(edge)],
        );
        for (const reach of edge.resolution.reach ?? []) {
          const load = { importer, start: edge.dependency.start, hasFixedStart: reach !== '' };
          if (skipsComputed && reach === '') this.skippedCount++;
          else for (const extension of extensions) this.add(extension, reach, load);
        }
      }
    }
  }

  /**
   * Returns the imports that may load this absolute path. Each is returned only once, to keep the
   * time linear.
   */
  take(path: string): ComputedLoad[] {
    if (this.byKey.size === 0) return [];
    const name = lastNameOf(path);
    const extension = extensionOfName(name);
    // A loader or a transform can load any file, such as YAML or an image.
    const isPlain = hasKnownType(name) || !TOOL_FACTS.documents.test(name);
    if (!isPlain && !extension) return [];
    const kinds = !isPlain ? [extension] : extension === JSON_EXTENSION ? ['', extension] : [''];
    const keys = kinds.flatMap((kind) =>
      Array.from(this.lengths, (length) => `${kind} ${path.slice(0, length)}`),
    );
    return keys.flatMap((key) => {
      const loads = this.byKey.get(key) ?? [];
      this.byKey.delete(key);
      return loads;
    });
  }

  private add(extension: string, reach: string, load: ComputedLoad): void {
    remember(this.byKey, `${extension} ${reach}`, () => []).push(load);
    this.lengths.add(reach.length);
  }
}

/** Build scripts often require a `package.json` by a template, which can load no source. */
function loadsOnlyJson(
  { scanner }: Project,
  { importer: { file, scan }, dependency }: ModuleEdge,
): boolean {
  if (!scan || dependency.kind !== 'computed') return false;
  try {
    const source = scanner.readAgain(file, scan);
    return JSON_TEMPLATE.test(
      source.toString('latin1', dependency.start - 1, dependency.end + MAX_TEMPLATE_LENGTH),
    );
  } catch {
    // The file has changed since it was scanned, so it may load anything.
    return false;
  }
}

/** The extension that a template ends in. */
function extensionIn({ dependency: { kind, specifier } }: ModuleEdge): string {
  return kind === 'dynamic-glob' ? (/\.\w+(?=$|\?)/.exec(specifier)?.[0] ?? '') : '';
}
