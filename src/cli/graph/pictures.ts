// What `--format` draws: the files or their folders, a box round each group, and marked edges.

import { compareTexts } from '../../project/files/paths.js';
import type { Module } from '../../project/graph/link/module.js';
import type { Project } from '../../project/graph/link/project.js';
import type { CutPlan } from '../../project/graph/questions/cuts.js';
import { importsTo, verdictOn } from '../../project/graph/questions/early-reads.js';
import type { Group } from '../../project/graph/questions/groups.js';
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

/** With a closing slash, or empty. The paths are in order, so the first and the last decide. */
function commonFolderOf({ modules }: Group): string {
  const [first, last] = [modules[0].path, modules[modules.length - 1].path];
  let length = 0;
  while (length < first.length && first[length] === last[length]) length++;
  return first.slice(0, first.slice(0, length).lastIndexOf('/') + 1);
}

/** In a large group, a file has only its name, unless that is an index's or is another's too. */
function shortened(paths: string[]): string[] {
  if (paths.length <= MAX_FILES_WITH_PATHS) return paths;
  const names = paths.map((path) => /(?:[^/]*\/(?=index\.[^/]*$))?[^/]*$/.exec(path)?.[0] ?? path);
  const counts = new Map<string, number>();
  for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
  return names.map((name, index) => (counts.get(name) === 1 ? name : paths[index]));
}

class Picture {
  /** From the path of each node to those that it leads to. */
  private readonly nodes = new Map<string, Map<string, Style>>();
  private readonly depth: number | undefined;

  constructor(
    private readonly groups: Group[],
    private readonly options: Options,
  ) {
    this.depth = options.collapse === undefined ? undefined : Number(options.collapse);
    for (const { arcs } of groups)
      for (const { from, to } of arcs.flat()) this.setEdge(from, to, PLAIN);
  }

  addNode(module: Module): Map<string, Style> {
    return remember(this.nodes, this.pathOf(module), () => new Map());
  }

  /** For an edge outside the groups, which is not drawn within one folder. */
  addEdge(from: Module, to: Module): void {
    const targets = this.addNode(from);
    const isInner = this.addNode(to) === targets && this.depth !== undefined;
    if (!isInner && !targets.has(this.pathOf(to))) this.setEdge(from, to, PLAIN);
  }

  setEdge(from: Module, to: Module, style: Style): void {
    this.addNode(to);
    // An edge between folders stands for many, so no one label fits it.
    const isMerged = style.isMarked && this.depth !== undefined;
    this.addNode(from).set(this.pathOf(to), isMerged ? MARKED : style);
  }

  /** Marks what the text of `--circular` shows for each group that can fail. */
  markVerdicts(): void {
    for (const [read] of this.groups.map((group) => verdictOn(group).reads)) {
      if (!read) continue;
      for (const { from, to } of importsTo(read)) this.setEdge(from, to, MARKED);
      const label = escapeControls(read.name === null ? 'requires early' : `reads ${read.name}`);
      this.setEdge(read.reader, read.target, { isMarked: true, label });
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
      const nodes = group.modules.map(({ path }) => indexOf(path));
      const short = shortened(nodes.map((node) => labels[node].slice(folder.length)));
      for (const [index, node] of nodes.entries()) labels[node] = short[index];
      return { label: escapeControls(folder.slice(0, -1) || '.'), nodes };
    });
    return { labels: labels.map(escapeControls), boxes, lines };
  }

  private pathOf({ file }: Module): string {
    if (this.depth === undefined) return file.shownPath;
    const steps = file.folder.shownPath.split('/').slice(0, -1);
    return steps.slice(0, steps.lastIndexOf('..') + 1 + this.depth).join('/') || '.';
  }
}

export function drawGroups(groups: Group[], options: Options): Answer {
  const picture = new Picture(groups, options);
  picture.markVerdicts();
  return picture.answer();
}

export function drawCuts(plans: CutPlan[], options: Options): Answer {
  const picture = new Picture(
    plans.map(({ group }) => group),
    options,
  );
  for (const { cuts } of plans)
    for (const { arc, instead } of cuts)
      picture.setEdge(arc.from, arc.to, instead ? MARKED : { isMarked: true, label: 'remove' });
  return picture.answer();
}

/** Among all other edges, those of the groups stand out. */
export function drawProject(project: Project, groups: Group[], options: Options): Answer {
  const picture = new Picture(groups, options);
  for (const { arcs } of groups)
    for (const { from, to } of arcs.flat()) picture.setEdge(from, to, MARKED);
  picture.markVerdicts();
  for (const module of project.modules) {
    picture.addNode(module);
    for (const { targets } of module.edges) for (const to of targets) picture.addEdge(module, to);
  }
  return picture.answer();
}
