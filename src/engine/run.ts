// A run of the lexer: copy in, lex, and either fail or leave the records to be read.

import { type Encoding, Header, Status } from '../../assembly/protocol.js';
import type { Text } from '../sources/text.js';
import { copyText } from './copy.js';
import { type Instance, instanceFor, renewViews } from './instance.js';
import { settleJsx } from './jsx-doubts.js';
import { latestReading, type Range, type Reading } from './readings.js';

/** Returns the lexer's memory, which holds the header and the records until the next run. */
export function lexText(text: Text, mode: number): Int32Array {
  const { length } = text;
  const instance = instanceFor(length);
  return lexRange(instance, text, copyText(instance, text), mode, 0, length, settleJsx);
}

/** The same for a part of a text that has been copied in. `settle` deals with a run in doubt. */
export function lexRange(
  instance: Instance,
  text: Text,
  encoding: Encoding,
  mode: number,
  start: number,
  end: number,
  settle: (range: Range, latest: Reading) => void,
): Int32Array {
  const status = instance.lexer.lex(encoding, mode, text.length, start, end);
  if (status & Status.MemoryGrew) renewViews(instance);
  if (typeof text !== 'string') text.asciiLength = instance.words[Header.AsciiLength];
  if (status & Status.InDoubt)
    settle({ instance, text, start, end }, latestReading(instance, mode));
  return instance.words;
}
