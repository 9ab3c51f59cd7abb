// The files and settings that could not be read, or only in part.

import { FileProblem } from '../../files/file-problem.js';
import type { SettingsFault } from '../../settings/settings-file.js';

export interface Diagnostic {
  file: string;
  problem: FileProblem;
  /** Otherwise it is a warning, and all of the file's dependencies are still known. */
  isError: boolean;
}

export function diagnosticOfFault({ file, problem, detail, isBroken }: SettingsFault): Diagnostic {
  const { message, text, offset } = problem;
  const detailed = detail ? new FileProblem(`${message} (${detail})`, text, offset) : problem;
  return { file: file.shownPath, problem: detailed, isError: isBroken };
}
