// The lexer's outline of a script: its tokens outside types and function bodies, nested by bracket.

import { OUTLINE_WORDS, OutlineField, OutlineKind } from '../../../../../assembly/protocol.js';
import { inspect } from '../../../../api/inspect.js';
import { decodeEscapes, NAME_ESCAPE } from '../../../../sources/escapes.js';
import type { InspectOptions, InspectResult } from '../../../../types/inspect.js';
import { FileProblem } from '../../../files/file-problem.js';

export { OutlineKind as Kind };

/** The readers of an outline recurse once for each bracket. */
const MAX_DEPTH = 400;
const NO_TOKENS: Token[] = [];
const NEEDS_DECODING = /[\\\x80-\xff]/;
const QUALIFIER = /\s*\.\s*([\w$\x80-\xff]+)/y;

export interface Token {
  readonly kind: OutlineKind;
  readonly start: number;
  /** For a bracket, this is the end of its closer. */
  end: number;
  /** The content of a bracket. */
  readonly children: Token[];
}

/** Nests the entries of one run. `offset` is where the lexed text starts in the file. */
export function tokensOf(entries: Int32Array, offset: number): Token[] {
  const top: Token[] = [];
  const openers: Token[] = [];
  let siblings = top;
  for (let index = 0; index < entries.length; index += OUTLINE_WORDS) {
    const kind: OutlineKind = entries[index + OutlineField.Kind];
    const end = entries[index + OutlineField.End] + offset;
    if (kind === OutlineKind.Closer) {
      const opener = openers.pop();
      if (opener) opener.end = end;
      siblings = openers.length > 0 ? openers[openers.length - 1].children : top;
      continue;
    }
    const isBracket = kind <= OutlineKind.LastBracket;
    const start = entries[index + OutlineField.Start] + offset;
    const token = { kind, start, end, children: isBracket ? [] : NO_TOKENS };
    siblings.push(token);
    if (!isBracket) continue;
    if (openers.push(token) > MAX_DEPTH)
      throw new FileProblem(`its brackets are nested more than ${MAX_DEPTH} deep`);
    siblings = token.children;
  }
  return top;
}

function decodeName(written: string): string {
  if (!NEEDS_DECODING.test(written)) return written;
  return String(decodeEscapes(Buffer.from(written, 'latin1').toString(), NAME_ESCAPE, false));
}

/** The text that the tokens of one file refer to. */
export class ScriptText {
  /** The file's bytes as one character each, so that offsets carry over. */
  readonly bytes: string;
  private readonly requireStarts = new Set<number>();
  private readonly scripts: InspectResult['scripts'];

  constructor(
    source: Buffer,
    private readonly options: InspectOptions,
    { references, scripts }: InspectResult,
  ) {
    this.bytes = source.toString('latin1');
    this.scripts = scripts;
    for (const { kind, start } of references) if (kind === 'require') this.requireStarts.add(start);
  }

  /** Whether the token is the specifier of a `require`. */
  isRequired({ start }: Token): boolean {
    return this.requireStarts.has(start + 1);
  }

  textOf({ start, end }: Token): string {
    return this.bytes.slice(start, end);
  }

  nameOf(token: Token): string {
    return decodeName(this.textOf(token));
  }

  /** The outline has only the first name of a type such as `a.b.C`. This gives the others. */
  qualifiersAfter({ end }: Token): string[] {
    const names: string[] = [];
    QUALIFIER.lastIndex = end;
    for (let match = QUALIFIER.exec(this.bytes); match; match = QUALIFIER.exec(this.bytes))
      names.push(decodeName(match[1]));
    return names;
  }

  /** The name that a key or a string stands for. */
  keyOf(token: Token): string {
    const name = this.nameOf(token);
    return name[0] === '"' || name[0] === "'" ? name.slice(1, -1) : name;
  }

  /** Lexes a function body, which the outline around it leaves out. */
  tokensOfBody({ start, end }: Token): Token[] {
    const lang = this.scripts.find((script) => script.start <= start && end <= script.end)?.lang;
    const body = Buffer.from(this.bytes.slice(start + 1, end - 1), 'latin1');
    // Only a component has scripts. Any of its JavaScript is read as a `.js` file would be.
    const language = lang ? { filename: `script.${lang}` } : undefined;
    const { outline = [] } = inspect(body, { ...this.options, ...language, uses: false });
    return outline.flatMap((entries) => tokensOf(entries, start + 1));
  }
}

/** A position among the tokens of one bracket. */
export class Cursor {
  index = 0;

  constructor(readonly tokens: readonly Token[]) {}

  get isAtEnd(): boolean {
    return this.index >= this.tokens.length;
  }

  /** The end of the latest token that was taken. */
  get offset(): number {
    return this.tokens[this.index - 1].end;
  }

  /** The kind of the next token, or of one further on. */
  peek(distance: number = 0): OutlineKind {
    const index = this.index + distance;
    return index < this.tokens.length ? this.tokens[index].kind : OutlineKind.None;
  }

  take(): Token {
    return this.tokens[this.index++];
  }

  takeIf(kind: OutlineKind): Token | undefined {
    return this.peek() === kind ? this.take() : undefined;
  }

  get endsExpression(): boolean {
    const kind = this.peek();
    return kind === OutlineKind.None || kind === OutlineKind.End || kind === OutlineKind.Comma;
  }

  /** Takes an expression whole. In the first branch of `a ? b : c`, that ends at the colon. */
  takeExpression(): Token[] {
    const start = this.index;
    for (let questions = 0; !this.endsExpression; this.index++) {
      if (this.peek() === OutlineKind.Question) questions++;
      else if (this.peek() === OutlineKind.Colon && questions-- === 0) break;
    }
    return this.tokens.slice(start, this.index);
  }
}
