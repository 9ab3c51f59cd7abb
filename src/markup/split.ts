// The run that finds the parts and the assets of a page, a component or a stylesheet.

import { type Format, Header, Status } from '../../assembly/protocol.js';
import { copyText } from '../engine/copy.js';
import { type Instance, renewViews } from '../engine/instance.js';
import { faultOf, latestReading } from '../engine/readings.js';
import { excerptOf, sizeIn, type Text } from '../sources/text.js';
import { FORMAT_RULES } from './formats.js';

const BYTE_ORDER_MARK = '\ufeff';
const MAX_MARK_SIZE = 3;

/** Copies the text in and splits it. The instance then has the records of its parts. */
export function split(instance: Instance, text: Text, format: Format, mode: number): void {
  const hasMark =
    FORMAT_RULES[format].skipsByteOrderMark &&
    excerptOf(text, 0, MAX_MARK_SIZE)[0] === BYTE_ORDER_MARK;
  const start = hasMark ? sizeIn(text, BYTE_ORDER_MARK) : 0;
  const status = instance.lexer.split(copyText(instance, text), mode, text.length, start, format);
  if (status & Status.MemoryGrew) renewViews(instance);
  if (typeof text !== 'string') text.asciiLength = instance.words[Header.AsciiLength];
  if (instance.words[Header.Failure]) throw faultOf(latestReading(instance, mode), text, false);
}
