// The editor. CodeMirror draws only the lines in view, so a long file is as smooth as a short one.

import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { StateEffect, StateField } from '@codemirror/state';
import {
  Decoration,
  type DecorationSet,
  EditorView,
  keymap,
  lineNumbers,
  placeholder,
} from '@codemirror/view';
import type { Range } from './ranges.js';

const setMarks = StateEffect.define<DecorationSet>();

/** Until the next result comes, the marks move with the text. */
const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (current, { effects, changes }) =>
    effects.find((effect) => effect.is(setMarks))?.value ?? current.map(changes),
  provide: (field) => EditorView.decorations.from(field),
});

export class Editor {
  private readonly view: EditorView;

  constructor(parent: HTMLElement, onChange: () => void) {
    this.view = new EditorView({
      parent,
      extensions: [
        lineNumbers(),
        history(),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        placeholder('Paste a source, or drop a file'),
        marks,
        EditorView.contentAttributes.of({ 'aria-label': 'Source' }),
        EditorView.updateListener.of(({ docChanged }) => docChanged && queueMicrotask(onChange)),
        // The page opens a dropped file, where the editor would insert it.
        EditorView.domEventHandlers({ drop: (event) => Boolean(event.dataTransfer?.files.length) }),
      ],
    });
  }

  get length(): number {
    return this.view.state.doc.length;
  }

  get text(): string {
    return this.view.state.doc.toString();
  }

  set text(insert: string) {
    this.view.dispatch({
      changes: { from: 0, to: this.length, insert },
      selection: { anchor: 0 },
      scrollIntoView: true,
    });
  }

  select(start: number, end: number): void {
    const [anchor, head] = [start, end].map((offset) => Math.min(offset, this.length));
    this.view.dispatch({ selection: { anchor, head }, scrollIntoView: true });
    this.view.focus();
  }

  paint(ranges: Range[]): void {
    const decorations = ranges
      .filter(({ start, end }) => start >= 0 && start < end && end <= this.length)
      .map(({ start, end, className }) =>
        Decoration.mark({ tagName: 'mark', class: className }).range(start, end),
      );
    this.view.dispatch({ effects: setMarks.of(Decoration.set(decorations, true)) });
  }
}
