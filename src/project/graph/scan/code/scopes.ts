// The names that a function or a block declares. They hide the top-level names that are spelled alike.

import type { Scope } from './events.js';
import { Kind, type ScriptText, type Token } from './outline.js';

/** The tokens of this kind, at any depth. */
export function findTokens(tokens: readonly Token[], kind: Kind, found: Token[] = []): Token[] {
  for (const token of tokens) {
    if (token.kind === kind) found.push(token);
    else if (token.children.length > 0) findTokens(token.children, kind, found);
  }
  return found;
}

/** A name that an inner block declares counts for the whole scope, which can only hide a read. */
export function scopeOf(
  text: ScriptText,
  outer: Scope | undefined,
  statements: readonly Token[],
  parameters?: Token,
): Scope | undefined {
  // The lexer reads parameters as expressions.
  const declared = parameters ? findTokens([parameters], Kind.Value) : [];
  findTokens(statements, Kind.Declared, declared);
  if (declared.length === 0) return outer;
  return { names: new Set(declared.map((token) => text.nameOf(token))), outer };
}

export function isLocal(name: string, innermost: Scope | undefined): boolean {
  for (let scope = innermost; scope; scope = scope.outer) if (scope.names.has(name)) return true;
  return false;
}
