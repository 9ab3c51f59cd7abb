// What a run has concluded about the source as a whole.

import { INSPECTS } from '../features';
import { Failure, Header, Sign } from '../protocol';
import { textEnd } from '../text/source';

export let failure: i32 = Failure.None;
/** The tokens have ended early with no failure: at markup, or after the last dependency. */
export let isHalted: bool = false;
export let mayBeFacade: bool = true;
export let signs: i32 = 0;

export function header(index: Header): i32 {
  return load<i32>(index << 2);
}

export function setHeader(index: Header, value: i32): void {
  store<i32>(index << 2, value);
}

export function resetHeader(): void {
  failure = Failure.None;
  isHalted = false;
  mayBeFacade = true;
  signs = 0;
  setHeader(Header.HasModuleSyntax, 0);
}

export function finishHeader(): void {
  setHeader(Header.Failure, failure);
  setHeader(Header.Facade, i32(mayBeFacade));
  setHeader(Header.Signs, signs);
}

export function noteSign(sign: Sign): void {
  signs |= sign;
}

export function noteClosingTag(start: i32): void {
  if (!(signs & Sign.ClosingTag)) setHeader(Header.ClosingTag, start);
  signs |= Sign.ClosingTag;
}

export function noteTypeSyntax(): void {
  if (INSPECTS) signs |= Sign.Types;
}

export function hasModuleSyntax(): bool {
  return load<i32>(Header.HasModuleSyntax << 2) !== 0;
}

export function noteModuleSyntax(): void {
  setHeader(Header.HasModuleSyntax, 1);
}

export function ruleOutFacade(): void {
  mayBeFacade = false;
}

export function hasFailed(): bool {
  return failure !== Failure.None;
}

export function setHalted(halted: bool): void {
  isHalted = halted;
}

/** Whether the tokens have been cut off, by a failure or a halt. */
export function hasEnded(): bool {
  return hasFailed() || (INSPECTS && isHalted);
}

/** Keeps the first failure, since later ones only follow from it or from a halt. */
export function noteFailure(cause: Failure, start: i32, end: i32): void {
  if (hasEnded()) return;
  failure = cause;
  setHeader(Header.FailureStart, start);
  setHeader(Header.FailureEnd, end);
}

export function forgetFailure(): void {
  failure = Failure.None;
}

/** How far the text was read before the failure. */
export function failureReach(): i32 {
  if (failure === Failure.UnterminatedTemplate) return textEnd;
  return max(load<i32>(Header.FailureStart << 2), load<i32>(Header.FailureEnd << 2));
}
