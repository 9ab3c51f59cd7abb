// Every build of the API. Each test of behaviour runs on all of them.

import * as wasm from 'modlex';
import * as script from 'modlex/js';
import * as debug from '../../build/debug.js';
import * as tokenizer from '../../build/tokenizer.js';

export const builds = Object.entries({
  modlex: wasm,
  'modlex/js': script,
  debug,
  'debug, tokenizer alone': tokenizer,
});
