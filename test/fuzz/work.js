// Holds the lexer to linear time, by the reads that the debug build counts.

import { builds, cjsBuilds, inspectBuilds } from '../support/builds.js';
import { CALLS } from '../support/compare.js';
import { counts, resetCounts } from '../support/counts.js';
import { generate } from './generate.js';
import { damage } from './mutate.js';

const SHORT_LENGTH = 4_000;
const GROWTH = 8;
/** A part with a quote in it leaves a string open every other time, so both sizes share a phase. */
const CYCLE = 12;
/** Marks the parts of an input that are repeated. */
const BRACKET = '\ue000';

/** Gives a script imported names to look for. In other languages, the import would change the text. */
function withImport(source, lang) {
  const takesImport = /^([jt]sx?|flow)$/.test(lang) && !source.startsWith('#!');
  return takesImport ? `import { a, A } from 'a';${source}` : source;
}

/** The reads of every function that takes this language. A refusal throws, unless it is allowed. */
export function readsOf(source, lang, mayBeRefused = false) {
  const [{ scan }, { inspect, dependencies }, { parse }] = [builds, inspectBuilds, cjsBuilds].map(
    (all) => Object.fromEntries(all).debug,
  );
  resetCounts();
  const calls = [
    () => inspect(source, { lang }),
    () => dependencies(source, { lang, calls: CALLS, computed: true }),
    () => inspect(withImport(source, lang), { lang, uses: true, atLoad: true }),
    () => inspect(source, { lang, uses: true, topLevelAwait: true, keys: ['a'] }),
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

/** Parts that are cheap to add to any input, and that a reader may be tempted to cross twice. */
const FILLERS = ['a', ' ', '\n', '// a\n', '/* a */', '(', '.a', '<a>', '#{'];

/** A source, valid or not, with one or two parts to repeat. One may be all of it. */
export function markRepeats(lang, random) {
  const sourceOf = () => (random.oneIn(2) ? generate(lang, random) : damage(lang, random)).trim();
  const whole = (text) => `${BRACKET}${text}${random.pick([';', '\n', ','])}${BRACKET}`;
  const within = (text) => {
    const start = random.below(text.length);
    const end = start + 1 + random.below(random.pick([1, 4, 12, 40]));
    if (random.oneIn(4))
      return [text.slice(0, start), random.pick(FILLERS), text.slice(start)].join(BRACKET);
    return [text.slice(0, start), text.slice(start, end), text.slice(end)].join(BRACKET);
  };
  const marked = (text) => (random.oneIn(3) ? whole(text) : within(text));
  const source = sourceOf();
  if (random.oneIn(4)) return marked(source);
  if (random.oneIn(2)) return marked(source) + marked(sourceOf());
  const middle = random.below(source.length);
  return marked(source.slice(0, middle)) + marked(source.slice(middle));
}

/** Reads for each character must not grow with the length, as they would if time were quadratic. */
export function checkWork(marked, lang) {
  const pieces = marked.split(BRACKET);
  if (pieces.length % 2 === 0 || !pieces[1]) return { valid: false };
  const rateAt = (length) => {
    const grow = (part) => part.repeat(Math.ceil(length / (part.length || 1) / CYCLE) * CYCLE);
    const source = pieces.map((piece, index) => (index % 2 ? grow(piece) : piece)).join('');
    return readsOf(source, lang, true) / source.length;
  };
  const [short, long] = [rateAt(SHORT_LENGTH), rateAt(SHORT_LENGTH * GROWTH)];
  // A search that has a limit grows only until it reaches that, so it has to go on growing.
  const grows = long > 20 && long > short * 3 && rateAt(SHORT_LENGTH * GROWTH * 2) > long * 1.6;
  return { valid: true, problem: grows ? `${short}, then ${long} reads a character` : null };
}
