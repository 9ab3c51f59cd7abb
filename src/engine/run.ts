// A run of the lexer: copy in, lex, and either fail or leave the records to be read.

import { type Encoding, Header, Status } from '../../assembly/protocol.js';
import type { Text } from '../sources/text.js';
import { copyText } from './copy.js';
import { type Instance, instanceFor, renewViews } from './instance.js';
import { followPlan } from './plan.js';
import { latestReading } from './readings.js';

/** Returns the lexer's memory, which holds the header and the records until the next run. */
export function lexText(
  text: Text,
  mode: number,
  instance: Instance = instanceFor(text.length),
): Int32Array {
  return lexRange(instance, text, copyText(instance, text), mode, 0, text.length);
}

/** The same for a part of a text that has been copied in. */
export function lexRange(
  instance: Instance,
  text: Text,
  encoding: Encoding,
  mode: number,
  start: number,
  end: number,
): Int32Array {
  const status = instance.lexer.lex(encoding, mode, text.length, start, end);
  if (status & Status.MemoryGrew) renewViews(instance);
  if (typeof text !== 'string') text.asciiLength = instance.words[Header.AsciiLength];
  if (status & Status.InDoubt)
    followPlan({ instance, text, start, end, latest: latestReading(instance, mode) });
  return instance.words;
}
