// One run of the lexer: copy in, lex, and either fail or leave the records to be read.

import { Failure, Header, Mode } from '../../assembly/protocol.js';
import { describeFailure, type Problem } from '../errors/causes.js';
import { type Instance, instanceFor, viewMemory } from './instance.js';

/** What a run needs of a source. */
export interface Input {
  readonly length: number;
  copyInto(instance: Instance): void;
  excerpt(start: number, end: number): string;
  errorAt(offset: number, problem: Problem): Error;
}

const JSX_HINT = `the source looks like JSX, which scan(source, { lang: 'jsx' }) or 'tsx' can read`;

/** Returns the lexer's memory, which holds the header and the records until the next run. */
export function runLexer(input: Input, mode: number): Int32Array {
  const copied = instanceFor(input.length);
  input.copyInto(copied);
  const instance = lex(copied, input, mode);
  return instance.words[Header.Failure] === Failure.None
    ? instance.words
    : findFailure(instance, input, mode);
}

function lex(instance: Instance, input: Input, mode: number): Instance {
  const pages = instance.lexer.lex(input.length, mode);
  return pages === instance.pages ? instance : viewMemory(instance.lexer);
}

/** The skimmer knows only that something is wrong. The tokenizer alone finds what, if anything. */
function findFailure(copied: Instance, input: Input, mode: number): Int32Array {
  const instance = lex(copied, input, mode | Mode.TokenizerOnly);
  const { words } = instance;
  const failure = words[Header.Failure];
  if (failure === Failure.None) return words;

  const start = words[Header.FailureStart];
  const cause = describeFailure(failure, input.excerpt(start, words[Header.FailureEnd]));
  const looksLikeJsx =
    !(mode & Mode.Jsx) && (failure === Failure.ClosingTag || lexesAsJsx(instance, input));
  throw input.errorAt(start, looksLikeJsx ? { cause, looksLikeJsx, hint: JSX_HINT } : { cause });
}

function lexesAsJsx(instance: Instance, input: Input): boolean {
  const { words } = lex(instance, input, Mode.Jsx | Mode.TypeScript | Mode.TokenizerOnly);
  return words[Header.Failure] === Failure.None;
}
