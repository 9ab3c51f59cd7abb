import { copyString } from '../engine/copy.js';
import type { Instance } from '../engine/instance.js';
import { type Place, placeFinder } from '../errors/lines.js';
import { Source } from './source.js';

export class StringSource extends Source {
  readonly text: string;

  constructor(text: string, name: string) {
    super(name, text.length);
    this.text = text;
  }

  copyInto(instance: Instance): void {
    copyString(instance, this.text);
  }

  slice(start: number, end: number): string {
    return this.text.slice(start, end);
  }

  placeOf(offset: number): Place {
    return placeFinder(this.text)(offset);
  }
}

export function requireString(source: unknown): string {
  if (typeof source === 'string') return source;
  throw new TypeError(
    'The source must be a string. To lex a buffer, decode it first: new TextDecoder().decode(buffer)',
  );
}
