// A compiler transform that makes the table of `assembly/text/words.ts` from its enum, and finds a
// hash that gives every word a slot of its own. It also works out the letters of `stop-words.ts`.

import { CallExpression, EnumDeclaration, VariableStatement } from 'assemblyscript';
import { parseExpression, refuse } from './literals.js';

const WORDS_FILE = /text\/words\.ts$/;
const STOP_WORDS_FILE = /\/stop-words\.ts$/;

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
    return value === 0 ? [] : { spelling: spellingOf(text), value };
  });
}

/** @param {string} member */
function spellingOf(member) {
  return member[0].toLowerCase() + member.slice(1);
}

/** @param {import('assemblyscript').Statement[]} statements */
function constantsOf(statements) {
  return new Map(
    statements
      .flatMap((statement) =>
        statement instanceof VariableStatement ? statement.declarations : [],
      )
      .map((declaration) => [declaration.name.text, declaration]),
  );
}

/**
 * Replaces each constant that is `sharedLetter(ROW, A + B)`.
 *
 * @param {import('assemblyscript').Source} source
 */
export function fillSharedLetters({ statements }) {
  const constants = constantsOf(statements);
  const codeOf = (/** @type {string} */ name) => String(constants.get(name)?.initializer?.range);
  const rows = new Set();
  for (const constant of constants.values()) {
    const call = constant.initializer;
    if (!(call instanceof CallExpression) || String(call.expression.range) !== 'sharedLetter')
      continue;
    const [row, terms] = call.args.map(({ range }) => String(range));
    const index = terms.split(' + ').reduce((sum, term) => sum + Number(codeOf(term)), 0);
    const words = (codeOf(row).match(/(?<=Word\.)\w+/g) ?? []).map(spellingOf);
    const [letter, other] = new Set(words.map((word) => word.charCodeAt(index)));
    if (!letter || other !== undefined) throw refuse(call, `${words} share no letter at ${index}`);
    constant.initializer = parseExpression(String(letter));
    rows.add(row);
  }
  // An array would be allocated.
  for (const [name, constant] of constants)
    if (rows.has(name)) constant.initializer = parseExpression('0');
}

/** @param {import('assemblyscript').Source} source */
function fillTable({ statements }) {
  const constants = constantsOf(statements);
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
    for (const source of sources) {
      if (WORDS_FILE.test(source.normalizedPath)) fillTable(source);
      if (STOP_WORDS_FILE.test(source.normalizedPath)) fillSharedLetters(source);
    }
  }
}
