// A compiler transform that turns the string literals of `assembly/` into the bytes that
// `text/literals.ts` reads, so that one vector compares a literal with the narrowed text.

import {
  CallExpression,
  ExportStatement,
  ImportStatement,
  Node,
  Parser,
  PropertyAccessExpression,
  Source,
  SourceKind,
  StringLiteralExpression,
  Tokenizer,
} from 'assemblyscript';

/** One byte holds the length. */
const MAX_LENGTH = 255;

/**
 * @param {Node} node
 * @param {string} message
 */
export function refuse({ range }, message) {
  const { source, start } = range;
  return new Error(`${source.normalizedPath}:${source.lineAt(start)}: ${message}`);
}

/** @param {string} code */
export function parseExpression(code) {
  return new Parser().parseExpression(
    new Tokenizer(new Source(SourceKind.User, 'literal.ts', code)),
  );
}

/**
 * The node with its literals replaced.
 *
 * @param {any} node
 * @returns {unknown}
 */
function narrow(node) {
  if (Array.isArray(node)) return node.map(narrow);
  if (!(node instanceof Node) || node instanceof ImportStatement || node instanceof ExportStatement)
    return node;
  // The loader shows the message of an assertion, so that stays a string.
  if (node instanceof CallExpression && node.expression.range.toString() === 'assert') return node;
  if (
    node instanceof PropertyAccessExpression &&
    node.expression instanceof StringLiteralExpression
  ) {
    if (node.property.text !== 'length')
      throw refuse(node, `a literal has no '${node.property.text}' here, only 'length'`);
    return parseExpression(String(node.expression.value.length));
  }
  if (node instanceof StringLiteralExpression) {
    if (node.value.length > MAX_LENGTH)
      throw refuse(node, `a literal may have at most ${MAX_LENGTH} characters`);
    if (/[^\0-\x7f]/.test(node.value)) throw refuse(node, 'a literal must be ASCII');
    const bytes = [node.value.length, ...Buffer.from(node.value, 'latin1')];
    return parseExpression(`changetype<string>(memory.data<u8>([${bytes}]))`);
  }
  return Object.assign(
    node,
    Object.fromEntries(Object.entries(node).map(([key, child]) => [key, narrow(child)])),
  );
}

export default class NarrowLiterals {
  /** @param {Parser} parser */
  afterParse({ sources }) {
    for (const source of sources) if (!source.isLibrary) narrow(source);
  }
}
