// Decodes a file as UTF-8, or as the UTF-16 that its byte-order mark announces. It never guesses.

import { FileProblem } from './file-problem.js';

const ADVICE = 'save it as UTF-8';
const REPLACEMENT = '\ufffd';
/** Source code starts in ASCII, so in unmarked UTF-16 or UTF-32 its first four bytes have a zero. */
const SNIFFED_BYTES = 4;

function encodingProblem(cause: string, text?: string, offset?: number): FileProblem {
  return new FileProblem(`${cause}; ${ADVICE}`, text, offset);
}

function markOf(bytes: Uint8Array): string {
  return Buffer.from(bytes.subarray(0, SNIFFED_BYTES)).toString('hex');
}

export function isUtf16(bytes: Uint8Array): boolean {
  return /^(fffe|feff)/.test(markOf(bytes));
}

/**
 * The text without its byte-order mark, so that every encoding gives the same offsets. Bytes that
 * are not UTF-8 become U+FFFD, as they do in Node.
 */
export function decodeFile(bytes: Uint8Array): string {
  const mark = markOf(bytes);
  if (mark === 'fffe0000' || mark === '0000feff') throw encodingProblem('the file is UTF-32');
  if (isUtf16(bytes)) return decodeUtf16(bytes, mark.startsWith('fffe') ? 'utf-16le' : 'utf-16be');
  if (bytes[0] === 0 || bytes[1] === 0 || (bytes[3] === 0 && bytes[5] === 0)) {
    throw encodingProblem('the file is binary, or UTF-16 or UTF-32 with no byte-order mark');
  }
  return new TextDecoder().decode(bytes);
}

/** For a reported name that has bytes which are not UTF-8, from this offset on. */
export function misencodedName(bytes: Uint8Array, offset: number): FileProblem {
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
