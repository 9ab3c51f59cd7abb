// A project's graph that follows the disk, and the text of the file that is being linted.

import { statSync } from 'node:fs';
import { type FileQuestions, ProjectGraph } from '../project/graph/project-graph.js';

/** The disk is looked at again this often, and only while files are being linted. */
const POLL_INTERVAL_MS = 1500;
/** A file system may give a change a time that is this much too early. */
const CLOCK_SLACK_MS = 20;

/** A stamp changes with the file or the folder. It is empty if that may have changed since it was read. */
function stampOf(path: string, readAt: number): string {
  try {
    const { ctimeMs, mtimeMs, size } = statSync(path);
    const mayBeNewer = ctimeMs > readAt - CLOCK_SLACK_MS && ctimeMs <= Date.now();
    return mayBeNewer ? '' : `${ctimeMs} ${mtimeMs} ${size}`;
  } catch {
    return 'absent';
  }
}

export class WatchedGraph {
  readonly graph: ProjectGraph;
  private stamps = new Map<string, string>();
  private polledAt = Date.now();
  /** Only the linted file has unsaved text, since nothing says when an editor discards another's. */
  private unsavedPath: string | undefined;
  private readonly addedPaths = new Set<string>();

  constructor(readonly root: string) {
    const readAt = Date.now();
    this.graph = ProjectGraph.read(
      { paths: ['.'], entryFiles: [], options: { cwd: root } },
      { keepsBytes: true, findsTestLoads: false },
    );
    this.stampNewInputs(readAt);
  }

  /** With a text, the file is judged by that. Without one, it is judged as it is on the disk. */
  open(path: string, text: string | undefined): FileQuestions | undefined {
    const { graph } = this;
    const readAt = Date.now();
    const changes = new Map<string, Buffer | undefined>();
    const mustList = readAt - this.polledAt >= POLL_INTERVAL_MS && this.poll(changes);
    if (this.unsavedPath !== undefined && (this.unsavedPath !== path || text === undefined)) {
      changes.set(this.unsavedPath, undefined);
      this.unsavedPath = undefined;
    }
    const known = graph.fileAt(path);
    if (text !== undefined && (changes.has(path) || known?.readText() !== text)) {
      changes.set(path, Buffer.from(text));
      this.unsavedPath = path;
    }
    if (known && changes.size === 0 && !mustList) return known;
    if (changes.size > 0) graph.update(changes);
    // The search passes over some folders, such as `.storybook`, whose files ESLint may still lint.
    const isUnknown = !graph.fileAt(path) && !this.addedPaths.has(path);
    if (isUnknown) this.addedPaths.add(path);
    if (mustList || isUnknown) graph.relist(isUnknown ? [path] : []);
    if (changes.size > 0 || mustList || isUnknown) this.stampNewInputs(readAt);
    return graph.fileAt(path);
  }

  /** Adds the files that have changed. Returns whether a folder has. */
  private poll(changes: Map<string, Buffer | undefined>): boolean {
    this.polledAt = Date.now();
    let hasFolderChanged = false;
    for (const [path, stamp] of this.stamps) {
      const current = stampOf(path, this.polledAt);
      if (current === stamp && stamp !== '') continue;
      this.stamps.set(path, current);
      if (path.endsWith('/')) hasFolderChanged = true;
      else changes.set(path, undefined);
    }
    return hasFolderChanged;
  }

  private stampNewInputs(readAt: number): void {
    const { files, folders } = this.graph.listInputs();
    const paths = [...files, ...folders.filter((folder) => folder.length > this.root.length)];
    this.stamps = new Map(
      paths.map((path) => [path, this.stamps.get(path) ?? stampOf(path, readAt)]),
    );
  }
}
