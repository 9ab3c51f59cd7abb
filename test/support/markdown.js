// Reads the code in the docs, so that tests try what users are told to write.

import { readFileSync } from 'node:fs';
import { root } from '../../scripts/bundle.js';

/**
 * Each fenced block, with the words after its opening fence and the heading that it is under.
 *
 * @param {string} page
 */
export function codeBlocksOf(page) {
  const blocks = [];
  let heading = '';
  const text = readFileSync(root + page, 'utf8');
  for (const match of text.matchAll(/^#+ (.*)$|^```(.*)\n([\s\S]*?)^```$/gm)) {
    if (match[1]) heading = match[1];
    else blocks.push({ heading, info: match[2], code: match[3] });
  }
  return blocks;
}
