// One run of the lexer: copy in, lex, and either fail or leave the records to be read.

import { Failure, Header, MAX_SOURCE_LENGTH, Mode } from '../../assembly/protocol.js';
import { describeFailure } from '../errors/causes.js';
import { ParseError } from '../errors/parse-error.js';
import { copySource } from './copy.js';
import { type Instance, instanceFor, viewMemory } from './instance.js';

/** Returns the lexer's memory, which holds the header and the records until the next run. */
export function runLexer(source: string, name: string, mode: number): Int32Array {
  if (typeof source !== 'string') {
    throw new TypeError(
      'The source must be a string. To lex a buffer, decode it first: new TextDecoder().decode(buffer)',
    );
  }
  if (source.length > MAX_SOURCE_LENGTH) {
    throw new ParseError(`the source is longer than ${MAX_SOURCE_LENGTH} code units`, name, '', 0);
  }
  const copied = instanceFor(source.length);
  copySource(copied, source);
  const instance = lex(copied, source, mode);
  return instance.words[Header.Failure] === Failure.None
    ? instance.words
    : findFailure(instance, source, name, mode);
}

function lex(instance: Instance, source: string, mode: number): Instance {
  const pages = instance.lexer.lex(source.length, mode);
  return pages === instance.pages ? instance : viewMemory(instance.lexer);
}

/** The skimmer knows only that something is wrong. The tokenizer alone finds what, if anything. */
function findFailure(copied: Instance, source: string, name: string, mode: number): Int32Array {
  const instance = lex(copied, source, mode | Mode.TokenizerOnly);
  const { words } = instance;
  const failure = words[Header.Failure];
  if (failure === Failure.None) return words;

  const start = words[Header.FailureStart];
  let cause = describeFailure(failure, source.slice(start, words[Header.FailureEnd]));
  if (!(mode & Mode.Jsx) && (failure === Failure.ClosingTag || lexesAsJsx(instance, source))) {
    cause += `; the source looks like JSX, which scan(source, { lang: 'jsx' }) or 'tsx' can read`;
  }
  throw new ParseError(cause, name, source, start);
}

function lexesAsJsx(instance: Instance, source: string): boolean {
  const { words } = lex(instance, source, Mode.Jsx | Mode.TypeScript | Mode.TokenizerOnly);
  return words[Header.Failure] === Failure.None;
}
