// What a run has concluded, and how a range is read again.

import { Encoding, type Failure, Header, Mode, Status } from '../../assembly/protocol.js';
import { describeFailure } from '../errors/causes.js';
import { Fault } from '../errors/fault.js';
import { excerptOf, type Text } from '../sources/text.js';
import { type Instance, renewViews } from './instance.js';

/** Part of a text that lies narrowed in an instance. */
export interface Range {
  instance: Instance;
  text: Text;
  start: number;
  end: number;
  /** The reading whose records the instance has. */
  latest: Reading;
}

/** What a run has concluded. Its records last only until the next run. */
export interface Reading {
  mode: number;
  failure: Failure;
  failureStart: number;
  failureEnd: number;
  /** `Sign` bits. */
  signs: number;
  closingTag: number;
}

export function latestReading({ words }: Instance, mode: number): Reading {
  return {
    mode,
    failure: words[Header.Failure],
    failureStart: words[Header.FailureStart],
    failureEnd: words[Header.FailureEnd],
    signs: words[Header.Signs],
    closingTag: words[Header.ClosingTag],
  };
}

export function readAs(range: Range, mode: number): Reading {
  const { instance, text, start, end } = range;
  const status = instance.lexer.lex(Encoding.Narrowed, mode | Mode.Again, text.length, start, end);
  if (status & Status.MemoryGrew) renewViews(instance);
  range.latest = latestReading(instance, mode);
  return range.latest;
}

export function faultOf(reading: Reading, text: Text, looksLikeJsx: boolean): Fault {
  const { failure, failureStart, failureEnd } = reading;
  const cause = describeFailure(failure, excerptOf(text, failureStart, failureEnd));
  return new Fault(failureStart, { cause, failure, looksLikeJsx });
}
