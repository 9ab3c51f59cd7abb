// The output of `--fix`. It writes the files, or with `--dry-run` prints the diff.

import { ReplaceError, replaceFiles } from '../../project/files/replace.js';
import type {
  EdgeTally,
  FileChange,
  FixPlan,
  ProjectGraph,
} from '../../project/graph/project-graph.js';
import { diff } from '../../project/libraries.js';
import type { Options } from '../arguments.js';
import { formatJson } from '../json.js';
import { formatPlace } from '../places.js';
import { counted } from '../progress.js';
import { escapeControls } from '../terminal.js';
import { type Answer, questionOf } from './answer.js';
import { warnOfUnresolved } from './caveats.js';

function formatDiff({ file, before, after }: FileChange): string {
  const { createTwoFilesPatch, FILE_HEADERS_ONLY } = diff();
  const options = { context: 3, headerOptions: FILE_HEADERS_ONLY };
  return createTwoFilesPatch(
    `a/${file}`,
    `b/${file}`,
    before.toString(),
    after,
    undefined,
    undefined,
    options,
  );
}

function* formatChanges(
  { changes, redirected }: FixPlan,
  { json, 'dry-run': isDryRun }: Options,
): Generator<string> {
  if (json) {
    for (const { file, after } of changes) yield* formatJson({ file, text: after });
  } else if (isDryRun) {
    yield* changes.map(formatDiff);
  } else {
    for (const { step, statements } of redirected) {
      yield `${formatPlace(step)} is now\n`;
      for (const line of statements.flatMap((one) => one.split(/\r?\n|\r/)))
        yield `  ${escapeControls(line.replaceAll('\t', '  '))}\n`;
    }
  }
}

function noticesOn(
  { skipped, listNoLongerLoaded, filesInCycles, errors }: FixPlan,
  errorName: string,
): string[] {
  const notices =
    skipped.length > 0 ? ['These imports through a barrel are left as they are:'] : [];
  for (const { step, reason } of skipped) notices.push(`  ${formatPlace(step)}: ${reason}`);
  for (const { entry, files } of listNoLongerLoaded())
    notices.push(
      `${entry} no longer loads these files. If one has a side effect that it needs, import it there:`,
      ...files.map((file) => `  ${file}`),
    );
  if (errors[1] > 0)
    notices.push(
      `Left: ${counted(errors[1], errorName)}, which --${errorName.replace(' ', '-')}s lists`,
    );
  if (filesInCycles[1] > 0)
    notices.push(
      `Left: ${counted(filesInCycles[1], 'file')} in cycles; --cuts lists the imports to remove by hand`,
    );
  return notices;
}

export function answerFix(graph: ProjectGraph, options: Options, tally: EdgeTally): Answer {
  const question = questionOf(options);
  const plan = graph.planFix(question);
  const { changes, redirected, refusal, filesInCycles, errors } = plan;
  if (refusal)
    return {
      output: [],
      notices: [`No file was changed, since ${refusal} and no fix can be checked`],
      hasFailed: true,
    };
  const errorName = graph.countEntryPoints(question) > 0 ? 'load error' : 'early read';
  const notices = [
    ...noticesOn(plan, errorName),
    ...warnOfUnresolved(tally, 'a cycle or a load error'),
  ];
  try {
    if (!options['dry-run']) replaceFiles(changes);
  } catch (error) {
    if (!(error instanceof ReplaceError)) throw error;
    return { output: [], notices: [error.message], hasFailed: true };
  }
  const changed = `${counted(redirected.length, 'import')} in ${counted(changes.length, 'file')} ${options['dry-run'] ? 'to change' : 'changed'}`;
  return {
    output: formatChanges(plan, options),
    notices,
    summary:
      changes.length === 0
        ? ['nothing to fix']
        : [
            changed,
            `files in cycles: ${filesInCycles.join(' to ')}`,
            `${errorName}s: ${errors.join(' to ')}`,
          ],
  };
}
