import { createLexerAsync } from '#backend';
import { adoptLexer, instanceFor } from '../engine/instance.js';

/**
 * Compiles the lexer now. It does nothing if that is done, and throws if it cannot be done here.
 *
 * @example
 * initSync();
 * parse(`import 'a'`);
 */
export function initSync(): void {
  instanceFor(0);
}

async function start(): Promise<void> {
  // The binary is small and its functions compile lazily, so this beats a trip to another thread.
  try {
    initSync();
  } catch {
    adoptLexer(await createLexerAsync());
  }
}

/**
 * Resolves when the lexer is compiled, and rejects if it cannot be compiled here.
 *
 * @example
 * await init;
 * parse(`import 'a'`);
 */
export const init: Promise<void> = start();

// A program that only imports modlex must not end with an unhandled rejection.
init.catch(() => {});
