// Takes an import or a re-export apart, and writes statements like it.

import type { InspectResult } from '../../../types/inspect.js';
import type { StaticImport } from '../../../types/scan.js';

const STRING_OR_COMMENT = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|\/\/.*|\/\*[\s\S]*?\*\//g;
const IDENTIFIER = /^[\w$\u0080-\uffff]+$/;

/** One name of a statement. */
export interface Item {
  /** The name in the other module, or `null` for its namespace. */
  readonly importName: string | null;
  /** The name that it is bound to, or is exported as. */
  readonly localName: string;
  /** It has a `type` mark of its own. */
  readonly isType: boolean;
  readonly commentsBefore: string[];
  readonly commentsAfter: string[];
}

export interface Statement {
  readonly keyword: 'import' | 'export';
  readonly start: number;
  /** This is after the semicolon, if there is one. */
  readonly end: number;
  readonly items: Item[];
  readonly request: StaticImport;
  readonly quote: string;
  readonly semicolon: string;
  /** The space inside the braces of a list on one line. */
  readonly padding: string;
  /** The line end and the indent that start a line like the statement's. */
  readonly newLine: string;
  /** For a list with a line for each name: the indent of those, and the comma after the last. */
  readonly lines: { indent: string; lastComma: string } | undefined;
}

interface Span {
  start: number;
  end: number;
}

function namesOf(
  { exports, imports }: InspectResult,
  request: StaticImport,
): (Omit<Item, `comments${string}`> & Span)[] {
  if (request.bindings.length > 0)
    return request.bindings.map(({ typeOnly, ...binding }) => ({ ...binding, isType: typeOnly }));
  return exports.flatMap((entry) =>
    entry.type === 'reexport' && imports[entry.importIndex] === request
      ? {
          importName: entry.importName,
          localName: entry.name,
          isType: entry.typeOnly,
          start: entry.importNameStart,
          end: entry.end,
        }
      : [],
  );
}

export function readStatement(
  text: string,
  result: InspectResult,
  request: StaticImport,
): Statement {
  const { importStart: start, importEnd } = request;
  const names = namesOf(result, request).sort((first, second) => first.start - second.start);
  const items = names.map(
    ({ importName, localName, isType }): Item => ({
      importName,
      localName,
      isType,
      commentsBefore: [],
      commentsAfter: [],
    }),
  );
  const written = text.slice(start, importEnd);
  for (const { 0: comment, index } of written.matchAll(STRING_OR_COMMENT)) {
    if (comment[0] !== '/' || items.length === 0) continue;
    const next = names.findIndex(({ end }) => end > start + index);
    const previous = (next < 0 ? names.length : next) - 1;
    // A comment at the end of a line is about the name before it.
    const isOnItsLine =
      previous >= 0 && !/[\r\n]/.test(text.slice(names[previous].end, start + index));
    const isTrailing =
      isOnItsLine &&
      (comment[1] === '/' || !text.slice(names[previous].end, start + index).includes(','));
    if (next < 0 || isTrailing) items[previous].commentsAfter.push(comment);
    else items[next].commentsBefore.push(comment);
  }
  const code = written.replace(STRING_OR_COMMENT, '');
  const lineEnd = /\r\n?|\n/.exec(text.slice(start))?.[0] ?? /\r\n?|\n/.exec(text)?.[0] ?? '\n';
  const lineStart = Math.max(text.lastIndexOf('\n', start), text.lastIndexOf('\r', start)) + 1;
  const indent = /^[ \t]*/.exec(text.slice(lineStart, start))?.[0] ?? '';
  const innerIndent = /\{\s*[\r\n]([ \t]*)/.exec(code)?.[1];
  const semicolon = /^[ \t]*;/.exec(text.slice(importEnd, importEnd + 20))?.[0] ?? '';
  return {
    keyword: written.startsWith('export') ? 'export' : 'import',
    start,
    end: importEnd + semicolon.length,
    items,
    request,
    quote: text[request.start - 1],
    semicolon: semicolon && ';',
    padding: /\{\S/.test(code) ? '' : ' ',
    newLine: lineEnd + indent,
    lines:
      innerIndent === undefined
        ? undefined
        : { indent: innerIndent.slice(indent.length), lastComma: /,\s*\}/.test(code) ? ',' : '' },
  };
}

export function quoted(text: string, { quote }: Statement): string {
  return quote + text.replaceAll('\\', '\\\\').replaceAll(quote, `\\${quote}`) + quote;
}

function writeItem(
  { importName, localName, isType }: Item,
  like: Statement,
  marksTypes: boolean,
): string {
  const [from, to] = [importName as string, localName].map((name) =>
    IDENTIFIER.test(name) ? name : quoted(name, like),
  );
  return (isType && marksTypes ? 'type ' : '') + (from === to ? to : `${from} as ${to}`);
}

function writeList(items: Item[], like: Statement, marksTypes: boolean): string {
  const { padding, newLine, lines } = like;
  const comments = items.flatMap(({ commentsBefore, commentsAfter }) => [
    ...commentsBefore,
    ...commentsAfter,
  ]);
  const needsLines = comments.some((comment) => comment.startsWith('//'));
  if (!needsLines && (!lines || items.length === 1)) {
    const parts = items.map((item) =>
      [...item.commentsBefore, writeItem(item, like, marksTypes), ...item.commentsAfter].join(' '),
    );
    return `{${padding}${parts.join(', ')}${padding}}`;
  }
  const { indent, lastComma } = lines ?? { indent: '  ', lastComma: '' };
  const rows = items.flatMap((item, index) => {
    const [sameLine, ...below] = item.commentsAfter;
    const name = writeItem(item, like, marksTypes) + (index < items.length - 1 ? ',' : lastComma);
    return [...item.commentsBefore, sameLine ? `${name} ${sameLine}` : name, ...below];
  });
  return `{${rows.map((row) => newLine + indent + row).join('')}${newLine}}`;
}

/**
 * The statements that take these names from one module. `source` is its quoted specifier, with any
 * attributes. With `isTypeOnly` they are `import type`, which every compiler erases.
 */
export function writeStatements(
  like: Statement,
  items: Item[],
  source: string,
  isTypeOnly: boolean,
): string[] {
  const { keyword, semicolon, newLine } = like;
  const write = (clause: string, isType: boolean): string =>
    `${keyword} ${isType ? 'type ' : ''}${clause} from ${source}${semicolon}`;
  const namespaces = items.filter(({ importName }) => importName === null);
  const named = items.filter(({ importName }) => importName !== null);
  const isPlainDefault = (item: Item): boolean =>
    item.importName === 'default' &&
    !item.isType &&
    item.commentsBefore.length + item.commentsAfter.length === 0;
  const first = keyword === 'import' && !isTypeOnly ? named.find(isPlainDefault) : undefined;
  const listed = named.filter((item) => item !== first);
  const clauses = [
    first?.localName,
    listed.length > 0 && writeList(listed, like, !isTypeOnly),
  ].filter(Boolean);
  return [
    ...(clauses.length > 0 ? [write(clauses.join(', '), isTypeOnly)] : []),
    ...namespaces.map(({ localName, isType, commentsBefore, commentsAfter }) =>
      [...commentsBefore, ...commentsAfter, write(`* as ${localName}`, isType || isTypeOnly)].join(
        newLine,
      ),
    ),
  ];
}
