// Gives the value of a name or a string in the source.

import { Flag } from '../../assembly/protocol.js';
import { ParseError } from '../errors/parse-error.js';

/** An escape, whole if it is well formed; or a raw CR or CRLF, which only a template can have. */
const STRING_ESCAPE =
  /\\(?:u\{([\da-fA-F]+)\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|([0-3][0-7]{0,2}|[4-7][0-7]?)|\r\n|[\s\S])|\r\n?/g;
const NAME_ESCAPE = /\\(?:u\{([\da-fA-F]+)\}|u([\da-fA-F]{4}))?/g;
const MAX_CODE_POINT = 0x10ffff;

const SINGLE_ESCAPES: Record<string, string | undefined> = {
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
  '\n': '',
  '\r': '',
  '\u2028': '',
  '\u2029': '',
};

/** The value of one escape, or `undefined` if it is not valid. */
function valueOfEscape(match: RegExpMatchArray, allowsOctal: boolean): string | undefined {
  const [text, braced, fourDigits, twoDigits, octal] = match;
  const hex = braced ?? fourDigits ?? twoDigits;
  if (hex) {
    const codePoint = Number.parseInt(hex, 16);
    return codePoint > MAX_CODE_POINT ? undefined : String.fromCodePoint(codePoint);
  }
  if (text[0] === '\r') return '\n';
  if (!allowsOctal && /^\\([1-9]|0.)/.test(text)) return undefined;
  if (octal) return String.fromCharCode(Number.parseInt(octal, 8));
  return text[1] === 'u' || text[1] === 'x' ? undefined : (SINGLE_ESCAPES[text[1]] ?? text[1]);
}

/** A source, and its name for errors. */
export class SourceText {
  declare readonly text: string;
  declare readonly name: string;

  constructor(text: string, name: string) {
    this.text = text;
    this.name = name;
  }

  /** A name that may be a string, quotes included. */
  nameAt(start: number, end: number, flags: number): string {
    if (!(flags & Flag.Encoded)) return this.text.slice(start, end);
    return this.text[start] === '"' || this.text[start] === "'"
      ? this.decode(start + 1, end - 1, STRING_ESCAPE, false)
      : this.decode(start, end, NAME_ESCAPE, false);
  }

  /** The same, or `undefined` for a range that is not in use. */
  optionalNameAt(start: number, end: number, flags: number): string | undefined {
    return start < 0 ? undefined : this.nameAt(start, end, flags);
  }

  /** The inside of a static import's string. */
  specifierAt(start: number, end: number, flags: number): string {
    return flags & Flag.Encoded
      ? this.decode(start, end, STRING_ESCAPE, false)
      : this.text.slice(start, end);
  }

  /** The string or template of a dynamic import. In a script, a string may have octal escapes. */
  literalAt(start: number, end: number, flags: number): string {
    return flags & Flag.Encoded
      ? this.decode(start + 1, end - 1, STRING_ESCAPE, this.text[start] !== '`')
      : this.text.slice(start + 1, end - 1);
  }

  private decode(start: number, end: number, escapes: RegExp, allowsOctal: boolean): string {
    const raw = this.text.slice(start, end);
    let value = '';
    let copied = 0;
    escapes.lastIndex = 0;
    for (let match = escapes.exec(raw); match; match = escapes.exec(raw)) {
      const decoded = valueOfEscape(match, allowsOctal);
      if (decoded === undefined) {
        throw new ParseError('invalid escape sequence', this.name, this.text, start + match.index);
      }
      value += raw.slice(copied, match.index) + decoded;
      copied = escapes.lastIndex;
    }
    return value + raw.slice(copied);
  }
}
