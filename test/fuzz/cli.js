// `npm run fuzz`

import { parseArgs } from 'node:util';
import { makeDebugBuilds } from '../support/debug-builds.js';

const HELP = `Usage: npm run fuzz -- [options]

  --kind <name>   generated, mutated, analyses, dependencies, damaged, bytes, repeated, cjs
                  or markup (default: each in turn)
  --lang <name>   any that inspect() takes (default: each in turn)
  --seed <n>      (default: from the clock)
  --count <n>     inputs to try, for each kind and language
  --seconds <n>   time to spend on each, if there is no count (default: 5)
  --from <n>      the number of the first input (default: 0)
  --shipped       try only the Wasm that ships, which is several times as fast
  --failures <n>  how many failures to show before stopping (default: 1)`;

const PROGRESS_INTERVAL_MS = 10_000;
const TEXT_OPTIONS = ['kind', 'lang', 'seed', 'count', 'seconds', 'from', 'failures'];

const { values } = parseArgs({
  options: {
    ...Object.fromEntries(TEXT_OPTIONS.map((name) => [name, { type: 'string' }])),
    help: { type: 'boolean' },
    shipped: { type: 'boolean' },
  },
});

function refuse(message) {
  console.error(`${message}\n\n${HELP}`);
  process.exit(2);
}

function numberOption(name, fallback) {
  if (values[name] === undefined) return fallback;
  return /^\d+$/.test(values[name])
    ? Number(values[name])
    : refuse(`--${name} takes a whole number`);
}

function listOption(name, choices) {
  if (values[name] === undefined) return choices;
  return choices.includes(values[name]) ? [values[name]] : refuse(`Unknown --${name}`);
}

if (values.help) {
  console.log(HELP);
  process.exit();
}

const seed = numberOption('seed', Date.now() % 1_000_000);
const first = numberOption('from', 0);
const count = numberOption('count', Number.POSITIVE_INFINITY);
const seconds = numberOption('seconds', values.count ? Number.POSITIVE_INFINITY : 5);
const maxFailures = numberOption('failures', 1);

if (values.shipped) process.env.SHIPPED_BUILD_ONLY = '1';
await makeDebugBuilds();
const { explainFailure, fuzzOne, replayCommand, KINDS } = await import('./fuzz.js');

let failures = 0;

async function run(kind, lang) {
  const tally = { tried: 0, valid: 0, overruled: 0, failed: 0 };
  const skipCounts = new Map();
  const started = Date.now();
  let lastProgress = started;
  const showProgress = () => {
    const share = ((100 * tally.valid) / tally.tried).toFixed(1);
    const overruled = tally.overruled > 0 ? `, acorn overruled by oxc on ${tally.overruled}` : '';
    console.log(
      `${kind} ${lang}, seed ${seed}: ${tally.tried} inputs, ${tally.valid} valid (${share}%)${overruled}, ${tally.failed} failed`,
    );
    for (const [reason, times] of skipCounts) console.log(`  ${times} skipped: ${reason}`);
    lastProgress = Date.now();
  };
  while (tally.tried < count && Date.now() - started < seconds * 1000 && failures < maxFailures) {
    const input = { kind, lang, seed, number: first + tally.tried++ };
    const { source, valid, overruled, skipped, problem } = fuzzOne(input);
    if (skipped) skipCounts.set(skipped, (skipCounts.get(skipped) ?? 0) + 1);
    if (valid) tally.valid++;
    if (problem) {
      // This comes first because oxc can abort the process on the broken text that shrinking tries.
      console.log(`\nReplay: ${replayCommand(input)}`);
      console.log(`${explainFailure(input, source)}\n`);
      tally.failed++;
      failures++;
    } else if (overruled) {
      tally.overruled++;
    }
    // oxc frees its trees only when the event loop turns.
    if (tally.tried % 1000 === 0) await new Promise(setImmediate);
    if (Date.now() - lastProgress > PROGRESS_INTERVAL_MS) showProgress();
  }
  if (tally.tried > 0) showProgress();
}

for (const kind of listOption('kind', Object.keys(KINDS))) {
  if (kind === 'repeated' && values.shipped) {
    const reason = 'only the debug build counts its reads';
    if (values.kind) refuse(`--kind repeated cannot be used with --shipped, since ${reason}`);
    console.log(`repeated: skipped, since ${reason}`);
    continue;
  }
  for (const lang of listOption('lang', [
    ...new Set(Object.values(KINDS).flatMap(({ langs }) => langs)),
  ])) {
    if (KINDS[kind].langs.includes(lang)) await run(kind, lang);
  }
}
process.exitCode = failures > 0 ? 1 : 0;
