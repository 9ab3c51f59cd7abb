// The files and settings that could not be read, or only in part.

import { FileProblem } from '../../files/file-problem.js';
import type { SettingsFault } from '../../settings/settings-file.js';

export interface Diagnostic {
  file: string;
  problem: FileProblem;
  /** Otherwise it is a warning, and all of the file's dependencies are still known. */
  isError: boolean;
}

export class Diagnostics {
  readonly list: Diagnostic[] = [];

  get errorCount(): number {
    return this.list.filter(({ isError }) => isError).length;
  }

  error(file: string, problem: FileProblem): void {
    this.list.push({ file, problem, isError: true });
  }

  warn(file: string, problem: FileProblem): void {
    this.list.push({ file, problem, isError: false });
  }

  addSettingsFault({ file, problem, detail, isBroken }: SettingsFault): void {
    const { message, text, offset } = problem;
    const detailed = detail ? new FileProblem(`${message} (${detail})`, text, offset) : problem;
    this.list.push({ file: file.shownPath, problem: detailed, isError: isBroken });
  }
}
