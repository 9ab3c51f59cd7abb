// Whether the real parser or compiler accepts a source. On any other, modlex promises no exact answer.

import { flowTree } from '../oracle/flow.js';
import { oxcTree } from '../oracle/trees.js';
import { checkMarkup } from '../support/compare-markup.js';

export function isValidSource(source, lang) {
  if (lang === 'flow') return Boolean(flowTree(source));
  return /^[jt]sx?$/.test(lang)
    ? Boolean(oxcTree(source, lang))
    : checkMarkup(source, lang, true).valid;
}
