// Counts the files of a folder search on standard error.

import { errors, printError } from './terminal.js';

const UPDATE_INTERVAL_MS = 250;
const ERASE_LINE = '\r\x1b[K';

/** Formats a count with its noun, which is plural unless the count is 1. */
export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? '' : 's'}`;
}

export class Progress {
  readCount = 0;
  failedCount = 0;
  private nextUpdate = Date.now() + UPDATE_INTERVAL_MS;
  private isShown = false;

  constructor(private readonly isSearch: boolean) {}

  count(hasFailed: boolean): void {
    if (hasFailed) this.failedCount++;
    else this.readCount++;
    if (!this.isSearch || Date.now() < this.nextUpdate) return;
    this.nextUpdate = Date.now() + UPDATE_INTERVAL_MS;
    if (!errors.isTerminal) return;
    errors.write(`${ERASE_LINE}${this.summary()}…`);
    this.isShown = true;
  }

  /** Clears the progress line, so that other output can be printed. */
  hide(): void {
    if (this.isShown) errors.write(ERASE_LINE);
    this.isShown = false;
  }

  /** Prints the closing line, which has these notes after the count. */
  finish(suggestsGit: boolean, notes: string[]): void {
    this.hide();
    const parts = this.isSearch ? [this.summary(), ...notes] : notes;
    if (suggestsGit) parts.push('use --git to skip the files that git ignores');
    printError(parts.length > 0 ? `${parts.join('; ')}\n` : '');
  }

  private summary(): string {
    return `${counted(this.readCount, 'file')} read, ${this.failedCount} failed`;
  }
}
