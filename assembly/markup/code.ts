// Finds where code ends within markup, which takes the tokenizer.

import { tokenizeFrom } from '../driver';
import { setMode } from '../mode';
import { failure, forgetFailure, hasFailed } from '../output/header';
import { Failure, Format, Header, Mode } from '../protocol';
import { Char, CharClass, classOf } from '../text/chars';
import { charAt, textEnd } from '../text/source';
import { FrameKind, pushFrame } from '../tokens/frames';
import { State, setState } from '../tokens/states';
import { readAstroExpression } from './astro';
import { format } from './format';
import { skipPast } from './raw-text';
import { readSvelteTag } from './svelte';

/** Runs the tokenizer in this mode, with the frames as they are. Its records are of no use. */
export function runTokenizer(mode: i32, from: i32): void {
  setMode(mode | Mode.TokenizerOnly);
  tokenizeFrom(from);
}

/** Reads code up to the next markup, and returns where that starts. On failure it is `textEnd`. */
export function runToMarkup(mode: i32, from: i32): i32 {
  runTokenizer(mode, from);
  if (failure !== Failure.Paused) return textEnd;
  forgetFailure();
  return load<i32>(Header.FailureStart << 2);
}

/**
 * Reads the code that follows the brace from `from` on. Returns the end of the closing brace, or in
 * Astro that of an element's `<`, and then the state is `JsxTag`.
 */
export function enterExpression(mode: i32, brace: i32, from: i32): i32 {
  setState(State.Complete);
  // Most expressions hold no literal, comment, element or brace.
  let position = from;
  for (let char = charAt(position); classOf(char) !== CharClass.Opaque; char = charAt(++position)) {
    if (char === Char.CloseBrace) return position + 1;
    if (char === Char.OpenBrace || char === Char.LessThan) break;
  }
  pushFrame(FrameKind.JsxContainer, State.Complete, brace);
  setState(State.Operand);
  return hasFailed() ? textEnd : runToMarkup(mode, from);
}

/** Skips what the brace at this position starts in the text of a component. */
export function skipBraces(brace: i32): i32 {
  if (format === Format.Svelte) return readSvelteTag(brace);
  if (format === Format.Astro) return readAstroExpression(brace);
  if (format === Format.Mdx) return enterExpression(Mode.Jsx, brace, brace + 1);
  return charAt(brace + 1) === Char.OpenBrace ? skipPast(brace + 2, '}}') : brace + 1;
}

/** How many values, of attributes or of text areas, the reader is in. No script or block is there. */
export let valueDepth: i32 = 0;

export function skipValueExpression(brace: i32): i32 {
  valueDepth++;
  const end = skipBraces(brace);
  valueDepth--;
  return end;
}
