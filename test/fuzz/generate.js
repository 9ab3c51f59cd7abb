// Writes a random program from the grammars. A full parser then says whether it is valid.

import { expressionRules } from './grammar/expressions.js';
import { jsxRules, tsxRules } from './grammar/jsx.js';
import { lexicalRules } from './grammar/lexical.js';
import { moduleRules } from './grammar/modules.js';
import { extend, markerRules } from './grammar/notation.js';
import { statementRules } from './grammar/statements.js';
import { angleCastRules, typescriptRules } from './grammar/typescript.js';
import { layOut } from './layout.js';

const javascript = extend(markerRules, lexicalRules, expressionRules, statementRules, moduleRules);
const GRAMMARS = {
  js: javascript,
  jsx: extend(javascript, jsxRules),
  ts: extend(javascript, ...typescriptRules, angleCastRules),
  tsx: extend(javascript, ...typescriptRules, jsxRules, tsxRules),
};

const splitPatterns = new Map();

function split(pattern) {
  let parts = splitPatterns.get(pattern);
  if (!parts) {
    parts = pattern.split(' ').filter(Boolean);
    splitPatterns.set(pattern, parts);
  }
  return parts;
}

class Writer {
  tokens = [];
  declared = new Set();
  depth = 0;

  constructor(rules, random, facts) {
    Object.assign(this, { rules, random, facts });
    this.maxDepth = 8 + random.below(20);
    this.maxTokens = 20 + random.below(160);
  }

  emit(token) {
    this.tokens.push(token);
  }

  expand(pattern) {
    for (const part of split(pattern)) {
      if (part[0] === '$') this.apply(part.slice(1));
      else this.emit(part);
    }
  }

  apply(ruleName) {
    const alternatives = this.rules[ruleName];
    const isEnough = ++this.depth > this.maxDepth || this.tokens.length > this.maxTokens;
    const alternative = isEnough ? alternatives[0] : this.random.pick(alternatives);
    if (typeof alternative === 'string') this.expand(alternative);
    else alternative(this);
    this.depth--;
  }
}

export function generate(lang, random) {
  const isScript = lang === 'js' && random.oneIn(20);
  // Acorn lacks phase imports and decorators, so most JavaScript goes without them.
  const usesProposals = !isScript && random.oneIn(lang === 'js' ? 8 : 2);
  const writer = new Writer(GRAMMARS[lang], random, {
    canAwait: !isScript,
    isScript,
    usesProposals,
  });
  writer.apply('program');
  return layOut(writer.tokens, random);
}
