// The escapes of strings, templates and names.

/** An escape, whole if it is well formed; or a raw CR or CRLF, which only a template can have. */
export const STRING_ESCAPE =
  /\\(?:u\{([\da-fA-F]+)\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|([0-3][0-7]{0,2}|[4-7][0-7]?)|\r\n|[\s\S])|\r\n?/g;
export const NAME_ESCAPE = /\\(?:u\{([\da-fA-F]+)\}|u([\da-fA-F]{4}))?/g;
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

/** The value of this raw text, or the index of its first escape that is not valid. */
export function decodeEscapes(raw: string, escapes: RegExp, allowsOctal: boolean): string | number {
  let value = '';
  let copied = 0;
  escapes.lastIndex = 0;
  for (let match = escapes.exec(raw); match; match = escapes.exec(raw)) {
    const decoded = valueOfEscape(match, allowsOctal);
    if (decoded === undefined) return match.index;
    value += raw.slice(copied, match.index) + decoded;
    copied = escapes.lastIndex;
  }
  return value + raw.slice(copied);
}
