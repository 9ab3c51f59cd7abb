// Writes a random program from the grammars. A full parser then says whether it is valid.

import { expressionRules } from './grammar/expressions.js';
import { flowRules } from './grammar/flow.js';
import { frozenPatternRules } from './grammar/frozen-patterns.js';
import { jsxRules, tsxRules } from './grammar/jsx.js';
import { lexicalRules } from './grammar/lexical.js';
import { moduleRules } from './grammar/modules.js';
import { extend, markerRules } from './grammar/notation.js';
import { referenceRules, typedReferenceRules } from './grammar/references.js';
import { statementRules } from './grammar/statements.js';
import { angleCastRules, typescriptRules } from './grammar/typescript.js';
import { layOut } from './layout.js';
import { generateMarkup } from './markup.js';

const javascript = extend(
  markerRules,
  lexicalRules,
  expressionRules,
  statementRules,
  moduleRules,
  referenceRules,
);
const GRAMMARS = {
  js: javascript,
  jsx: extend(javascript, jsxRules),
  ts: extend(javascript, ...typescriptRules, angleCastRules, typedReferenceRules),
  tsx: extend(javascript, ...typescriptRules, jsxRules, tsxRules, typedReferenceRules),
  flow: extend(javascript, ...flowRules, jsxRules, typedReferenceRules),
};

const LAST_DEPENDENCIES = [
  '$import',
  '$export',
  'export * $from',
  'import ( $literal )',
  'import ( $template , $assignment )',
  '$require',
  '$metaReference',
  '$docComment',
  'var $loader = $factory ; f ( $oddRequire )',
];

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

/** Code for `modlex/cjs`, with only those spaces and comments that its peer knows. */
export function generateFrozenPatterns(_lang, random) {
  const writer = new Writer(frozenPatternRules, random, {});
  writer.maxTokens += 200;
  writer.apply('program');
  const odds = random.pick([3, 10, 1000]);
  const gaps = [' ', '  ', '\n', '\t', '/* exports.no = 1 */', '// "\n'];
  const usualGap = random.pick(['', '', ' ']);
  return writer.tokens.reduce((source, token) => {
    const gap = random.oneIn(odds) ? random.pick(gaps) : usualGap;
    return source + (gap || (/[\wé]$/.test(source) && /^[\wé]/.test(token) ? ' ' : '')) + token;
  }, '');
}

/** One statement that holds a dependency, or `undefined` for a language that is not code. */
export function generateDependency(lang, random) {
  if (!GRAMMARS[lang]) return undefined;
  const writer = new Writer(GRAMMARS[lang], random, { canAwait: true });
  writer.expand(random.pick(LAST_DEPENDENCIES));
  return layOut(writer.tokens, random).replace(/^#!/, '//');
}

/** A script has no module syntax, which is where CommonJS counts. */
export function generate(lang, random, isScript = random.oneIn(4)) {
  if (!GRAMMARS[lang]) return generateMarkup(lang, random);
  // Acorn lacks phase imports and decorators, so most JavaScript goes without them.
  const usesProposals = !isScript && lang !== 'flow' && random.oneIn(lang === 'js' ? 8 : 2);
  const writer = new Writer(GRAMMARS[lang], random, {
    canAwait: !isScript,
    isScript,
    isSloppy: isScript && lang === 'js',
    usesProposals,
  });
  writer.apply('program');
  const source = layOut(writer.tokens, random);
  // hermes-parser takes NUL for the end of the text, and is unsure of U+2028 and U+2029.
  return lang === 'flow' ? source.replaceAll('\0', '0').replace(/[\u2028\u2029]/g, '\n') : source;
}
