// A compiler transform that turns the string literals of `assembly/` into the bytes that
// `text/literals.ts` reads. As AssemblyScript's own strings, they would be twice the size.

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

/** @param {string} code */
function parseExpression(code) {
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
    return parseExpression(String(node.expression.value.length));
  }
  if (node instanceof StringLiteralExpression) {
    const bytes = [node.value.length % 256, ...Buffer.from(node.value, 'latin1')];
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
