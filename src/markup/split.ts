// Has the lexer split a page or a component.

import { Format, Header } from '../../assembly/protocol.js';
import { afterRun, type Instance } from '../engine/instance.js';
import { copyIn, failureOf } from '../engine/run.js';
import type { Source } from '../sources/source.js';

const BYTE_ORDER_MARK = '\ufeff';
const MAX_MARK_SIZE = 3;

/** Copies the source in and splits it. The instance then has the records of its parts. */
export function splitSource(text: Source, format: Format): Instance {
  const copied = copyIn(text);
  const hasMark = format === Format.Mdx && text.excerpt(0, MAX_MARK_SIZE)[0] === BYTE_ORDER_MARK;
  const start = hasMark ? text.sizeOf(BYTE_ORDER_MARK) : 0;
  const instance = afterRun(copied, copied.lexer.split?.(format, text.length, start) as number);
  if (instance.words[Header.Failure]) throw failureOf(instance.words, text, false);
  return instance;
}
