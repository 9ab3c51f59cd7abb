// The kinds of fuzzing, each a way to make an input and a way to judge it.

import { FORMATS } from '../oracle/markup.js';
import { STYLE_FORMATS } from '../oracle/styles.js';
import { checkMarkup } from '../support/compare-markup.js';
import { checkAnalyses, generateForAnalyses } from './analyses.js';
import { checkBytes, spoilBytes } from './bytes.js';
import { checkAgainstPeer, checkExactness, checkSafety } from './check.js';
import { withDeadline } from './deadline.js';
import { checkDependencies, putDependencyLast } from './dependencies.js';
import { generate, generateFrozenPatterns } from './generate.js';
import { damage, mutateRealFile } from './mutate.js';
import { createRandom } from './random.js';
import { shrink } from './shrink.js';
import { checkWork, markRepeats } from './work.js';

const CODE = ['js', 'jsx', 'ts', 'tsx', 'flow'];
const ALL = [...CODE, ...FORMATS, ...STYLE_FORMATS];

export const KINDS = {
  generated: { langs: CODE, make: generate, check: checkExactness },
  mutated: { langs: CODE, make: mutateRealFile, check: checkExactness },
  analyses: { langs: CODE, make: generateForAnalyses, check: checkAnalyses },
  dependencies: { langs: ALL, make: putDependencyLast, check: checkDependencies },
  damaged: { langs: ALL, make: damage, check: checkSafety },
  bytes: { langs: ALL, make: spoilBytes, check: checkBytes },
  repeated: { langs: ALL, make: markRepeats, check: checkWork },
  cjs: { langs: ['js'], make: generateFrozenPatterns, check: checkAgainstPeer },
  markup: {
    langs: [...FORMATS, ...STYLE_FORMATS],
    make: generate,
    check: (source, lang) => checkMarkup(source, lang, true),
  },
};

/** A string literal in plain ASCII, since a failure may hang on an invisible character. */
function quote(source) {
  const spell = (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(source).replace(/[^ -~]/g, spell);
}

export function fuzzOne({ kind, lang, seed, number }, timeout) {
  const { make, check } = KINDS[kind];
  const source = make(lang, createRandom(seed, number));
  try {
    return { source, ...withDeadline(() => check(source, lang), timeout) };
  } catch (error) {
    if (error.code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    const replay = replayCommand({ kind, lang, seed, number });
    throw new Error(`The check hangs on ${quote(source)}\nReplay: ${replay}`);
  }
}

export function replayCommand({ kind, lang, seed, number }) {
  return `npm run fuzz -- --kind ${kind} --lang ${lang} --seed ${seed} --from ${number} --count 1`;
}

/** The smallest form of a source that fails, and how it fails. */
export function explainFailure({ kind, lang }, source) {
  const problemOf = (candidate) => KINDS[kind].check(candidate, lang).problem;
  // Without this, a wrong answer would shrink to the first broken text that a lenient parser takes.
  const symptomOf = (candidate) => problemOf(candidate)?.replace(/\d+|(?<=differs).*/gs, '');
  const symptom = symptomOf(source);
  // The oracles of styles find a specifier by its number, and a compiler shows only what is used.
  const mayShrink = kind !== 'markup' || !/\d_/.test(source);
  const smallest = shrink(source, (candidate) => mayShrink && symptomOf(candidate) === symptom);
  return `${quote(smallest)}\n${problemOf(smallest)}`;
}
