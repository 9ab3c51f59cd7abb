// The imports in a JSDoc comment, by TypeScript's rules for where a tag and its type are.

import { decodeEscapes, STRING_ESCAPE } from '../sources/escapes.js';
import { type Text, unitsOf } from '../sources/text.js';
import type { Reference } from '../types/inspect.js';

/** A line end and its margin, a code span, an inline link, or what may be a tag. */
const LANDMARK = /[\n\r][ \t]*\*?[ \t]*|`[^`\n\r]*`?|\{@link[^}\n\r]*|@[\w-]+/g;
/** Spaces, and the star that starts a line. */
const GAP = /(?:[^\S\n\r\u2028\u2029]|[\n\r\u2028\u2029]+[ \t]*\*?)*/y;
const TOKEN = /'(?:[^'\\\n\r]|\\.)*'|"(?:[^"\\\n\r]|\\.)*"|(?:[\w$]|[^\0-\x7f\s])+|[\s\S]/y;
const PARAMETER_NAME = /\[[^\]\n\r]*\]|[\w$.[\]`]+/y;

const NAMED_TAGS = /^@(param|arg|argument|prop|property)$/;
const TYPED_TAGS = /^@(typedef|returns?|template|satisfies|throws|exception)$/;
/** These may do without braces. */
const BARE_TAGS = /^@(type|this|enum|extends|augments|implements)$/;

class CommentReader {
  position = 0;
  /** Where the latest token started. */
  tokenStart = 0;

  constructor(
    readonly comment: string,
    readonly onString: (start: number, end: number) => void,
  ) {}

  skip(pattern: RegExp): string {
    pattern.lastIndex = this.position;
    if (!pattern.test(this.comment)) return '';
    const start = this.position;
    this.position = pattern.lastIndex;
    return this.comment.slice(start, this.position);
  }

  peek(): string {
    this.skip(GAP);
    return this.comment[this.position] ?? '';
  }

  /** The next token, or `''` at the end of the comment or at the next tag. */
  next(): string {
    if (this.peek() === '@') return '';
    this.tokenStart = this.position;
    return this.skip(TOKEN);
  }

  noteIfString(token: string): boolean {
    const isString = token.length > 1 && (token[0] === "'" || token[0] === '"');
    if (isString) this.onString(this.tokenStart, this.position);
    return isString;
  }

  /** `@import a, { b } from 'c'` */
  readImportTag(): void {
    let depth = 0;
    for (let token = this.next(), previous = 'from'; token; previous = token, token = this.next()) {
      if (token === '{') depth++;
      else if (token === '}') depth--;
      else if (depth === 0 && previous === 'from' && this.noteIfString(token)) return;
    }
  }

  /** Reads to the closer of the bracket that comes next. With none, it reads one type. */
  readType(): void {
    let depth = 0;
    let [beforeLast, last] = ['', ''];
    for (let token = this.next(); token; token = this.next()) {
      if (beforeLast === 'import' && last === '(') this.noteIfString(token);
      [beforeLast, last] = [last === 'import' && beforeLast === '.' ? '' : last, token];
      if ('{([<'.includes(token)) depth++;
      else if ('})]'.includes(token) || (token === '>' && beforeLast !== '=')) depth--;
      if (depth > 0) continue;
      if (
        token === '}' ||
        !(/^([|&.?!]|typeof|keyof)$/.test(token) || '|&.([<'.includes(this.peek()))
      )
        return;
    }
  }

  readTag(tag: string): void {
    const isNamed = NAMED_TAGS.test(tag);
    if (tag === '@import') this.readImportTag();
    else if (BARE_TAGS.test(tag)) this.readType();
    else if (isNamed || TYPED_TAGS.test(tag)) {
      // `@param a {B}`
      if (isNamed && this.peek() !== '{') this.skip(PARAMETER_NAME);
      if (this.peek() === '{' && this.comment[this.position + 1] !== '@') this.readType();
      // `@template [T=import('a').B]`
      if (tag === '@template' && this.peek() === '[') this.readType();
    }
  }
}

export function readDocComment(
  text: Text,
  from: number,
  to: number,
  references: Reference[],
): void {
  const comment = unitsOf(text, from, to - '*/'.length);
  const reader = new CommentReader(comment, (stringStart, stringEnd) => {
    const [start, end] = [from + stringStart + 1, from + stringEnd - 1];
    // A comment is no code, so a bad escape in it is no error.
    const raw = text.slice(start, end);
    const value = raw.includes('\\') ? decodeEscapes(raw, STRING_ESCAPE, true) : raw;
    references.push({
      kind: 'jsdoc',
      specifier: typeof value === 'string' ? value : raw,
      start,
      end,
    });
  });
  let lineStart = '/**'.length;
  LANDMARK.lastIndex = lineStart;
  for (let match = LANDMARK.exec(comment); match; match = LANDMARK.exec(comment)) {
    if (match[0][0] === '\n' || match[0][0] === '\r') lineStart = LANDMARK.lastIndex;
    if (match[0][0] !== '@' || (match.index > lineStart && !/\s/.test(comment[match.index - 1])))
      continue;
    reader.position = LANDMARK.lastIndex;
    reader.readTag(match[0]);
    lineStart = reader.position;
    LANDMARK.lastIndex = reader.position;
  }
}
