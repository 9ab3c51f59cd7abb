// The editor. CodeMirror draws only the lines in view, so a long file is as smooth as a short one.

import { defaultKeymap, history, historyKeymap } from '@codemirror/commands';
import { EditorState, StateEffect, StateField } from '@codemirror/state';
import {
  Decoration,
  type DecorationSet,
  drawSelection,
  EditorView,
  keymap,
  lineNumbers,
  placeholder,
  type ViewUpdate,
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

/** Whether the user has pasted over all of the text, or deleted it. */
function isReplacedByUser({ transactions, changes, startState }: ViewUpdate): boolean {
  let isWhole = false;
  changes.iterChangedRanges((from, to) => {
    isWhole ||= from === 0 && to === startState.doc.length;
  });
  return (
    isWhole && transactions.some((one) => one.isUserEvent('input') || one.isUserEvent('delete'))
  );
}

export class Editor {
  private readonly view: EditorView;

  constructor(parent: HTMLElement, onChange: (isReplaced: boolean) => void) {
    this.view = new EditorView({
      parent,
      extensions: [
        // A carriage return stays in the text, so that the offsets are those of the file.
        EditorState.lineSeparator.of('\n'),
        // The selection shows even while a record has the focus.
        drawSelection(),
        lineNumbers(),
        history(),
        keymap.of([...defaultKeymap, ...historyKeymap]),
        placeholder('Paste a source, or drop a file'),
        marks,
        EditorView.contentAttributes.of({ 'aria-label': 'Source' }),
        EditorView.updateListener.of((update) => {
          if (update.docChanged) queueMicrotask(() => onChange(isReplacedByUser(update)));
        }),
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

  /** A key press leaves the focus where it is, or the next one would overwrite the selection. */
  select(start: number, end: number, cause: MouseEvent): void {
    const [anchor, head] = [start, end].map((offset) => Math.min(offset, this.length));
    this.view.dispatch({ selection: { anchor, head }, scrollIntoView: true });
    const isKeyPress = cause.detail === 0;
    if (!isKeyPress) this.view.focus();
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
