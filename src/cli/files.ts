// Reads, lexes and prints each input in turn.

import { LANGUAGES, languageOfFile } from '../api/inspect-language.js';
import { asFileProblem, FileProblem } from '../project/files/file-problem.js';
import { withoutQueryMarks } from '../project/files/paths.js';
import { readFile } from '../project/files/read.js';
import { hasKnownType, isFolder, Search } from '../project/files/search.js';
import { Settings } from '../project/settings/settings.js';
import type { InspectLang } from '../types/inspect.js';
import type { Options } from './arguments.js';
import { isRegular, listInputs, readStandardInput } from './inputs.js';
import { formatProblem, settingsNotifier } from './problems.js';
import { Progress } from './progress.js';
import { reportFor } from './reports.js';
import { FAILED, output, print, printError, refuseUsage, warn } from './terminal.js';
import { tuneEngineFor } from './tuning.js';

/** With fewer files than this, V8's optimizers never start, so there is nothing to tune. */
const MIN_TUNED_FILES = 100;

export async function runOnFiles(options: Options): Promise<void> {
  const { paths, lang, check } = options;
  if (paths.length === 0 && process.stdin.isTTY) refuseUsage('name a file or a folder');
  const progress = new Progress(paths.some(isFolder));
  const settings = new Settings(settingsNotifier(() => progress.hide()));
  const search = new Search(options);
  const report = reportFor(options, settings);
  const isAboutPackages = options.packages || options.uses !== undefined;
  const inputs = listInputs(paths, settings.disk, search).filter(
    ({ entry }) => !(isAboutPackages && entry && settings.packageScopes.excludes(entry)),
  );
  if (check && inputs.length === 0)
    refuseUsage(`--check has found no file to read in ${paths.join(', ')}`);
  if (isAboutPackages && inputs.length >= MIN_TUNED_FILES) tuneEngineFor(inputs.length);
  for (const input of inputs) {
    const { name, origin, problem } = input;
    try {
      if (problem) throw problem;
      const bytes =
        origin === 'standard input' ? await readStandardInput() : readFile(name, isRegular(input));
      if (origin === 'named' && !lang && !hasKnownType(name))
        warn(`${name}: its type is unknown, so it is read as JavaScript; --lang chooses another`);
      // Without a terminal, as in CI, a forgotten path would mean empty input, which would pass the
      // check.
      if (check && paths.length === 0 && bytes.length === 0)
        refuseUsage('--check has nothing to read: name a file or a folder, or pass --git');
      const pieces = report.add(input, bytes);
      if (pieces && output.isTerminal) progress.hide();
      if (pieces) print(pieces);
      progress.count(false);
    } catch (error) {
      process.exitCode = FAILED;
      progress.hide();
      printError(formatProblem(name, withAdvice(asFileProblem(error), name, lang)));
      progress.count(true);
    }
  }
  progress.hide();
  print(report.finish?.() ?? []);
  const failure = report.failure?.() ?? (check && process.exitCode ? 'a file was not read' : '');
  if (failure) process.exitCode = FAILED;
  progress.finish(search.hasMetGitignore, failure ? [`the check failed: ${failure}`] : []);
}

/**
 * The API's hints name its functions. This replaces them with hints that name the command's
 * options.
 */
function withAdvice(problem: FileProblem, name: string, lang?: InspectLang): FileProblem {
  const { ofLexer, text, offset } = problem;
  if (!ofLexer) return problem;
  const isMarkupFile = languageOfFile(withoutQueryMarks(name))?.format !== undefined;
  const advised = (advice: string): FileProblem =>
    new FileProblem(`${ofLexer.cause}; ${advice}`, text, offset);
  if (isMarkupFile && lang && LANGUAGES[lang].format === undefined)
    return advised('to read a whole page or component, leave out --lang');
  if (ofLexer.looksLikeJsx && !isMarkupFile)
    return advised('the source looks like JSX, which --lang jsx or --lang tsx can read');
  return problem;
}
