// One run of the lexer: copy in, lex, and either fail or leave the records to be read.

import { Failure, Header, JsxSign, Mode } from '../../assembly/protocol.js';
import { describeFailure, type Problem } from '../errors/causes.js';
import { afterRun, type Instance, instanceFor } from './instance.js';

/** What a run needs of a source. */
export interface Input {
  readonly name: string;
  readonly length: number;
  copyInto(instance: Instance): void;
  excerpt(start: number, end: number): string;
  errorAt(offset: number, problem: Problem): Error;
}

export function copyIn(input: Input): Instance {
  const instance = instanceFor(input.length);
  input.copyInto(instance);
  return instance;
}

/** Returns the lexer's memory, which holds the header and the records until the next run. */
export function runLexer(input: Input, mode: number): Int32Array {
  return lexRange(copyIn(input), input, mode, 0, input.length).words;
}

/** Lexes part of an input that has been copied in. */
export function lexRange(
  copied: Instance,
  input: Input,
  mode: number,
  start: number,
  end: number,
): Instance {
  const instance = afterRun(copied, copied.lexer.lex(mode, input.length, start, end));
  const { words } = instance;
  const isSettled = !words[Header.Failure] && (!words[Header.JsxSigns] || mode & Mode.Jsx);
  return isSettled ? instance : settleDoubts(instance, input, mode, start, end);
}

/** Deals with a run that has failed, or that may have read JSX as something else. */
function settleDoubts(
  first: Instance,
  input: Input,
  mode: number,
  start: number,
  end: number,
): Instance {
  let instance = first;
  const lex = (runMode: number): Int32Array => {
    instance = afterRun(instance, instance.lexer.lex(runMode, input.length, start, end));
    return instance.words;
  };
  // The skimmer knows only that something is wrong. The tokenizer alone finds what, if anything.
  const exactMode = first.words[Header.Failure] ? mode | Mode.TokenizerOnly : mode;
  const header = (exactMode === mode ? first.words : lex(exactMode)).slice(0, Header.FirstRecord);
  const failure = header[Header.Failure];
  const hasClosingTag = header[Header.JsxSigns] & JsxSign.ClosingTag;
  const isTypeScript = mode & Mode.TypeScript;

  let jsxSigns = 0;
  // In TypeScript an angle bracket is a cast, unless a closing tag says otherwise.
  if (
    !(mode & Mode.Jsx) &&
    (failure || hasClosingTag || (header[Header.JsxSigns] && !isTypeScript))
  ) {
    const asJsx = mode | Mode.Jsx | Mode.TokenizerOnly;
    let words = lex(asJsx | Mode.TypeScript);
    // Not all JSX is TSX: in `a < b > /'/`, TypeScript sees type arguments.
    if (words[Header.Failure] && !isTypeScript) words = lex(asJsx);
    if (!words[Header.Failure]) jsxSigns = words[Header.JsxSigns];
    if (hasClosingTag && (jsxSigns ? jsxSigns & JsxSign.ClosingTag : failure)) {
      header[Header.Failure] = Failure.ClosingTag;
      header[Header.FailureStart] = header[Header.ClosingTag];
      throw failureOf(header, input, true);
    }
    // JSX is accepted where no closing tag gets in the way, and then none of its imports is lost.
    if (!isTypeScript && (failure ? jsxSigns === JsxSign.Element : jsxSigns)) {
      return lexRange(instance, input, mode | Mode.Jsx, start, end);
    }
    if (!failure) lex(exactMode);
  }
  if (failure) throw failureOf(header, input, jsxSigns > 0);
  return instance;
}

export function failureOf(header: Int32Array, input: Input, looksLikeJsx: boolean): Error {
  const failure = header[Header.Failure];
  const start = header[Header.FailureStart];
  const cause = describeFailure(failure, input.excerpt(start, header[Header.FailureEnd]));
  return input.errorAt(start, { cause, failure, looksLikeJsx });
}
