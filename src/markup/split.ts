// Has the lexer split a page or a component.

import { Format, Header, Status } from '../../assembly/protocol.js';
import { copyText } from '../engine/copy.js';
import { type Instance, instanceFor, renewViews } from '../engine/instance.js';
import { faultOf, latestReading } from '../engine/readings.js';
import { excerptOf, sizeIn, type Text } from '../sources/text.js';

const BYTE_ORDER_MARK = '\ufeff';
const MAX_MARK_SIZE = 3;

/** Copies the source in and splits it. The instance then has the records of its parts. */
export function splitSource(text: Text, format: Format): Instance {
  const instance = instanceFor(text.length);
  const hasMark = format === Format.Mdx && excerptOf(text, 0, MAX_MARK_SIZE)[0] === BYTE_ORDER_MARK;
  const start = hasMark ? sizeIn(text, BYTE_ORDER_MARK) : 0;
  const status = instance.lexer.split(copyText(instance, text), format, text.length, start);
  if (status & Status.MemoryGrew) renewViews(instance);
  if (typeof text !== 'string') text.asciiLength = instance.words[Header.AsciiLength];
  if (instance.words[Header.Failure]) throw faultOf(latestReading(instance, 0), text, false);
  return instance;
}
