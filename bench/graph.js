// `modlex --circular` and `--load-errors` as whole processes, against the tools that find cycles.

import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { ensureMadge, toolPath } from '../fixtures/packages.js';
import { root } from '../scripts/bundle.js';
import { generatedProject, graphProjects } from './graph-projects.js';
import { filesInRealCycles } from './real-cycles.js';
import { printTable, rounded } from './report.js';
import { COMMAND, environment, runProgram, runtime } from './runtime.js';
import { timeInTurns, trimmedMean } from './timing.js';

const OXLINT_CONFIG = `${root}build/oxlint-cycles.json`;
const MEMORY_REPORT = `${root}build/peak.txt`;
const LOAD_ERRORS = '--load-errors';
const REV_DEP = ['circular', '-t', '--follow-monorepo-packages'];
const MADGE = [
  '--circular',
  '--json',
  '--extensions',
  'js,jsx,ts,tsx',
  '--ts-config',
  'tsconfig.json',
  '.',
];

/** @typedef {{ command: string[], namedIn(output: string): string[] }} Tool */

/** @param {string} output */
const namedByRevDep = (output) => output.match(/(?<=➞ ).*?(?= \()/g) ?? [];

/** @returns {Record<string, Tool>} */
function tools() {
  const rules = { 'import/no-cycle': 'error' };
  writeFileSync(
    OXLINT_CONFIG,
    JSON.stringify({ plugins: ['import'], categories: { correctness: 'off' }, rules }),
  );
  const oxlint = [
    toolPath('.bin/oxlint'),
    '-c',
    OXLINT_CONFIG,
    '--disable-nested-config',
    '-f',
    'unix',
  ];
  return {
    'rev-dep': {
      command: [...runtime.command, toolPath('.bin/rev-dep'), ...REV_DEP],
      namedIn: namedByRevDep,
    },
    "rev-dep's binary": {
      command: [toolPath(`@rev-dep/${process.platform}-${process.arch}/bin/rev-dep`), ...REV_DEP],
      namedIn: namedByRevDep,
    },
    oxlint: {
      command: [...runtime.command, ...oxlint],
      namedIn: (output) => output.match(/^.*?(?=:\d+:\d+: Dependency cycle)/gm) ?? [],
    },
  };
}

/**
 * Each of them fails if it finds a cycle.
 *
 * @param {string[]} command
 * @param {string} cwd
 */
function outputOf([executable, ...args], cwd) {
  const env = { ...environment, REV_DEP_TELEMETRY_OFF: 'true' };
  const { error, signal, stdout, stderr } = spawnSync(executable, args, {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 1 << 30,
  });
  if (error || signal) throw new Error(`${args.join(' ')} has ended by ${error ?? signal}`);
  return { stdout, stderr };
}

/**
 * @param {{ title: string, folder: string, withMadge?: boolean }} project
 * @returns {Promise<Record<string, number>>} How many times as fast modlex is as each peer.
 */
async function measureProject({ title, folder, withMadge }) {
  const ours = [...runtime.command, COMMAND, '--circular'];
  const peers = tools();
  const commands = Object.entries({
    modlex: { command: ours },
    [LOAD_ERRORS]: { command: ours.with(-1, LOAD_ERRORS) },
    ...peers,
  });
  const tasks = commands.map(([name, { command }]) => [name, () => void outputOf(command, folder)]);
  const times = await timeInTurns(Object.fromEntries(tasks), {
    rounds: 11,
    warmUps: 1,
    average: trimmedMean,
  });

  const listed = outputOf([...ours, '--json'], folder);
  /** @type {Record<string, string[]>} */
  const named = {
    modlex: listed.stdout.split('\n').flatMap((line) => (line ? JSON.parse(line).files : [])),
  };
  for (const [name, { command, namedIn }] of Object.entries(peers))
    named[name] = namedIn(Object.values(outputOf(command, folder)).join('\n'));
  if (withMadge) {
    const madge = [...runtime.command, `${ensureMadge()}node_modules/madge/bin/cli.js`, ...MADGE];
    const run = () => {
      named.madge = JSON.parse(outputOf(madge, folder).stdout).flat();
    };
    Object.assign(times, await timeInTurns({ madge: run }, { rounds: 1, warmUps: 0 }));
  }

  const real = await filesInRealCycles(folder);
  const rows = Object.entries(times).map(([name, time]) => {
    if (name === LOAD_ERRORS) return [`modlex ${name}`, { ms: rounded(time) }];
    const files = [...new Set(named[name])];
    const counts = {
      'files named': files.length,
      real: files.filter((file) => real.has(file)).length,
    };
    return [name, { ms: rounded(time), 'modlex ×': rounded(time / times.modlex), ...counts }];
  });
  const [count] = /\d+ files(?= read)/.exec(listed.stderr) ?? [];
  printTable(
    `Cycles in ${title}: ${count}, ${real.size} of them in a cycle once compiled`,
    Object.fromEntries(rows),
  );
  printUpdateTimes(folder, times['rev-dep']);
  const { modlex, [LOAD_ERRORS]: loadErrors, ...others } = times;
  return Object.fromEntries([
    ...Object.entries(others).map(([name, time]) => [name, time / modlex]),
    ...['rev-dep', 'oxlint'].map((name) => [
      `${name}, for ${LOAD_ERRORS}`,
      times[name] / loadErrors,
    ]),
  ]);
}

/**
 * @param {string} folder
 * @param {number} revDepTime
 */
function printUpdateTimes(folder, revDepTime) {
  const { first, updated } = JSON.parse(
    String(runProgram([`${root}bench/update-process.js`], folder)),
  );
  console.log(
    `After an edit, cycles() takes ${rounded(updated)} ms: ${rounded(updated / first)} of a first answer, and ${rounded(updated / revDepTime)} of rev-dep's run`,
  );
}

async function measureGrowth() {
  /** @type {Record<string, Record<string, number>>} */
  const rows = {};
  for (const workspaces of [50, 500]) {
    const { folder, files } = generatedProject(workspaces);
    const command = [
      runtime.node,
      `${root}bench/peak-process.cjs`,
      MEMORY_REPORT,
      COMMAND,
      '--circular',
    ];
    const { ms } = await timeInTurns(
      { ms: () => void outputOf(command, folder) },
      { rounds: 3, warmUps: 1 },
    );
    const megabytes = Number(readFileSync(MEMORY_REPORT, 'utf8')) / 1024;
    rows[`${files} files in ${workspaces} workspaces`] = {
      ms: rounded(ms),
      'peak MB': rounded(megabytes),
    };
  }
  printTable('--circular on generated projects', rows);
}

/** @returns {Promise<import('./report.js').Headline[]>} For each peer, the geometric mean. */
export async function measureGraph() {
  /** @type {Record<string, number>[]} */
  const ratios = [];
  for (const project of graphProjects()) ratios.push(await measureProject(project));
  if (!process.env.GRAPH_PROJECTS) await measureGrowth();
  return [...new Set(ratios.flatMap(Object.keys))].map((peer) => {
    const own = ratios.flatMap((one) => one[peer] ?? []);
    const ratio = own.reduce((product, one) => product * one) ** (1 / own.length);
    console.log(
      `Beside ${peer}: from ${rounded(Math.min(...own))} to ${rounded(Math.max(...own))}`,
    );
    return { work: `a project's cycles, beside ${peer}`, peer, ratio };
  });
}
