// A source in UTF-8. Only what is reported gets decoded.

import { TEXT_ADDRESS } from '../../assembly/protocol.js';
import { bufferMethods } from '../engine/host.js';
import type { Instance } from '../engine/instance.js';
import type { Place } from '../errors/lines.js';
import { Source } from './source.js';

/** A call that decodes costs as much as this many more bytes do, so nearby names share one. */
const WINDOW_LENGTH = 1024;
const MAX_EXCERPT_LENGTH = 128;
const FIRST_NON_ASCII = 0x80;
const FIRST_LEAD_BYTE = 0xc0;
const REPLACEMENT = '\ufffd';

const enum Byte {
  LineFeed = 0x0a,
  CarriageReturn = 0x0d,
}
/** U+2028 in UTF-8. U+2029 differs in the last bit. */
const LINE_SEPARATOR = 0xe280a8;
/** In bytes as Latin-1: a character that may be a space, or a byte that would pass for one. */
const MAYBE_SPACE = /[\xe1-\xe3\xef][\x80-\xbf]{2}|\xc2?\xa0/g;
const UTF16_MARKS = [0xfffe, 0xfeff];

let decoder: TextDecoder | undefined;

function decode(bytes: Uint8Array, start: number, end: number): string {
  decoder ??= new TextDecoder('utf-8', { ignoreBOM: true });
  // Browsers refuse a view of shared memory, and a Buffer's own `slice` makes no copy.
  return decoder.decode(Uint8Array.prototype.slice.call(bytes, start, end));
}

/** Also one from another realm, which `instanceof` would miss. */
export function isBytes(source: unknown): source is Uint8Array {
  return ArrayBuffer.isView(source) && (source as Uint8Array)[Symbol.toStringTag] === 'Uint8Array';
}

export class ByteSource extends Source {
  readonly bytes: Uint8Array;
  private asciiLength: number;
  /** Some of the bytes, as one character each. */
  private window: string;
  private windowStart: number;

  constructor(bytes: Uint8Array, name: string) {
    super(name, bytes.length);
    this.bytes = bytes;
    this.asciiLength = 0;
    this.window = '';
    this.windowStart = 0;
  }

  copyInto({ lexer, bytes }: Instance): void {
    // An empty view may be that of a detached buffer, which cannot be copied from.
    if (this.length > 0) bytes.set(this.bytes, TEXT_ADDRESS);
    this.asciiLength = lexer.narrowBytes(this.length);
    const start = this.asciiLength === 0 ? (this.bytes[0] << 8) | this.bytes[1] : 0;
    if (start > 0 && UTF16_MARKS.includes(start)) {
      const encoding = start === UTF16_MARKS[0] ? 'utf-16le' : 'utf-16be';
      const hint = `decode it first: new TextDecoder('${encoding}').decode(bytes)`;
      throw this.errorAt(0, { cause: 'the source has the byte-order mark of UTF-16', hint });
    }
  }

  slice(start: number, end: number): string {
    if (end > this.asciiLength && !(bufferMethods && this.isAscii(start, end))) {
      return this.decodeStrictly(start, end);
    }
    if (start < this.windowStart || end > this.windowStart + this.window.length) {
      const windowEnd = Math.max(end, start + WINDOW_LENGTH);
      this.windowStart = start;
      this.window = bufferMethods
        ? bufferMethods.latin1Slice.call(this.bytes, start, Math.min(windowEnd, this.length))
        : decode(this.bytes, start, Math.min(windowEnd, this.asciiLength));
    }
    return this.window.slice(start - this.windowStart, end - this.windowStart);
  }

  override excerpt(start: number, end: number): string {
    return decode(this.bytes, start, Math.min(end, start + MAX_EXCERPT_LENGTH));
  }

  override unitsAt(start: number, end: number): string {
    if (end <= this.asciiLength) return this.slice(start, end);
    let units = '';
    if (bufferMethods) units = bufferMethods.latin1Slice.call(this.bytes, start, end);
    else
      for (let index = start; index < end; index++) units += String.fromCharCode(this.bytes[index]);
    // A search must meet the same spaces as in the decoded text, and no others.
    return units.replace(MAYBE_SPACE, (bytes, index: number) => {
      const char = decode(this.bytes, start + index, start + index + bytes.length);
      return /^\s$/.test(char) ? char.repeat(bytes.length) : bytes.replaceAll('\xa0', REPLACEMENT);
    });
  }

  override sizeOf(text: string): number {
    return new TextEncoder().encode(text).length;
  }

  placeOf(offset: number): Place {
    const { bytes } = this;
    let line = 1;
    let lineStart = 0;
    let lastThree = 0;
    for (let position = 0; position < offset; position++) {
      const byte = bytes[position];
      lastThree = ((lastThree << 8) | byte) & 0xffffff;
      const endsLine =
        byte === Byte.LineFeed ||
        (byte === Byte.CarriageReturn && bytes[position + 1] !== Byte.LineFeed) ||
        (lastThree & ~1) === LINE_SEPARATOR;
      if (!endsLine) continue;
      line++;
      lineStart = position + 1;
    }
    return { line, column: decode(bytes, lineStart, offset).length + 1 };
  }

  private isAscii(start: number, end: number): boolean {
    let position = start;
    while (position < end && this.bytes[position] < FIRST_NON_ASCII) position++;
    return position >= end;
  }

  private decodeStrictly(start: number, end: number): string {
    const text = decode(this.bytes, start, end);
    if (!text.includes(REPLACEMENT)) return text;
    // The source may have that character itself. Then encoding it again gives the same bytes.
    const encoded = new TextEncoder().encode(text);
    let change = encoded.findIndex(
      (byte, index) => start + index >= end || byte !== this.bytes[start + index],
    );
    if (change < 0) return text;
    while (encoded[change] < FIRST_LEAD_BYTE) change--;
    const cause = 'a name or specifier has bytes that are not UTF-8';
    throw this.errorAt(start + change, { cause, isMisencoded: true });
  }
}
