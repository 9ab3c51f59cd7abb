// Writes a picture in the languages of Graphviz and of Mermaid.

const RED = '#d1242f';
const GREY = '#8c959f';
/** Beyond either of these, Mermaid draws an error unless its settings are changed. */
const MAX_MERMAID_EDGES = 500;
const MAX_MERMAID_LENGTH = 50_000;

/** Nodes are identified by their index, so that a file name appears only in a label. */
export interface Line {
  from: number;
  to: number;
  isMarked: boolean;
  label: string | undefined;
}

export interface Drawing {
  labels: string[];
  boxes: { label: string; nodes: number[] }[];
  lines: Line[];
}

function dotText(label: string): string {
  return `"${label.replace(/["\\]/g, '\\$&').replaceAll('&', '&amp;')}"`;
}

export function* formatDot({ labels, boxes, lines }: Drawing): Generator<string> {
  yield 'digraph {\n  rankdir=LR\n  graph [fontname="Helvetica", nodesep=0.12, ranksep=0.4]\n';
  yield '  node [shape=box, style=rounded, fontname="Helvetica", height=0.3]\n';
  yield `  edge [color="${GREY}", fontname="Helvetica", fontcolor="${RED}"]\n`;
  for (const [index, label] of labels.entries()) yield `  n${index} [label=${dotText(label)}]\n`;
  for (const [index, { label, nodes }] of boxes.entries()) {
    yield `  subgraph cluster_${index} {\n    label=${dotText(label)}\n`;
    for (const node of nodes) yield `    n${node}\n`;
    yield '  }\n';
  }
  for (const { from, to, isMarked, label } of lines) {
    const text = label === undefined ? '' : `, label=${dotText(label)}`;
    yield `  n${from} -> n${to}${isMarked ? ` [color="${RED}", penwidth=2${text}]` : ''}\n`;
  }
  yield '}\n';
}

/**
 * Mermaid reads HTML and Markdown in a label, so their special characters are escaped as entities.
 */
function mermaidText(label: string): string {
  return label.replace(
    /[!-,:-@[-^`{-~]|(?<![a-z\d])_|_(?![a-z\d])/gi,
    (mark) => `#${mark.charCodeAt(0)};`,
  );
}

export function* formatMermaid({ labels, boxes, lines }: Drawing): Generator<string> {
  yield 'flowchart LR\n';
  for (const [index, label] of labels.entries()) yield `  n${index}["${mermaidText(label)}"]\n`;
  for (const [index, { label, nodes }] of boxes.entries()) {
    yield `  subgraph g${index}["${mermaidText(label)}"]\n`;
    for (const node of nodes) yield `    n${node}\n`;
    yield '  end\n';
  }
  for (const { from, to, isMarked, label } of lines) {
    const text = label === undefined ? '' : `|"${mermaidText(label)}"|`;
    yield `  n${from} ${isMarked ? '==>' : '-->'}${text} n${to}\n`;
  }
  const marked = lines.flatMap(({ isMarked }, index) => (isMarked ? index : []));
  if (marked.length > 0) yield `  linkStyle ${marked.join(',')} stroke:${RED}\n`;
}

export function mermaidWarnings({ lines }: Drawing, text: string): string[] {
  const limits = [
    [MAX_MERMAID_EDGES, lines.length, 'edges'],
    [MAX_MERMAID_LENGTH, text.length, 'characters'],
  ] as const;
  return limits
    .filter(([limit, count]) => count > limit)
    .map(
      ([limit, count, unit]) =>
        `Mermaid draws at most ${limit} ${unit} by default, and this has ${count}; try --collapse or --format dot`,
    );
}
