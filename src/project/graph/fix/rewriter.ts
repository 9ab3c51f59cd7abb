// Rewrites import statements so that they take their names from past a barrel.

import { isUtf8 } from 'node:buffer';
import { inspect } from '../../../api/inspect.js';
import type { InspectResult } from '../../../types/inspect.js';
import type { StaticImport } from '../../../types/scan.js';
import { decodeFile, startsAsUtf8 } from '../../files/encoding.js';
import { withoutQueryMarks } from '../../files/paths.js';
import { magicString } from '../../libraries.js';
import { remember } from '../../remember.js';
import { findSpecifier } from '../../resolve/spelling.js';
import { compilerOptionsOf, type Module, type ModuleEdge } from '../link/module.js';
import type { Project } from '../link/project.js';
import { keepsMarkedNames, keepsUnusedNames } from '../scan/erasure.js';
import type { Scan } from '../scan/scanner.js';
import type { Destination, Redirects } from './redirects.js';
import { type Item, quoted, readStatement, type Statement, writeStatements } from './statement.js';

const BYTE_ORDER_MARK = '\ufeff';

export interface Rewrite {
  readonly original: Statement;
  readonly statements: string[];
}

interface Source {
  /** It has no byte-order mark, as the offsets of `result` do not count one. */
  readonly text: string;
  readonly result: InspectResult;
}

/** The order in which the barrels would have evaluated two modules. */
function inBarrelOrder({ route: first }: Destination, { route: second }: Destination): number {
  const index = first.findIndex((edge, at) => edge !== second[at]);
  if (index < 0 || index >= second.length) return first.length - second.length;
  return first[index].dependency.start - second[index].dependency.start;
}

export class Rewriter {
  private readonly sources = new Map<Module, Source>();
  private readonly rewrites = new Map<ModuleEdge, [Rewrite | undefined]>();

  constructor(
    private readonly project: Project,
    private readonly redirects: Redirects,
  ) {}

  /** The file's bytes as they were scanned. */
  readBytes({ file, scan }: Module): Buffer {
    return scan?.bytes ?? this.project.scanner.texts.read(file.path);
  }

  /** Whether the file can be written back with no other byte changed. */
  isEditable(module: Module): boolean {
    const bytes = this.readBytes(module);
    return startsAsUtf8(bytes) && isUtf8(bytes);
  }

  /** How the importer of an edge names a destination, if some specifier resolves to it. */
  specifierFor(edge: ModuleEdge, { module, via, isExternal }: Destination): string | undefined {
    const { resolver } = this.project;
    const { importer, dependency, targets } = edge;
    const written = via.dependency.specifier;
    if (via === edge) return written;
    if (isExternal || !module) {
      const [{ status, targets: files }] = resolver.resolveAll(importer.file, importer.config, [
        { ...dependency, specifier: written },
      ]);
      return status === via.resolution.status && files[0] === via.resolution.targets[0]
        ? written
        : undefined;
    }
    // A declaration file is found only for a type.
    const example = {
      dependency: { ...dependency, typeOnly: via.dependency.typeOnly },
      file: targets[0].file,
    };
    const path = findSpecifier(resolver, importer, module.file, example, via.dependency);
    return path && path + (/\?.*/s.exec(written)?.[0] ?? '');
  }

  /** It gives nothing if one of the names has no specifier. */
  rewrite(edge: ModuleEdge): Rewrite | undefined {
    return remember(this.rewrites, edge, () => [this.rewriteAnew(edge)])[0];
  }

  /** The whole new text of a file, with any byte-order mark. The edges are its own. */
  apply(module: Module, edges: readonly ModuleEdge[]): string {
    const edited = new (magicString())(this.sourceOf(module).text);
    for (const edge of edges) {
      const { original, statements } = this.rewrite(edge) as Rewrite;
      edited.overwrite(original.start, original.end, statements.join(original.newLine));
    }
    const hasMark = this.readBytes(module).toString('utf8', 0, 3) === BYTE_ORDER_MARK;
    return (hasMark ? BYTE_ORDER_MARK : '') + edited.toString();
  }

  private sourceOf(module: Module): Source {
    return remember(this.sources, module, () => {
      const text = decodeFile(this.project.scanner.readAgain(module.file, module.scan as Scan));
      return { text, result: inspect(text, { filename: withoutQueryMarks(module.file.name) }) };
    });
  }

  private requestOf({ importer, dependency }: ModuleEdge): StaticImport {
    const start = this.project.readPositions(importer).indexAt(dependency.start);
    return this.sourceOf(importer).result.imports.find(
      (request) => request.start === start,
    ) as StaticImport;
  }

  /** The `with { … }` of an import, with the space before it. */
  private attributesOf(edge: ModuleEdge): string {
    const { end, importEnd } = this.requestOf(edge);
    return this.sourceOf(edge.importer)
      .text.slice(end + 1, importEnd)
      .replace(/^\s*\/\*[\s\S]*?\*\//, '');
  }

  private rewriteAnew(edge: ModuleEdge): Rewrite | undefined {
    const { importer, dependency } = edge;
    const { text, result } = this.sourceOf(importer);
    const original = readStatement(text, result, this.requestOf(edge));
    if (original.items.some(({ importName }) => importName === null)) return undefined;
    const moves = original.items
      .map((item) => ({
        item,
        destination: this.redirects.destinationOf(edge, item.importName as string),
      }))
      .sort((first, second) => inBarrelOrder(first.destination, second.destination));
    const bySource = new Map<string, Item[]>();
    for (const { item, destination } of moves) {
      const specifier = this.specifierFor(edge, destination);
      if (specifier === undefined) return undefined;
      const attributes = destination.module?.scan ? '' : this.attributesOf(destination.via);
      remember(bySource, quoted(specifier, original) + attributes, () => []).push({
        ...item,
        importName: destination.name,
      });
    }

    const [[source, items]] = bySource;
    const isOnlySpecifier =
      bySource.size === 1 &&
      moves.every(({ item, destination }) => item.importName === destination.name);
    if (isOnlySpecifier && items.length > 0) {
      const { start, end, request } = original;
      return {
        original,
        statements: [
          text.slice(start, request.start - 1) + source + text.slice(request.end + 1, end),
        ],
      };
    }
    // Some compilers keep a statement that has only types, and would then load a module for it.
    const options = compilerOptionsOf(importer);
    const keepsTypes =
      keepsMarkedNames(importer.file.name, options, dependency.specifier) ||
      keepsUnusedNames(importer.file.name, options);
    const statements = [...bySource].flatMap(([from, own]) =>
      writeStatements(
        original,
        own,
        from,
        dependency.typeOnly || (keepsTypes && own.every(({ isType }) => isType)),
      ),
    );
    return { original, statements };
  }
}
