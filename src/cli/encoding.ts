// Decodes a file as UTF-8, or as the UTF-16 that its byte-order mark announces. It never guesses.

import { isUtf8 } from 'node:buffer';
import { FileProblem } from './file-problem.js';

const ADVICE = 'save it as UTF-8';
const REPLACEMENT = '\ufffd';
/** Source code starts in ASCII, so in unmarked UTF-16 or UTF-32 its first four bytes have a zero. */
const SNIFFED_BYTES = 4;

function encodingProblem(cause: string, text?: string, offset?: number): FileProblem {
  return new FileProblem(`${cause}; ${ADVICE}`, text, offset);
}

/** The text without its byte-order mark, so that every encoding gives the same offsets. */
export function decodeFile(bytes: Uint8Array): string {
  const head = Buffer.from(bytes.subarray(0, SNIFFED_BYTES));
  const mark = head.toString('hex');
  if (mark === 'fffe0000' || mark === '0000feff') throw encodingProblem('the file is UTF-32');
  if (mark.startsWith('fffe')) return decodeUtf16(bytes, 'utf-16le');
  if (mark.startsWith('feff')) return decodeUtf16(bytes, 'utf-16be');
  if (head[0] === 0 || head[1] === 0 || (head[3] === 0 && bytes[5] === 0)) {
    throw encodingProblem('the file is binary, or UTF-16 or UTF-32 with no byte-order mark');
  }
  const text = new TextDecoder().decode(bytes);
  if (isUtf8(bytes)) return text;
  throw encodingProblem(
    'the file is not UTF-8 (it may be in a legacy code page, such as Windows-1252)',
    text,
    firstInvalidOffset(bytes, text),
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

/** The first replacement character that the decoder put in, as against one that the file has. */
function firstInvalidOffset(bytes: Uint8Array, text: string): number {
  const encoded = Buffer.from(new TextDecoder('utf-8', { ignoreBOM: true }).decode(bytes));
  const firstChange = encoded.findIndex((byte, index) => byte !== bytes[index]);
  const before = new TextDecoder().decode(encoded.subarray(0, firstChange), { stream: true });
  return Math.min(before.length, text.length - 1);
}
