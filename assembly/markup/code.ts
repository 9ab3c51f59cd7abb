// Finds where code ends within markup, which takes the tokenizer.

import { tokenize } from '../driver';
import { setMode } from '../mode';
import { hasFailed, isHalted, setHalted } from '../output/header';
import { Mode } from '../protocol';
import { Char, CharClass, classOf } from '../text/chars';
import { charAt, textEnd } from '../text/source';
import { usesFilters } from '../text/work';
import { FrameKind, pushFrame } from '../tokens/frames';
import { State, setState } from '../tokens/states';
import { haltedAt, resumeAt } from '../tokens/tokens';

/** Runs the tokenizer in this mode, with the frames as they are. Its records are of no use. */
export function runTokenizer(mode: i32, from: i32): void {
  setMode(mode | Mode.TokenizerOnly);
  resumeAt(from);
  tokenize();
}

/** Reads code up to the next markup, and returns where that starts. On failure it is `textEnd`. */
export function runToMarkup(mode: i32, from: i32): i32 {
  runTokenizer(mode, from);
  if (!isHalted) return textEnd;
  setHalted(false);
  return haltedAt;
}

/**
 * Reads the code that follows the brace from `from` on. Returns the end of the closing brace, or in
 * Astro that of an element's `<`, and then the state is `JsxTag`.
 */
export function enterExpression(mode: i32, brace: i32, from: i32): i32 {
  setState(State.Complete);
  // Most expressions hold no literal, comment, element or brace.
  let position = from;
  for (
    let char = charAt(position);
    usesFilters() && classOf(char) !== CharClass.Opaque;
    char = charAt(++position)
  ) {
    if (char === Char.CloseBrace) return position + 1;
    if (char === Char.OpenBrace || char === Char.LessThan) break;
  }
  pushFrame(FrameKind.JsxContainer, State.Complete, brace);
  setState(State.Operand);
  return hasFailed() ? textEnd : runToMarkup(mode, from);
}
