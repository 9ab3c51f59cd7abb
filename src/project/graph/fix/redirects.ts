// Where the names of an import could be taken from in place of a barrel, or why they cannot be.

import type { Folder } from '../../files/disk.js';
import { isRelative } from '../../files/paths.js';
import { remember } from '../../remember.js';
import type { Definitions } from '../link/definitions.js';
import type { Arc } from '../link/groups.js';
import { isDeclaration } from '../link/loading.js';
import { edgeAt, type Module, type ModuleEdge, pathOf } from '../link/module.js';
import type { Project } from '../link/project.js';
import { ALL_NAMES, type ImportRecord } from '../scan/scan-names.js';

/** With a query or a loader, a bundler makes another module of the file. */
const BUNDLER_SYNTAX = /[?!]/;
/** A longer chain of barrels is followed only this far. */
const MAX_BARRELS = 100;

export interface Destination {
  /** There is none for a package outside the project. */
  readonly module: Module | undefined;
  /** The name there, or `null` for the module's namespace. */
  readonly name: string | null;
  /** The edge that leads there: a barrel's, or the import itself if the name stays. */
  readonly via: ModuleEdge;
  /** The barrels' edges on the way there. */
  readonly route: readonly ModuleEdge[];
  /** It lies in another package, so it is named as the barrel names it. */
  readonly isExternal: boolean;
}

export interface Redirect {
  readonly edge: ModuleEdge;
  readonly record: ImportRecord;
  /** One for each of the record's names. */
  readonly destinations: readonly Destination[];
}

/** Why an import of re-exported names stays as it is. */
export interface Obstacle {
  readonly reason: string;
}

export class Redirects {
  private readonly known = new Map<ModuleEdge, [Redirect | Obstacle | undefined]>();
  private readonly packages = new Map<Folder, Folder>();
  private readonly impurities = new Map<Module, string>();

  constructor(
    private readonly project: Project,
    private readonly definitions: Definitions,
  ) {}

  /** It gives nothing if the target is no barrel for these names. */
  of(edge: ModuleEdge): Redirect | Obstacle | undefined {
    return remember(this.known, edge, () => [this.find(edge)])[0];
  }

  /** One for each edge, if they can all be redirected. */
  ofArc({ edges }: Arc): Redirect[] | undefined {
    const redirects = edges.map((edge) => this.of(edge));
    return redirects.every((one) => one !== undefined && 'edge' in one) ? redirects : undefined;
  }

  /** Follows a name for as long as the barrels on the way may be bypassed. */
  destinationOf(edge: ModuleEdge, importedName: string): Destination {
    const home = this.packageOf(edge.importer.file.folder);
    let found: Destination = {
      module: edge.targets[0],
      name: importedName,
      via: edge,
      route: [],
      isExternal: false,
    };
    while (
      found.module &&
      found.name !== null &&
      !found.isExternal &&
      found.route.length < MAX_BARRELS
    ) {
      const { module, via } = found;
      if (
        BUNDLER_SYNTAX.test(via.dependency.specifier) ||
        this.packageOf(module.file.folder) !== home
      )
        break;
      const next = this.reexportOf(module, found.name);
      if (!next || this.impurityOf(module)) break;
      const { targets, resolution, dependency } = next.edge;
      const [target] = targets;
      const isExternal = !target || this.packageOf(target.file.folder) !== home;
      const isLost =
        targets.length > 1 || resolution.status === 'missing' || dependency.specifier.includes('!');
      if (isLost || target === edge.importer || (isExternal && isRelative(dependency.specifier)))
        break;
      found = {
        module: target,
        name: next.name,
        via: next.edge,
        route: [...found.route, next.edge],
        isExternal,
      };
    }
    return found;
  }

  private find(edge: ModuleEdge): Redirect | Obstacle | undefined {
    const { importer, targets, dependency } = edge;
    const [barrel] = targets;
    const record = isDeclaration(edge)
      ? this.project.scanNames(importer)?.imports.get(dependency.start)
      : undefined;
    if (targets.length !== 1 || barrel === importer) return undefined;
    if (!record || record.isRequire || record.names.includes(ALL_NAMES)) {
      const reexportsOnly =
        this.project.scanNames(barrel)?.stars.length && !this.impurityOf(barrel);
      const isTaken = dependency.kind !== 'reexport' && reexportsOnly;
      return isTaken
        ? { reason: `it takes all of ${pathOf(barrel)} at once, and not names from it` }
        : undefined;
    }
    if (record.hasPhase || !record.names.some((name) => this.reexportOf(barrel, name)))
      return undefined;
    const destinations = record.names.map((name) => this.destinationOf(edge, name));
    const stuck = destinations.find(({ module }) => module === barrel);
    return stuck
      ? { reason: this.whyStuck(edge, stuck.name as string) }
      : { edge, record, destinations };
  }

  private whyStuck({ importer, targets: [barrel] }: ModuleEdge, name: string): string {
    const path = pathOf(barrel);
    if (this.packageOf(barrel.file.folder) !== this.packageOf(importer.file.folder))
      return `${path} is in another package`;
    const next = this.reexportOf(barrel, name);
    if (!next) return `${name} is not re-exported from a known file by ${path}`;
    if (next.edge.targets[0] === importer) return `the file itself defines ${name}`;
    return this.impurityOf(barrel) || `${name} comes from another package, or from no single file`;
  }

  /** The import or the re-export by which a module gets one of its exports. */
  private reexportOf(
    module: Module,
    name: string,
  ): { edge: ModuleEdge; name: string | null } | undefined {
    const { definitions } = this;
    const names = this.project.scanNames(module);
    if (!names || names.isCommonjs) return undefined;
    const own = names.exports.get(name);
    const record = own === 'type' ? names.reexportedTypes.get(name) : own;
    if (record && 'from' in record) {
      const edge = edgeAt(module, record.from);
      return edge && { edge, name: record.importName };
    }
    const exporter =
      own === undefined && names.stars.length > 0
        ? definitions.findStarExporter(module, name)
        : undefined;
    const edge = exporter && definitions.findStarEdge(module, name, exporter);
    return edge && { edge, name };
  }

  /** What a barrel does besides re-exporting, which its importers may rely on. It is empty if nothing. */
  private impurityOf(barrel: Module): string {
    return remember(this.impurities, barrel, () => {
      const names = this.project.scanNames(barrel);
      if (
        !names ||
        names.code.runsCode ||
        barrel.edges.some(({ dependency }) => dependency.kind === 'script') ||
        /\.(?:vue|svelte|astro|mdx)$/.test(barrel.file.name)
      )
        return `${pathOf(barrel)} runs code of its own`;
      const hasBareImport = [...names.imports.values()].some(
        ({ isErased, isReexported, names: taken, isBare }) =>
          !isErased && !isReexported && (isBare || taken.length > 0),
      );
      return hasBareImport
        ? `${pathOf(barrel)} has an import that it does not re-export, which may have side effects`
        : '';
    });
  }

  /** Nx marks a library with a `project.json`, and may give it no `package.json`. */
  private packageOf(folder: Folder): Folder {
    return remember(this.packages, folder, () => {
      const isRoot = ['package.json', 'project.json', 'deno.json'].some((name) =>
        folder.file(name),
      );
      return isRoot || !folder.parent ? folder : this.packageOf(folder.parent);
    });
  }
}
