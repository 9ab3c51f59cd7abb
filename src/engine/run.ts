// One run of the lexer: copy in, lex, and either fail or leave the records to be read.

import { Failure, Header, JsxSign, Mode } from '../../assembly/protocol.js';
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
  return lexCopied(copied, input, mode).words;
}

function lexCopied(copied: Instance, input: Input, mode: number): Instance {
  const instance = lex(copied, input, mode);
  const { words } = instance;
  const isSettled =
    words[Header.Failure] === Failure.None && (words[Header.JsxSigns] === 0 || mode & Mode.Jsx);
  return isSettled ? instance : settleDoubts(instance, input, mode);
}

function lex(instance: Instance, input: Input, mode: number): Instance {
  const pages = instance.lexer.lex(input.length, mode);
  return pages === instance.pages ? instance : viewMemory(instance.lexer);
}

/** Deals with a run that has failed, or that may have read JSX as something else. */
function settleDoubts(first: Instance, input: Input, mode: number): Instance {
  // The skimmer knows only that something is wrong. The tokenizer alone finds what, if anything.
  const exactMode = first.words[Header.Failure] ? mode | Mode.TokenizerOnly : mode;
  let instance = exactMode === mode ? first : lex(first, input, exactMode);
  const [failure, start, end, signs, closingTag] = [
    Header.Failure,
    Header.FailureStart,
    Header.FailureEnd,
    Header.JsxSigns,
    Header.ClosingTag,
  ].map((index) => instance.words[index]);
  const hasClosingTag = signs & JsxSign.ClosingTag;

  let looksLikeJsx = false;
  // In TypeScript an angle bracket is a cast, unless a closing tag says otherwise.
  if (!(mode & Mode.Jsx) && (failure || hasClosingTag || (signs && !(mode & Mode.TypeScript)))) {
    instance = lex(instance, input, mode | Mode.Jsx | Mode.TypeScript);
    const { words } = instance;
    const jsxSigns = words[Header.Failure] ? 0 : words[Header.JsxSigns];
    if (hasClosingTag && (jsxSigns ? jsxSigns & JsxSign.ClosingTag : failure)) {
      throw input.errorAt(closingTag, withJsxHint(describeFailure(Failure.ClosingTag, '')));
    }
    // JSX is accepted where no closing tag gets in the way, and then none of its imports is lost.
    const takesJsx =
      !(mode & Mode.TypeScript) && (failure ? jsxSigns === JsxSign.Element : jsxSigns);
    if (takesJsx) return lexCopied(instance, input, mode | Mode.Jsx);
    if (!failure) return lex(instance, input, exactMode);
    looksLikeJsx = jsxSigns > 0;
  }
  if (!failure) return instance;
  const cause = describeFailure(failure, input.excerpt(start, end));
  throw input.errorAt(start, looksLikeJsx ? withJsxHint(cause) : { cause });
}

function withJsxHint(cause: string): Problem {
  return { cause, hint: JSX_HINT, looksLikeJsx: true };
}
