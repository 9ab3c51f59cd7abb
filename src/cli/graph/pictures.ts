// What `--format` draws: the files or their folders, a box round each group, and marked edges.

import { compareTexts } from '../../project/files/paths.js';
import type { CutPlan, GroupReport, ProjectGraph } from '../../project/graph/project-graph.js';
import { remember } from '../../project/remember.js';
import type { Options } from '../arguments.js';
import { escapeControls } from '../terminal.js';
import type { Answer } from './answer.js';
import {
  type Drawing,
  formatDot,
  formatMermaid,
  type Line,
  mermaidWarnings,
} from './picture-formats.js';

type Style = Pick<Line, 'isMarked' | 'label'>;

const MAX_FILES_WITH_PATHS = 12;
const PLAIN: Style = { isMarked: false, label: undefined };
const MARKED: Style = { isMarked: true, label: undefined };

/**
 * Returns the folder with a trailing slash, or `''`. The paths are sorted, so only the first and
 * last are compared.
 */
function commonFolderOf({ files }: GroupReport): string {
  const [first, last] = [files[0], files[files.length - 1]];
  let length = 0;
  while (length < first.length && first[length] === last[length]) length++;
  return first.slice(0, first.slice(0, length).lastIndexOf('/') + 1);
}

/** In a large group, a label is only the file's name, unless that is `index` or is not unique. */
function shortened(paths: string[]): string[] {
  if (paths.length <= MAX_FILES_WITH_PATHS) return paths;
  const names = paths.map((path) => /(?:[^/]*\/(?=index\.[^/]*$))?[^/]*$/.exec(path)?.[0] ?? path);
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return names.map((name, index) => (counts.get(name) === 1 ? name : paths[index]));
}

class Picture {
  /** Maps the path of each node to the nodes that it imports. */
  private readonly nodes = new Map<string, Map<string, Style>>();
  private readonly depth: number | undefined;

  constructor(
    private readonly groups: GroupReport[],
    private readonly options: Options,
  ) {
    this.depth = options.collapse === undefined ? undefined : Number(options.collapse);
    for (const group of groups)
      for (const [from, to] of group.listEdges()) this.setEdge(from, to, PLAIN);
  }

  addNode(file: string): Map<string, Style> {
    return remember(this.nodes, this.nodeOf(file), () => new Map());
  }

  /**
   * Adds an edge that lies outside all groups. It is not drawn if both ends collapse into one
   * folder.
   */
  addEdge(from: string, to: string): void {
    const targets = this.addNode(from);
    const isInner = this.addNode(to) === targets && this.depth !== undefined;
    if (!isInner && !targets.has(this.nodeOf(to))) this.setEdge(from, to, PLAIN);
  }

  setEdge(from: string, to: string, style: Style): void {
    this.addNode(to);
    // An edge between folders stands for many, so no one label fits it.
    const isMerged = style.isMarked && this.depth !== undefined;
    this.addNode(from).set(this.nodeOf(to), isMerged ? MARKED : style);
  }

  /** Marks what the text of `--circular` shows for each group that can fail. */
  markVerdicts(): void {
    for (const verdict of this.groups.map((group) => group.findVerdict())) {
      const read =
        verdict.kind === 'fails' ? verdict.error : verdict.kind === 'fragile' && verdict.read;
      if (!read) continue;
      const { name } = read.record;
      const label = escapeControls(name === null ? 'requires early' : `reads ${name}`);
      const pairs = read.findPairs().filter(([from]) => this.nodes.has(this.nodeOf(from)));
      for (const [index, [from, to]] of pairs.entries())
        this.setEdge(from, to, index < pairs.length - 1 ? MARKED : { isMarked: true, label });
    }
  }

  answer(): Answer {
    const drawing = this.layOut();
    if (this.options.format === 'dot') return { output: formatDot(drawing) };
    const text = [...formatMermaid(drawing)].join('');
    return { output: [text], notices: mermaidWarnings(drawing, text) };
  }

  private layOut(): Drawing {
    const labels = [...this.nodes.keys()].sort(compareTexts);
    const indexes = new Map(labels.map((path, index) => [path, index]));
    const indexOf = (path: string): number => indexes.get(path) as number;
    const lines = labels.flatMap((path, from) =>
      Array.from(this.nodes.get(path) ?? [], ([to, style]) => ({
        from,
        to: indexOf(to),
        ...style,
      })).sort((first, second) => first.to - second.to),
    );
    const boxes = (this.depth === undefined ? this.groups : []).map((group) => {
      const folder = commonFolderOf(group);
      const nodes = group.files.map(indexOf);
      const short = shortened(nodes.map((node) => labels[node].slice(folder.length)));
      for (const [index, node] of nodes.entries()) labels[node] = short[index];
      return { label: escapeControls(folder.slice(0, -1) || '.'), nodes };
    });
    return { labels: labels.map(escapeControls), boxes, lines };
  }

  /** The file itself, or with `--collapse` the folder that stands for it. */
  private nodeOf(file: string): string {
    if (this.depth === undefined) return file;
    const steps = file.split('/').slice(0, -1);
    return steps.slice(0, steps.lastIndexOf('..') + 1 + this.depth).join('/') || '.';
  }
}

export function drawGroups(groups: GroupReport[], options: Options): Answer {
  const picture = new Picture(groups, options);
  picture.markVerdicts();
  return picture.answer();
}

export function drawCuts(groups: GroupReport[], plans: CutPlan[], options: Options): Answer {
  const picture = new Picture(groups, options);
  for (const { record } of plans.flatMap(({ cuts }) => cuts))
    picture.setEdge(
      record.file,
      record.target,
      record.instead ? MARKED : { isMarked: true, label: 'remove' },
    );
  return picture.answer();
}

/** Draws all edges, and highlights those within groups. */
export function drawProject(graph: ProjectGraph, groups: GroupReport[], options: Options): Answer {
  const picture = new Picture(groups, options);
  for (const group of groups)
    for (const [from, to] of group.listEdges()) picture.setEdge(from, to, MARKED);
  picture.markVerdicts();
  for (const { file, listTargets } of graph.listFiles()) {
    picture.addNode(file);
    for (const to of listTargets(false)) picture.addEdge(file, to);
  }
  return picture.answer();
}
