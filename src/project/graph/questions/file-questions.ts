// What a linter asks about one file. Offsets count UTF-16 code units, from after any byte-order mark.

import { decodeFile } from '../../files/encoding.js';
import type { FileProblem } from '../../files/file-problem.js';
import { mayLoad } from '../link/loading.js';
import { type Module, type ModuleEdge, pathOf } from '../link/module.js';
import type { Simulation } from '../simulate/simulation.js';
import { findCyclicImports } from './cycles.js';
import { type LoadErrorReport, reportLoadError } from './load-errors.js';

export interface Span {
  readonly start: number;
  readonly end: number;
}

export class FileQuestions {
  constructor(
    private readonly simulation: Simulation,
    private readonly module: Module,
  ) {}

  /** The text that the graph has for the file, if it could be read and decoded. */
  readText(): string | undefined {
    const bytes = this.module.scan?.bytes;
    try {
      return bytes && decodeFile(bytes);
    } catch {
      return undefined;
    }
  }

  /** Each import that is part of a cycle, with the files of a shortest path from its target back. */
  findCyclicImports(): (Span & { pathBack: string[] })[] {
    const group = this.simulation.findGroupOf(this.module);
    const found = group ? findCyclicImports(group, this.module) : [];
    return found
      .sort((first, second) => first.edge.dependency.start - second.edge.dependency.start)
      .map(({ edge, pathBack }) => ({ ...this.spanOf(edge), pathBack: pathBack.map(pathOf) }));
  }

  findLoadErrors(): (Span & { error: LoadErrorReport })[] {
    const { simulation, module } = this;
    const { project } = simulation;
    const failures = simulation.findLoadFailures(() => simulation.findEntryPoints());
    return failures.flatMap((failure) => {
      if (failure.reader !== module) return [];
      const start = project.readPositions(module).indexAt(failure.start);
      const edge = module.edges.find(({ dependency }) => dependency.start === failure.start);
      const root = failure.name?.split('.')[0] ?? '';
      return {
        ...(edge ? this.spanOf(edge) : { start, end: start + root.length }),
        error: reportLoadError(project, failure),
      };
    });
  }

  /** Why the file itself could not be read, if it could not. */
  findProblem(): FileProblem | undefined {
    return this.simulation.project.problemOf(this.module);
  }

  /** Each import of a file that could not be read, through which a cycle may be hidden. */
  findUnreadImports(): (Span & { file: string; problem: FileProblem })[] {
    const { project } = this.simulation;
    const isUnread = ({ targets }: ModuleEdge): boolean =>
      targets.some((target) => project.hasFailed(target));
    return this.module.edges
      .filter(isUnread)
      .filter(mayLoad)
      .flatMap((edge) =>
        edge.targets.flatMap((target) => {
          const problem = target === this.module ? undefined : project.problemOf(target);
          return problem ? { ...this.spanOf(edge), file: pathOf(target), problem } : [];
        }),
      );
  }

  private spanOf({ dependency: { start, end } }: ModuleEdge): Span {
    const positions = this.simulation.project.readPositions(this.module);
    return { start: positions.indexAt(start), end: positions.indexAt(end) };
  }
}
