// A source in UTF-8. Only what is reported gets decoded.

import { Fault } from '../errors/fault.js';
import { bufferMethods } from './host.js';

/** A call that decodes costs as much as this many more bytes do, so nearby names share one. */
const WINDOW_LENGTH = 384;
const FIRST_NON_ASCII = 0x80;
const FIRST_LEAD_BYTE = 0xc0;
const REPLACEMENT = '\ufffd';

const enum Utf16Mark {
  LittleEndian = 0xfffe,
  BigEndian = 0xfeff,
}

let decoder: TextDecoder | undefined;

export function decodeBytes(bytes: Uint8Array, start: number, end: number): string {
  decoder ??= new TextDecoder('utf-8', { ignoreBOM: true });
  // Browsers refuse a view of shared memory, and a Buffer's own `slice` makes no copy.
  return decoder.decode(Uint8Array.prototype.slice.call(bytes, start, end));
}

/** Also one from another realm, which `instanceof` would miss. */
export function isBytes(source: unknown): source is Uint8Array {
  return ArrayBuffer.isView(source) && (source as Uint8Array)[Symbol.toStringTag] === 'Uint8Array';
}

export class ByteText {
  readonly bytes: Uint8Array;
  readonly length: number;
  /** The bytes before this are known to be ASCII. */
  asciiLength = 0;
  /** Some of the bytes, as one character each. */
  private window = '';
  private windowStart = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.length = bytes.length;
    const mark = this.length > 1 ? (bytes[0] << 8) | bytes[1] : 0;
    if (mark === Utf16Mark.LittleEndian || mark === Utf16Mark.BigEndian) {
      const encoding = mark === Utf16Mark.LittleEndian ? 'utf-16le' : 'utf-16be';
      const hint = `decode it first: new TextDecoder('${encoding}').decode(bytes)`;
      throw new Fault(0, { cause: 'the source has the byte-order mark of UTF-16', hint });
    }
  }

  /** The text of a range that is to be reported. */
  slice(start: number, end: number): string {
    if (end > this.asciiLength && !(bufferMethods && this.isAscii(start, end))) {
      return this.decodeStrictly(start, end);
    }
    if (start < this.windowStart || end > this.windowStart + this.window.length) {
      const windowEnd = Math.max(end, start + WINDOW_LENGTH);
      this.windowStart = start;
      this.window = bufferMethods
        ? bufferMethods.latin1Slice.call(this.bytes, start, Math.min(windowEnd, this.length))
        : decodeBytes(this.bytes, start, Math.min(windowEnd, this.asciiLength));
    }
    return this.window.slice(start - this.windowStart, end - this.windowStart);
  }

  excerpt(start: number, end: number): string {
    return end <= this.asciiLength ? this.slice(start, end) : decodeBytes(this.bytes, start, end);
  }

  private isAscii(start: number, end: number): boolean {
    let position = start;
    while (position < end && this.bytes[position] < FIRST_NON_ASCII) position++;
    return position >= end;
  }

  private decodeStrictly(start: number, end: number): string {
    const text = decodeBytes(this.bytes, start, end);
    if (!text.includes(REPLACEMENT)) return text;
    // The source may have that character itself. Then encoding it again gives the same bytes.
    const encoded = new TextEncoder().encode(text);
    let change = encoded.findIndex(
      (byte, index) => start + index >= end || byte !== this.bytes[start + index],
    );
    if (change < 0) return text;
    while (encoded[change] < FIRST_LEAD_BYTE) change--;
    const cause = 'a name or specifier has bytes that are not UTF-8';
    throw new Fault(start + change, { cause, isMisencoded: true });
  }
}
