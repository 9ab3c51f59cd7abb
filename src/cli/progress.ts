// Counts the files of a folder search on standard error.

const UPDATE_INTERVAL_MS = 250;
const ERASE_LINE = '\r\x1b[K';

export function countFiles(count: number): string {
  return `${count} ${count === 1 ? 'file' : 'files'}`;
}

export class Progress {
  private readCount = 0;
  private failedCount = 0;
  private nextUpdate = Date.now() + UPDATE_INTERVAL_MS;
  private isShown = false;

  constructor(private readonly isSearch: boolean) {}

  count(hasFailed: boolean): void {
    if (hasFailed) this.failedCount++;
    else this.readCount++;
    if (!this.isSearch || !process.stderr.isTTY || Date.now() < this.nextUpdate) return;
    this.nextUpdate = Date.now() + UPDATE_INTERVAL_MS;
    process.stderr.write(`${ERASE_LINE}${this.summary()}…`);
    this.isShown = true;
  }

  /** Makes way for other output to the terminal. */
  hide(): void {
    if (this.isShown) process.stderr.write(ERASE_LINE);
    this.isShown = false;
  }

  finish(suggestsGit: boolean): void {
    this.hide();
    const hint = suggestsGit ? '; with --git, what .gitignore names is left out' : '';
    if (this.isSearch) process.stderr.write(`${this.summary()}${hint}\n`);
  }

  private summary(): string {
    return `${countFiles(this.readCount)} read, ${this.failedCount} failed`;
  }
}
