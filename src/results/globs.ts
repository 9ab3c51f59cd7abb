import { Field, RECORD_WORDS } from '../../assembly/protocol.js';
import type { Text } from '../sources/text.js';

/** The raw text of the template that this import has, with a star for each substitution. */
export function readGlob(words: Int32Array, importRecord: number, text: Text): string {
  const parts: string[] = [];
  for (let part = importRecord + RECORD_WORDS; part >= 0; part = words[part + Field.NextPart]) {
    const raw = text.slice(words[part + Field.Start], words[part + Field.End]);
    // A star of the text is escaped, to tell it from a substitution.
    parts.push(raw.replace(/\\.|\*/gs, (match) => (match === '*' ? '\\*' : match)));
  }
  return parts.join('*');
}
