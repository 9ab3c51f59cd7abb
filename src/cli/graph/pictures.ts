// Draws a graph in the languages of Graphviz and of Mermaid.

import { compareTexts } from '../../project/files/paths.js';
import type { Module } from '../../project/graph/link/module.js';
import type { Project } from '../../project/graph/link/project.js';
import type { Group } from '../../project/graph/questions/groups.js';
import type { Options } from '../arguments.js';
import { escapeControls } from '../terminal.js';
import type { Answer } from './answer.js';

const CYCLE_COLOUR = '#d1242f';
/** Beyond this, Mermaid draws an error unless its settings are changed. */
const MAX_MERMAID_EDGES = 500;

/** Nodes are named by their index, so that a file's name is only ever a label. */
interface Line {
  from: number;
  to: number;
  isInCycle: boolean;
}

class Picture {
  /** From the label of each node to those that it leads to, and whether each edge is in a cycle. */
  private readonly nodes = new Map<string, Map<string, boolean>>();

  constructor(private readonly depth: number | undefined) {}

  addNode(module: Module): Map<string, boolean> {
    const label = this.labelOf(module);
    const targets = this.nodes.get(label) ?? new Map();
    this.nodes.set(label, targets);
    return targets;
  }

  /** An edge within one folder is drawn only if it is in a cycle. */
  addEdge(from: Module, to: Module, isInCycle: boolean): void {
    const targets = this.addNode(from);
    const isInner = this.addNode(to) === targets && this.depth !== undefined;
    const label = this.labelOf(to);
    if (isInCycle || !(isInner || targets.has(label))) targets.set(label, isInCycle);
  }

  layOut(): { labels: string[]; lines: Line[] } {
    const labels = [...this.nodes.keys()].sort(compareTexts);
    const indexes = new Map(labels.map((label, index) => [label, index]));
    const lines = labels.flatMap((label, from) =>
      Array.from(this.nodes.get(label) ?? [], ([target, isInCycle]) => ({
        from,
        to: indexes.get(target) as number,
        isInCycle,
      })).sort((first, second) => first.to - second.to),
    );
    return { labels: labels.map(escapeControls), lines };
  }

  private labelOf({ file }: Module): string {
    if (this.depth === undefined) return file.shownPath;
    const steps = file.folder.shownPath.split('/').slice(0, -1);
    return steps.slice(0, steps.lastIndexOf('..') + 1 + this.depth).join('/') || '.';
  }
}

function* formatDot(labels: string[], lines: Line[]): Generator<string> {
  yield 'digraph {\n  rankdir=LR\n  node [shape=box, style=rounded, fontname="Helvetica"]\n';
  for (const [index, label] of labels.entries())
    yield `  n${index} [label="${label.replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;')}"]\n`;
  for (const { from, to, isInCycle } of lines)
    yield `  n${from} -> n${to}${isInCycle ? ` [color="${CYCLE_COLOUR}", penwidth=2]` : ''}\n`;
  yield '}\n';
}

/** A label may hold HTML and Markdown, so each mark that could start either is written as a code. */
function mermaidText(label: string): string {
  return label.replace(
    /[!-,:-@[-^`{-~]|(?<![a-z\d])_|_(?![a-z\d])/gi,
    (mark) => `#${mark.charCodeAt(0)};`,
  );
}

function* formatMermaid(labels: string[], lines: Line[]): Generator<string> {
  yield 'flowchart LR\n';
  for (const [index, label] of labels.entries()) yield `  n${index}["${mermaidText(label)}"]\n`;
  for (const { from, to, isInCycle } of lines)
    yield `  n${from} ${isInCycle ? '==>' : '-->'} n${to}\n`;
  const marked = lines.flatMap(({ isInCycle }, index) => (isInCycle ? index : []));
  if (marked.length > 0) yield `  linkStyle ${marked.join(',')} stroke:${CYCLE_COLOUR}\n`;
}

function draw(groups: Group[], options: Options, addRest?: (picture: Picture) => void): Answer {
  const { format, collapse } = options;
  const picture = new Picture(collapse === undefined ? undefined : Number(collapse));
  for (const { from, to } of groups.flatMap(({ arcs }) => arcs.flat()))
    picture.addEdge(from, to, true);
  addRest?.(picture);
  const { labels, lines } = picture.layOut();
  if (format === 'dot') return { output: formatDot(labels, lines) };
  const warning = `Mermaid draws at most ${MAX_MERMAID_EDGES} edges by default, and this has ${lines.length}; try --collapse or --format dot`;
  return {
    output: formatMermaid(labels, lines),
    notices: lines.length > MAX_MERMAID_EDGES ? [warning] : [],
  };
}

export function drawGroups(groups: Group[], options: Options): Answer {
  return draw(groups, options);
}

export function drawProject(project: Project, groups: Group[], options: Options): Answer {
  return draw(groups, options, (picture) => {
    for (const module of project.modules) {
      picture.addNode(module);
      for (const { targets } of module.edges)
        for (const to of targets) picture.addEdge(module, to, false);
    }
  });
}
