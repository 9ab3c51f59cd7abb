// A compiler transform that makes the table of `assembly/text/words.ts` from its enum, and finds a
// hash that gives every word a slot of its own.

import { EnumDeclaration, VariableStatement } from 'assemblyscript';
import { parseExpression, refuse } from './literals.js';

const WORDS_FILE = /text\/words\.ts$/;

/** @typedef {{ spelling: string, value: number }} Word */

/**
 * As `slotFor` in the tokenizer.
 *
 * @param {string} spelling
 * @param {number[]} factors
 * @param {number} slotCount
 */
function slotOf(spelling, [ofNextToLast, ofLast], slotCount) {
  const { length } = spelling;
  const sum =
    spelling.charCodeAt(0) +
    spelling.charCodeAt(length - 2) * ofNextToLast +
    spelling.charCodeAt(length - 1) * ofLast;
  return (sum + length) % slotCount;
}

/**
 * @param {string[]} spellings
 * @param {number} slotCount
 */
export function findFactors(spellings, slotCount) {
  const keyOf = (/** @type {string} */ word) => word[0] + word.slice(-2) + word.length;
  for (const word of spellings) {
    const twin = spellings.find((other) => other !== word && keyOf(other) === keyOf(word));
    if (twin) throw new Error(`'${word}' and '${twin}' differ in no letter that the hash reads`);
  }
  for (let first = 1; first < slotCount; first++) {
    for (let second = 1; second < slotCount; second++) {
      const factors = [first, second];
      const taken = new Set();
      const isFree = (/** @type {number} */ slot) => !taken.has(slot) && taken.add(slot);
      if (spellings.every((word) => isFree(slotOf(word, factors, slotCount)))) return factors;
    }
  }
  throw new Error('no hash gives every word a slot of its own; double SLOT_COUNT');
}

/**
 * @param {EnumDeclaration} declaration
 * @returns {Word[]} Without `None`.
 */
function wordsOf({ values }) {
  let value = 0;
  return values.flatMap(({ name: { text }, initializer }) => {
    value = initializer ? Number(initializer.range.toString()) : value + 1;
    return value === 0 ? [] : { spelling: text[0].toLowerCase() + text.slice(1), value };
  });
}

/** @param {import('assemblyscript').Source} source */
function fillTable({ statements }) {
  const constants = new Map(
    statements
      .flatMap((statement) =>
        statement instanceof VariableStatement ? statement.declarations : [],
      )
      .map((declaration) => [declaration.name.text, declaration]),
  );
  const [slotCount, slotSize, lengthOffset, wordOffset] = [
    'SLOT_COUNT',
    'SLOT_SIZE',
    'LENGTH_OFFSET',
    'WORD_OFFSET',
  ].map((name) => Number(constants.get(name)?.initializer?.range.toString()));
  const [declaration] = statements.filter((statement) => statement instanceof EnumDeclaration);
  const words = wordsOf(declaration);
  const factors = findFactors(
    words.map(({ spelling }) => spelling),
    slotCount,
  );
  const table = Buffer.alloc(slotCount * slotSize);
  for (const { spelling, value } of words) {
    if (spelling.length > lengthOffset || value > 0xff)
      throw refuse(declaration, `'${spelling}' or its value is too large for a slot`);
    const slot = slotOf(spelling, factors, slotCount) * slotSize;
    table.write(spelling, slot, 'latin1');
    table[slot + lengthOffset] = spelling.length;
    table[slot + wordOffset] = value;
  }
  const values = {
    NEXT_TO_LAST_FACTOR: factors[0],
    LAST_FACTOR: factors[1],
    SLOTS: `memory.data<u8>([${[...table]}], ${slotSize})`,
  };
  for (const [name, code] of Object.entries(values)) {
    const constant = constants.get(name);
    if (!constant) throw refuse(declaration, `the constant ${name} is not there to be filled in`);
    constant.initializer = parseExpression(String(code));
  }
}

export default class MakeWordTable {
  /** @param {import('assemblyscript').Parser} parser */
  afterParse({ sources }) {
    for (const source of sources) if (WORDS_FILE.test(source.normalizedPath)) fillTable(source);
  }
}
