// Warm speed on real code. One timed call is a pass over all the files of a set.

import { checkedInputs, SETS } from './answers.js';
import { contenders, contendersOfBuild } from './contenders.js';
import { megabytesOf, printTable, rounded } from './report.js';
import { NOTES } from './rows.js';
import { timeInTurns } from './timing.js';

/** @typedef {import('./contenders.js').Contender} Contender */
/** @typedef {import('./contenders.js').Input} Input */

const LEXER_PLAN = { rounds: 25, warmUps: 8 };
/** A full parser leaves much garbage, so it runs after the lexers and not between them. */
const PARSER_PLAN = { rounds: 3, warmUps: 1 };

/**
 * @param {(input: Input) => unknown} call
 * @param {Input[]} inputs
 */
function passOf(call, inputs) {
  return () => {
    for (const input of inputs) call(input);
  };
}

/**
 * @param {Contender[]} names
 * @param {Input[]} inputs
 */
function passesOf(names, inputs) {
  return Object.fromEntries(names.map((name) => [name, passOf(contenders[name], inputs)]));
}

/**
 * How many times as fast one build is as another. Each follows a pass of the peer, so that both
 * find the caches alike.
 *
 * @param {Record<'now' | 'before' | 'peer', (input: Input) => unknown>} calls
 * @param {Input[]} inputs
 */
async function gainOver({ now, before, peer }, inputs) {
  const tasks = {
    peer: passOf(peer, inputs),
    now: passOf(now, inputs),
    peerAgain: passOf(peer, inputs),
    before: passOf(before, inputs),
  };
  const times = await timeInTurns(tasks, LEXER_PLAN);
  return times.before / times.now;
}

/**
 * @param {(input: Input) => unknown} call
 * @param {Input} input
 */
function canRead(call, input) {
  try {
    return Boolean(call(input));
  } catch {
    return false;
  }
}

/**
 * @param {string} part
 * @param {import('./rows.js').Row[]} rows
 * @param {import('./report.js').Baseline} [baseline]
 * @returns {Promise<import('./report.js').Headline[]>}
 */
export async function measureRows(part, rows, baseline) {
  const earlier = baseline && (await contendersOfBuild(baseline.folder));
  const headlines = [];
  /** @type {Record<string, Record<string, number | string>>} */
  const table = {};
  for (const { set, ours, peers, others = [] } of rows) {
    // A peer that throws has not done the work, and an error takes long to make.
    const inputs = checkedInputs(set).filter((input) =>
      peers.every((peer) => canRead(contenders[peer], input)),
    );
    const times = await timeInTurns(passesOf([ours, ...peers], inputs), LEXER_PLAN);
    const untimed = others.filter((other) => !(other in times));
    Object.assign(times, await timeInTurns(passesOf(untimed, inputs), PARSER_PLAN));
    const [peer] = [...peers].sort((first, second) => times[first] - times[second]);
    /** @param {Contender} name */
    const speedOf = (name) => rounded((megabytesOf(inputs) / times[name]) * 1000);
    const work = `${SETS[set][0]}, ${ours}`;
    const ratio = times[peer] / times[ours];
    if (peer !== 'inspect' && peer !== 'dependencies') headlines.push({ work, peer, ratio });
    table[work] = {
      files: inputs.length,
      MB: rounded(megabytesOf(inputs)),
      'MB/s': speedOf(ours),
      'fastest peer': `${peer}: ${speedOf(peer)}`,
      '×': rounded(ratio),
      ...(others.length > 0 && {
        others: others.map((other) => `${other}: ${speedOf(other)}`).join(', '),
      }),
    };
    if (earlier && inputs.every((input) => canRead(earlier[ours], input))) {
      const calls = { now: contenders[ours], before: earlier[ours], peer: contenders[peer] };
      table[work][`× ${baseline.name}`] = rounded(await gainOver(calls, inputs));
    }
  }
  printTable(NOTES[part] ? `${part} (${NOTES[part]})` : part, table);
  return headlines;
}
