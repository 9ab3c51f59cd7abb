// Warm speed on real code. One timed call is a pass over all the files of a set, in turn.

import { checkedSamples } from './answers.js';
import { contenders } from './contenders.js';
import { megabytesOf, printSpeeds, printTable, rounded } from './report.js';
import { median, timeInTurns } from './timing.js';

/** @typedef {import('./contenders.js').Contender} Contender */
/** @typedef {import('../fixtures/samples.js').Sample} Sample */
/** @typedef {import('./report.js').Headline} Headline */

const OXC = 'oxc-parser module record';
const PEER_3 = 'es-module-lexer 3.0.6';
/** @type {Contender[]} */
const PEERS = ['es-module-lexer 2.3.2', PEER_3];
/** @type {Contender[]} */
const SCRIPT_PEERS = ['es-module-lexer/js 2.3.2', 'es-module-lexer/js 3.0.6'];
/** @type {Contender[]} */
const FULL_PARSERS = ['acorn', OXC];

const LEXER_PLAN = { rounds: 11, roundMs: 70 };
/** A full parser leaves much garbage, so it runs after the lexers and not between them. */
const PARSER_PLAN = { rounds: 3, roundMs: 0 };

/**
 * @param {Contender[]} names
 * @param {(name: Contender) => () => void} passOf
 */
async function timeContenders(names, passOf) {
  /** @param {boolean} areParsers */
  const tasks = (areParsers) =>
    Object.fromEntries(
      names
        .filter((name) => FULL_PARSERS.includes(name) === areParsers)
        .map((name) => [name, passOf(name)]),
    );
  return {
    ...(await timeInTurns(tasks(false), LEXER_PLAN)),
    ...(await timeInTurns(tasks(true), PARSER_PLAN)),
  };
}

/**
 * @param {string} title
 * @param {Sample[]} samples
 * @param {Contender[]} others
 * @param {Contender[]} peers
 */
async function compareOn(title, samples, others, peers) {
  const times = await timeContenders([...others, ...peers], (name) => {
    const call = contenders[name];
    return () => {
      for (const sample of samples) call(sample);
    };
  });
  return printSpeeds(`${title}: ${samples.length} files`, megabytesOf(samples), times, peers);
}

/**
 * Each bundle is timed within a pass over them all, since one file in a loop flatters.
 *
 * @param {Sample[]} bundles
 * @returns {Promise<number>} The lowest ratio of `parse`.
 */
async function compareEachBundle(bundles) {
  /** @type {Record<string, number[][]>} */
  const times = {};
  await timeContenders(['modlex parse', 'modlex scan', ...PEERS], (name) => {
    times[name] = bundles.map(() => []);
    return () => {
      for (const [index, bundle] of bundles.entries()) {
        const start = performance.now();
        contenders[name](bundle);
        times[name][index].push(performance.now() - start);
      }
    };
  });
  const rows = bundles.map((bundle, index) => {
    /** @param {Contender} name */
    const speedOf = (name) => (megabytesOf([bundle]) / median(times[name][index])) * 1000;
    const peerSpeed = Math.max(...PEERS.map(speedOf));
    return {
      'parse MB/s': rounded(speedOf('modlex parse')),
      'peer MB/s': rounded(peerSpeed),
      'parse ×': rounded(speedOf('modlex parse') / peerSpeed),
      'scan ×': rounded(speedOf('modlex scan') / peerSpeed),
    };
  });
  printTable(
    'Each bundle',
    Object.fromEntries(bundles.map(({ name }, index) => [name, rows[index]])),
  );
  return Math.min(...rows.map((row) => row['parse ×']));
}

/** @returns {Promise<Headline[]>} */
export async function measureJavaScript() {
  const [bundles, small] = [checkedSamples('bundles'), checkedSamples('small')];
  /** @type {Contender[]} */
  const others = ['modlex parse', 'modlex scan', 'copy and classify only', ...FULL_PARSERS];
  const onBundles = await compareOn('Bundles', bundles, others, PEERS);
  const slowest = await compareEachBundle(bundles);
  const onSmall = await compareOn('Small modules', small, others, PEERS);
  const peer = 'es-module-lexer';
  return [
    { work: 'ceiling: only copy and classify', peer, ratio: onBundles['copy and classify only'] },
    { work: 'bundles, parse()', peer, ratio: onBundles['modlex parse'] },
    { work: 'bundles, scan()', peer, ratio: onBundles['modlex scan'] },
    { work: 'the slowest bundle, parse()', peer, ratio: slowest },
    { work: 'small modules, parse()', peer, ratio: onSmall['modlex parse'] },
    { work: 'small modules, scan()', peer, ratio: onSmall['modlex scan'] },
  ];
}

/** @returns {Promise<Headline[]>} */
export async function measureOtherLanguages() {
  const headlines = [];
  for (const [set, extension, peer] of /** @type {const} */ ([
    ['ts', '.ts', PEER_3],
    ['declarations', '.d.ts', PEER_3],
    ['tsx', '.tsx', OXC],
    ['jsx', '.jsx', OXC],
  ])) {
    const ratios = await compareOn(extension, checkedSamples(set), ['modlex scan'], [peer]);
    headlines.push({ work: `${extension}, scan()`, peer, ratio: ratios['modlex scan'] });
  }
  return headlines;
}

/** @returns {Promise<Headline[]>} */
export async function measureWithoutWasm() {
  const headlines = [];
  for (const [set, label] of /** @type {const} */ ([
    ['bundles', 'bundles'],
    ['small', 'small modules'],
  ])) {
    const title = `Without Wasm, ${label}`;
    const ratios = await compareOn(title, checkedSamples(set), ['modlex/js parse'], SCRIPT_PEERS);
    const ratio = ratios['modlex/js parse'];
    headlines.push({ work: `modlex/js, ${label}`, peer: 'es-module-lexer/js', ratio });
  }
  return headlines;
}
