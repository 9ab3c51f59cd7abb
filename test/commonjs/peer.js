// `modlex/cjs` against cjs-module-lexer's Wasm build.

import { dequal } from 'dequal';
import { importPackage } from '../../fixtures/packages.js';
import { cjsBuilds } from '../support/builds.js';

export const peer = await importPackage('cjs-module-lexer');
await peer.init();

export function outcomeOf(parse, source) {
  try {
    return parse(source);
  } catch (error) {
    return { error: error.code ?? 'other' };
  }
}

/** How the first build that differs from the peer does so, or `null`. */
export function differenceFromPeer(source) {
  const expected = outcomeOf(peer.parse, source);
  for (const [name, { parse }] of cjsBuilds) {
    const actual = outcomeOf(parse, source);
    if (!dequal(actual, expected))
      return `${name} gave ${JSON.stringify(actual)}, not ${JSON.stringify(expected)}`;
  }
  return null;
}
