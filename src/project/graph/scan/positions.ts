// Converts the graph's byte offsets to the offsets, lines and columns that users get.

import { type Place, placeFinder } from '../../../errors/lines.js';
import { decodeFile } from '../../files/encoding.js';

export class Positions {
  private readonly text: string;
  /** This is `undefined` if each byte is one code unit, so that offsets need no conversion. */
  private readonly bytes: Buffer | undefined;
  /** The latest offset and its index, since most come in rising order. */
  private offset = 0;
  private index = 0;
  private placeOfIndex: ((index: number) => Place) | undefined;
  private placedIndex = 0;

  constructor(source: Buffer) {
    this.text = decodeFile(source);
    if (this.text.length === source.length) return;
    this.bytes = Buffer.from(source);
    // A byte-order mark is not part of the text.
    if (source.toString('utf8', 0, 3) === '\ufeff') this.index = -1;
  }

  /** In UTF-16 code units, from after any byte-order mark. */
  indexAt(offset: number): number {
    if (!this.bytes) return offset;
    const [start, end] = offset < this.offset ? [offset, this.offset] : [this.offset, offset];
    this.index += Math.sign(offset - this.offset) * this.bytes.toString('utf8', start, end).length;
    this.offset = offset;
    return this.index;
  }

  placeAt(offset: number): Place {
    const index = this.indexAt(offset);
    if (!this.placeOfIndex || index < this.placedIndex) this.placeOfIndex = placeFinder(this.text);
    this.placedIndex = index;
    return this.placeOfIndex(index);
  }
}
