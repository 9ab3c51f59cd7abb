// The rows of the benchmark, by part: a set of files, a function of modlex's, and its peers.

/** @typedef {import('./contenders.js').Contender} Contender */

/**
 * @typedef {object} Row
 * @property {import('./answers.js').SetName} set
 * @property {import('./contenders.js').OwnContender} ours
 * @property {Contender[]} peers The fastest of them counts.
 * @property {Contender[]} [others] Full parsers and the like, which are shown beside them.
 */

/** @type {Contender[]} */
const LEXERS = ['es-module-lexer 2', 'es-module-lexer 3', 'es-module-lexer 3 minimal'];
/** @type {Contender[]} */
const DECODING_LEXERS = [
  'decode, es-module-lexer 2',
  'decode, es-module-lexer 3',
  'decode, es-module-lexer 3 minimal',
];
/** Only this one reads TypeScript. @type {Contender[]} */
const TYPESCRIPT_LEXERS = ['es-module-lexer 3'];
/** @type {Contender[]} */
const REGEX_LEXERS = ['regex, es-module-lexer 2', 'regex, es-module-lexer 3'];
/** @type {Contender[]} */
const SCRIPT_LEXERS = ['es-module-lexer/js 2', 'es-module-lexer/js 3'];
/** @type {Contender[]} */
const OXC = ['oxc-parser, lazy'];

/** @type {Contender[]} */
const SHORT_CUTS = ['a bare regex', 'preProcessFile'];

/** What a reader of a part's table needs to know. @type {Record<string, string>} */
export const NOTES = {
  dependencies:
    'es-module-lexer, oxc-parser and cjs-module-lexer also find exports; the regex is not exact',
};

/** @type {Record<string, Row[]>} */
export const ROWS = {
  js: [
    { set: 'bundles', ours: 'parse', peers: LEXERS, others: ['acorn'] },
    { set: 'bundles', ours: 'scan', peers: LEXERS },
    { set: 'otherBundles', ours: 'parse', peers: LEXERS },
    { set: 'small', ours: 'parse', peers: LEXERS, others: ['acorn'] },
    { set: 'small', ours: 'scan', peers: LEXERS },
    { set: 'short', ours: 'parse', peers: LEXERS },
    { set: 'short', ours: 'scan', peers: LEXERS },
  ],
  languages: [
    { set: 'ts', ours: 'scan', peers: TYPESCRIPT_LEXERS },
    { set: 'declarations', ours: 'scan', peers: TYPESCRIPT_LEXERS },
    { set: 'tsx', ours: 'scan', peers: OXC },
    { set: 'appTsx', ours: 'scan', peers: OXC },
    { set: 'jsx', ours: 'scan', peers: OXC },
  ],
  bytes: [
    { set: 'bundles', ours: 'scan of bytes', peers: DECODING_LEXERS },
    { set: 'small', ours: 'scan of bytes', peers: DECODING_LEXERS },
  ],
  inspect: [
    { set: 'bundles', ours: 'inspect', peers: LEXERS },
    { set: 'small', ours: 'inspect', peers: LEXERS },
    { set: 'appTsx', ours: 'inspect, uses', peers: ["oxc-parser's tree"] },
    { set: 'appTsx', ours: 'inspect, uses, atLoad', peers: ["oxc-parser's tree"] },
    { set: 'vue', ours: 'inspect', peers: REGEX_LEXERS, others: ['@vue/compiler-sfc'] },
    { set: 'svelte', ours: 'inspect', peers: REGEX_LEXERS, others: ['svelte/compiler'] },
  ],
  dependencies: [
    { set: 'small', ours: 'dependencies', peers: LEXERS, others: SHORT_CUTS },
    { set: 'small', ours: 'dependencies of bytes', peers: DECODING_LEXERS },
    { set: 'appTs', ours: 'dependencies', peers: TYPESCRIPT_LEXERS, others: SHORT_CUTS },
    { set: 'appTsx', ours: 'dependencies', peers: OXC, others: SHORT_CUTS },
    { set: 'commonjs', ours: 'dependencies', peers: ['cjs-module-lexer'], others: SHORT_CUTS },
    { set: 'commonjs', ours: 'dependencies, computed', peers: ['dependencies'] },
    { set: 'importLast', ours: 'dependencies', peers: ['inspect'] },
  ],
  styles: [
    {
      set: 'css',
      ours: 'dependencies',
      peers: ['postcss', 'lightningcss'],
      others: ['postcss', 'lightningcss'],
    },
    { set: 'scss', ours: 'dependencies', peers: ['postcss'] },
  ],
  cjs: [{ set: 'commonjs', ours: 'modlex/cjs', peers: ['cjs-module-lexer'] }],
  'no-wasm': [
    { set: 'bundles', ours: 'modlex/js', peers: SCRIPT_LEXERS },
    { set: 'small', ours: 'modlex/js', peers: SCRIPT_LEXERS },
  ],
};
