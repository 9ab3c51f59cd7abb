// Decodes a file as UTF-8, or as the UTF-16 that its byte-order mark announces. It never guesses.

import { FileProblem } from './file-problem.js';

const ADVICE = 'save it as UTF-8';
const REPLACEMENT = '\ufffd';
const UTF_8_MARK = 0xef_bb_bf;
const UTF_16_MARKS: Record<string, string> = { fffe: 'utf-16le', feff: 'utf-16be' };
const UTF_32_MARKS = ['fffe0000', '0000feff'];
/** UTF-8 never contains a byte this high, but the byte-order marks of UTF-16 and UTF-32 do. */
const MARK_BYTE = 0xfe;

function encodingProblem(cause: string, text: string = '', offset?: number): FileProblem {
  return new FileProblem(`${cause}; ${ADVICE}`, text, offset);
}

/** Source code starts in ASCII, so in unmarked UTF-16 or UTF-32 its first bytes have a zero. */
function hasZeros(bytes: Buffer): boolean {
  return bytes[0] === 0 || bytes[1] === 0 || (bytes[3] === 0 && bytes[5] === 0);
}

export function startsAsUtf8(bytes: Buffer): boolean {
  return !(bytes[0] >= MARK_BYTE || hasZeros(bytes));
}

/**
 * The text without its byte-order mark, so that every encoding gives the same offsets. Bytes that
 * are not UTF-8 become U+FFFD, as they do in Node.
 */
export function decodeFile(bytes: Buffer): string {
  if (!startsAsUtf8(bytes)) {
    if (UTF_32_MARKS.includes(bytes.toString('hex', 0, 4)))
      throw encodingProblem('the file is UTF-32');
    const utf16 = utf16Of(bytes);
    if (utf16) return decodeUtf16(bytes, utf16);
    if (hasZeros(bytes))
      throw encodingProblem('the file is binary, or UTF-16 or UTF-32 with no byte-order mark');
  }
  return bytes.toString('utf8', bytes.length >= 3 && bytes.readUIntBE(0, 3) === UTF_8_MARK ? 3 : 0);
}

/** The encoding that a byte-order mark of UTF-16 announces. */
export function utf16Of(bytes: Buffer): string | undefined {
  return UTF_16_MARKS[bytes.toString('hex', 0, 2)];
}

/** Describes a lexed name that is not valid UTF-8. The invalid bytes lie at or after `offset`. */
export function misencodedName(bytes: Buffer, offset: number): FileProblem {
  return encodingProblem(
    'the file is not UTF-8 (it may be in a legacy code page, such as Windows-1252)',
    decodeFile(bytes),
    new TextDecoder().decode(bytes.subarray(0, offset)).length,
  );
}

function decodeUtf16(bytes: Uint8Array, encoding: string): string {
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const text = new TextDecoder(encoding).decode(bytes);
    const cause = 'the file has the byte-order mark of UTF-16, but is not valid UTF-16';
    throw encodingProblem(cause, text, text.indexOf(REPLACEMENT));
  }
}
