// The command's options.

import { parseArgs } from 'node:util';
import { dependencies } from '../api/dependencies.js';
import { LANGUAGES } from '../api/inspect-language.js';
import { isPackageName } from '../project/names.js';
import type { InspectLang } from '../types/inspect.js';
import { LANGUAGE_NAMES } from './help.js';
import { refuseUsage } from './terminal.js';

export const STANDARD_INPUT = '-';

/** The flags that ask something of a project's graph. */
const QUESTIONS = [
  'load-errors',
  'fix',
  'circular',
  'early-reads',
  'cuts',
  'why',
  'graph',
  'affected',
  'orphans',
  'missing',
] as const;
const ONLY_FOR_GRAPHS = [
  'all-edges',
  'baseline',
  'format',
  'collapse',
  'condition',
  'skip-types',
  'entry',
  'skip-computed',
  'update-baseline',
  'dry-run',
] as const;

export type Question = (typeof QUESTIONS)[number];

/** These flags are valid only with the listed questions. */
const QUESTIONS_BY_FLAG: [keyof Options, Question[]][] = [
  ['baseline', ['circular', 'early-reads', 'load-errors']],
  ['update-baseline', ['circular', 'load-errors']],
  ['dry-run', ['fix']],
  ['entry', ['load-errors', 'fix', 'circular', 'early-reads', 'why', 'orphans']],
  ['skip-computed', ['affected']],
];

const QUESTIONS_BY_FORMAT = new Map<string, Question[]>([
  ['dot', ['graph', 'circular', 'cuts']],
  ['mermaid', ['graph', 'circular', 'cuts']],
  ['github', ['load-errors', 'early-reads', 'circular', 'missing']],
]);

const oneOf = (questions: Question[]): string => questions.map((name) => `--${name}`).join(' or ');

const FLAG = { type: 'boolean' } as const;
const VALUE = { type: 'string' } as const;
const LIST = { type: 'string', multiple: true } as const;

const FLAGS = {
  'load-errors': FLAG,
  fix: FLAG,
  'dry-run': FLAG,
  circular: FLAG,
  'early-reads': FLAG,
  cuts: FLAG,
  why: VALUE,
  entry: LIST,
  'update-baseline': FLAG,
  graph: FLAG,
  affected: LIST,
  since: VALUE,
  'skip-computed': FLAG,
  orphans: FLAG,
  missing: FLAG,
  'all-edges': FLAG,
  'skip-types': FLAG,
  baseline: VALUE,
  format: VALUE,
  collapse: VALUE,
  alias: LIST,
  condition: LIST,
  packages: FLAG,
  uses: VALUE,
  check: FLAG,
  ignore: LIST,
  git: FLAG,
  exclude: LIST,
  call: LIST,
  lang: VALUE,
  json: FLAG,
  help: { ...FLAG, short: 'h' },
  version: { ...FLAG, short: 'v' },
} as const;

type Values = ReturnType<typeof parseArgs<{ options: typeof FLAGS }>>['values'];

export interface Options extends Omit<Values, 'lang' | 'alias'> {
  paths: string[];
  question?: Question;
  lang?: InspectLang;
  alias?: Record<string, string>;
}

function parseFlags(): { values: Values; positionals: string[] } {
  try {
    return parseArgs({ allowPositionals: true, options: FLAGS });
  } catch (error) {
    return refuseUsage((error as Error).message.replaceAll('\n', ' '));
  }
}

function aliasOf(text: string): [string, string] {
  const [, name, path] = /^(.+?)=(.+)$/s.exec(text) ?? [];
  if (!name) refuseUsage(`--alias takes a name and a path, such as @=src, not '${text}'`);
  return [name, path];
}

function checkCalls(calls: string[]): void {
  try {
    dependencies('', { calls });
  } catch (error) {
    refuseUsage(`--call: ${(error as Error).message}`);
  }
}

function checkForFiles(options: Options): void {
  const { lang, uses, packages, ignore, alias } = options;
  const stray = ONLY_FOR_GRAPHS.find((flag) => options[flag] !== undefined);
  if (stray) refuseUsage(`--${stray} needs a flag that reads the graph, such as --circular`);
  if (lang !== undefined && !Object.hasOwn(LANGUAGES, lang))
    refuseUsage(`--lang must be one of ${LANGUAGE_NAMES}, not '${lang}'`);
  if (uses !== undefined && !isPackageName(uses))
    refuseUsage(`--uses takes the name of a package, such as react or @scope/name, not '${uses}'`);
  if (packages || uses !== undefined) return;
  if (alias) refuseUsage('--alias needs --packages, --uses or a flag such as --circular');
  if (ignore)
    refuseUsage(
      '--ignore leaves out packages, and needs --packages or --uses; --exclude leaves out files',
    );
}

function checkForGraph(options: Options, question: Question): void {
  const { paths, lang, ignore, baseline, format, collapse, json } = options;
  if (paths.includes(STANDARD_INPUT))
    refuseUsage(`--${question} reads files and folders, and not standard input`);
  if (lang !== undefined)
    refuseUsage(`--${question} takes no --lang: it chooses the language by each file's extension`);
  if (ignore) refuseUsage(`--${question} takes no --ignore; --exclude leaves out files`);
  for (const [flag, questions] of QUESTIONS_BY_FLAG)
    if (options[flag] !== undefined && !questions.includes(question))
      refuseUsage(`--${flag} needs ${oneOf(questions)}`);
  if (options['all-edges'] && ['load-errors', 'fix', 'early-reads', 'cuts'].includes(question))
    refuseUsage(
      `--${question} takes no --all-edges: only the imports that run can cause a failure`,
    );
  if (options['update-baseline'] && baseline === undefined)
    refuseUsage('--update-baseline needs --baseline, with the file to write');
  if (options['update-baseline'] && (json || format !== undefined))
    refuseUsage('--update-baseline prints nothing, so it takes no --json or --format');
  if (collapse !== undefined && (format === undefined || format === 'github'))
    refuseUsage('--collapse needs --format dot or --format mermaid');
  if (format === undefined) return;
  const questions = QUESTIONS_BY_FORMAT.get(format);
  if (!questions) refuseUsage(`--format must be dot, mermaid or github, not '${format}'`);
  if (!questions.includes(question)) refuseUsage(`--format ${format} needs ${oneOf(questions)}`);
  if (json) refuseUsage('--format and --json cannot be combined');
  if (collapse !== undefined && !/^0*[1-9]\d*$/.test(collapse))
    refuseUsage(`--collapse takes a number of folders, from 1, not '${collapse}'`);
}

export function readOptions(): Options {
  const { values, positionals } = parseFlags();
  if (values.help || values.version) return { help: values.help, version: true, paths: [] };
  const lister = values.check && !values.packages ? 'check' : 'packages';
  const asker = values.since !== undefined && !values.affected ? (['since'] as const) : [];
  const [first, second] = ([...QUESTIONS, ...asker, 'uses', lister] as const).filter(
    (flag) => flag in values,
  );
  if (second) refuseUsage(`--${first} and --${second} cannot be combined`);
  const question = first === 'since' ? 'affected' : QUESTIONS.find((flag) => flag === first);
  const options: Options = {
    ...values,
    question,
    packages: values.packages || values.check,
    lang: values.lang as InspectLang | undefined,
    alias: values.alias && Object.fromEntries(values.alias.map(aliasOf)),
    paths: positionals.length === 0 && (values.git || question) ? ['.'] : positionals,
  };
  if (question) checkForGraph(options, question);
  else checkForFiles(options);
  if (options.call) checkCalls(options.call);
  return options;
}
