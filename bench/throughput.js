// Warm speed on real code. One timed call is a pass over all the files of a set.

import { checkedInputs, SETS } from './answers.js';
import { contenders } from './contenders.js';
import { megabytesOf, printTable, rounded } from './report.js';
import { timeInTurns } from './timing.js';

/** @typedef {import('./contenders.js').Contender} Contender */
/** @typedef {import('./contenders.js').Input} Input */

const LEXER_PLAN = { rounds: 25, warmUps: 8 };
/** A full parser leaves much garbage, so it runs after the lexers and not between them. */
const PARSER_PLAN = { rounds: 3, warmUps: 1 };

/**
 * @param {Contender[]} names
 * @param {Input[]} inputs
 */
function passesOf(names, inputs) {
  /** @param {(input: Input) => unknown} call */
  const passOf = (call) => () => {
    for (const input of inputs) call(input);
  };
  return Object.fromEntries(names.map((name) => [name, passOf(contenders[name])]));
}

/**
 * @param {Contender} name
 * @param {Input} input
 */
function canRead(name, input) {
  try {
    return Boolean(contenders[name](input));
  } catch {
    return false;
  }
}

/**
 * @param {string} part
 * @param {import('./rows.js').Row[]} rows
 * @returns {Promise<import('./report.js').Headline[]>}
 */
export async function measureRows(part, rows) {
  const headlines = [];
  /** @type {Record<string, Record<string, number | string>>} */
  const table = {};
  for (const { set, ours, peers, parser } of rows) {
    // A peer that throws has not done the work, and an error takes long to make.
    const inputs = checkedInputs(set).filter((input) =>
      peers.every((peer) => canRead(peer, input)),
    );
    const times = await timeInTurns(passesOf([ours, ...peers], inputs), LEXER_PLAN);
    if (parser) Object.assign(times, await timeInTurns(passesOf([parser], inputs), PARSER_PLAN));
    const [peer] = peers.toSorted((first, second) => times[first] - times[second]);
    /** @param {Contender} name */
    const speedOf = (name) => rounded((megabytesOf(inputs) / times[name]) * 1000);
    const work = `${SETS[set][0]}, ${ours}`;
    const ratio = times[peer] / times[ours];
    headlines.push({ work, peer, ratio });
    table[work] = {
      files: inputs.length,
      MB: rounded(megabytesOf(inputs)),
      'MB/s': speedOf(ours),
      'fastest peer': `${peer}: ${speedOf(peer)}`,
      '×': rounded(ratio),
      ...(parser && { 'full parser': `${parser}: ${speedOf(parser)}` }),
    };
  }
  printTable(part, table);
  return headlines;
}
