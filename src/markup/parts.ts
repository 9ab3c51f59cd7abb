// Reads the records of the parts of a page or a component.

import {
  Field,
  Flag,
  Format,
  Header,
  type PartKind,
  RECORD_WORDS,
  RecordKind,
} from '../../assembly/protocol.js';
import { Fault } from '../errors/fault.js';
import { sizeIn, type Text } from '../sources/text.js';
import type { Reference } from '../types/inspect.js';
import { decodeEntities } from './entities.js';

export interface Part {
  kind: PartKind;
  start: number;
  end: number;
  attributes: Record<string, string>;
  /** A script's `src`. It is `null` if that is empty or computed. */
  source: Reference | null | undefined;
}

export function readParts(words: Int32Array, text: Text, format: Format): Part[] {
  const parts: Part[] = [];
  let attributes: Part['attributes'] = {};
  let source: Part['source'];
  for (
    let record = words[Header.FirstRecord];
    record < words[Header.RecordsEnd];
    record += RECORD_WORDS
  ) {
    const kind = words[record + Field.Kind];
    const flags = words[record + Field.Flags];
    const start = words[record + Field.Start];
    const end = words[record + Field.End];
    if (kind === RecordKind.Part) {
      parts.push({ kind: flags, start, end, attributes, source });
      attributes = {};
      source = undefined;
    } else if (kind === RecordKind.TagAttribute) {
      let name = text.slice(start, end);
      if (format === Format.Html) name = name.replace(/[A-Z]/g, (capital) => capital.toLowerCase());
      // The first of two counts. A `__proto__` is lost, since setting it to a string does nothing.
      if (Object.hasOwn(attributes, name)) continue;
      const valueStart = words[record + Field.SecondStart];
      const valueEnd = words[record + Field.SecondEnd];
      const isComputed = (flags & Flag.Computed) !== 0;
      let value = valueStart < 0 ? '' : text.slice(valueStart, valueEnd);
      if (format === Format.Html) value = value.replace(/\r\n?/g, '\n');
      if (!isComputed && value.includes('&')) value = decodeValue(value, valueStart, text);
      attributes[name] = value;
      if (name === 'src') {
        source =
          value && !isComputed
            ? { kind: 'script', specifier: value, start: valueStart, end: valueEnd }
            : null;
      }
    }
  }
  return parts;
}

function decodeValue(raw: string, start: number, text: Text): string {
  return decodeEntities(raw, (index) => {
    const problem = { cause: 'unknown character reference', hint: 'write the character itself' };
    throw new Fault(start + sizeIn(text, raw.slice(0, index)), problem);
  });
}
