// How tools find what a stylesheet loads.

import { importPackage } from '../fixtures/packages.js';

/** @typedef {import('./contenders.js').Input} Input */

const [postcss, scss, parseValue, lightningcss] = (
  await Promise.all(
    ['postcss', 'postcss-scss', 'postcss-value-parser', 'lightningcss'].map(importPackage),
  )
).map((module) => module.default ?? module);

/** Loaders run the value parser only on such values, which is its fastest use. */
const MAY_LOAD = /url\(|image-set\(/i;
const MODULE_RULES = ['import', 'use', 'forward'];

/** @param {Input} input */
function readWithPostcss({ source, lang }) {
  /** @type {string[]} */
  const found = [];
  /** @param {{ type: string, value: string }} node */
  const collect = ({ type, value }) => void (type !== 'function' && found.push(value));
  (lang === 'scss' ? scss : postcss)
    .parse(source, { map: false })
    .walk(
      (
        /** @type {{ name: string, params: string, value?: string }} */ {
          name,
          params,
          value = '',
        },
      ) => {
        if (MODULE_RULES.includes(name)) parseValue(params).walk(collect);
        else if (MAY_LOAD.test(value)) parseValue(value).walk(collect);
      },
    );
  return found;
}

export const stylePeers = /** @satisfies {Record<string, (input: Input) => unknown>} */ ({
  postcss: readWithPostcss,
  lightningcss: ({ name, bytes }) =>
    lightningcss.transform({
      filename: name,
      code: bytes,
      analyzeDependencies: true,
      errorRecovery: true,
    }).dependencies,
});
