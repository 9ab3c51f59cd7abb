// The mode of the current run, and what it has concluded about the source as a whole.

import { Failure, Header } from './protocol';

let mode: i32 = 0;

export function beginRun(runMode: i32): void {
  mode = runMode;
  setHeader(Header.Failure, Failure.None);
  setHeader(Header.Facade, 1);
  setHeader(Header.HasModuleSyntax, 0);
}

/** Whether any of these `Mode` bits is set. */
export function inMode(bits: i32): bool {
  return (mode & bits) !== 0;
}

export function header(index: Header): i32 {
  return load<i32>(index << 2);
}

export function setHeader(index: Header, value: i32): void {
  store<i32>(index << 2, value);
}

export function noteModuleSyntax(): void {
  setHeader(Header.HasModuleSyntax, 1);
}

export function ruleOutFacade(): void {
  setHeader(Header.Facade, 0);
}

/** Keeps the first failure, since later ones only follow from it. */
export function noteFailure(cause: Failure, start: i32, end: i32): void {
  if (header(Header.Failure) !== Failure.None) return;
  setHeader(Header.Failure, cause);
  setHeader(Header.FailureStart, start);
  setHeader(Header.FailureEnd, end);
}
