// Holds the lexer to linear time, by the reads that the debug build counts.

import { builds, cjsBuilds, inspectBuilds } from '../support/builds.js';
import { CALLS } from '../support/compare.js';
import { counts, resetCounts } from '../support/counts.js';
import { generate } from './generate.js';
import { damage } from './mutate.js';

const SHORT_LENGTH = 8_000;
const GROWTH = 8;
/** A part with a quote in it leaves a string open every other time, so both sizes share a phase. */
const CYCLE = 12;
/** Marks the part of an input that is repeated. */
const BRACKET = '\ue000';

/** The reads of every function that takes this language. A refusal throws, unless it is allowed. */
export function readsOf(source, lang, mayBeRefused = false) {
  const [{ scan }, { inspect, dependencies }, { parse }] = [builds, inspectBuilds, cjsBuilds].map(
    (all) => Object.fromEntries(all).debug,
  );
  resetCounts();
  const calls = [
    () => inspect(source, { lang }),
    () => dependencies(source, { lang, calls: CALLS }),
  ];
  if (/^[jt]sx?$/.test(lang)) calls.push(() => scan(source, { lang }));
  if (lang === 'js') calls.push(() => parse(source));
  for (const call of calls) {
    try {
      call();
    } catch (error) {
      if (error.name !== 'ParseError' || !(mayBeRefused || error.code === 'ERR_LEXER_ESM_SYNTAX'))
        throw error;
    }
  }
  return counts.reads;
}

/** A source, valid or not, with a part to repeat. That may be all of it. */
export function markRepeat(lang, random) {
  const source = (random.oneIn(2) ? generate(lang, random) : damage(lang, random)).trim();
  if (random.oneIn(3)) return `${BRACKET}${source}${random.pick([';', '\n', ','])}${BRACKET}`;
  const start = random.below(source.length);
  const end = start + 1 + random.below(random.pick([4, 12, 40]));
  return [source.slice(0, start), source.slice(start, end), source.slice(end)].join(BRACKET);
}

/** Reads for each character must not grow with the length, as they would if time were quadratic. */
export function checkWork(marked, lang) {
  const [before, part, after] = marked.split(BRACKET);
  if (!part || after === undefined) return { valid: false };
  const [short, long] = [SHORT_LENGTH, SHORT_LENGTH * GROWTH].map((length) => {
    const source = before + part.repeat(Math.ceil(length / part.length / CYCLE) * CYCLE) + after;
    return readsOf(source, lang, true) / source.length;
  });
  const problem = long > 20 && long > short * 3 ? `${short}, then ${long} reads a character` : null;
  return { valid: true, problem };
}
