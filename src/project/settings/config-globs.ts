// The globs of `include` and `exclude`, which have a syntax of TypeScript's own.

import { fitsStep } from '../files/matching.js';
import { lastNameOf } from '../files/paths.js';

const WILDCARD = /[*?]/;
/** The wildcards of `include` do not match these. */
const PASSED_OVER = /^(?:\.|(?:node_modules|bower_components|jspm_packages)$)/;

export class ConfigGlob {
  /** The folders before its first wildcard, with a closing slash. */
  readonly start: string;
  private readonly steps: string[];

  /** The glob is absolute. One of `exclude` also matches all that lies in what it names. */
  constructor(
    written: string,
    private readonly isExclusion: boolean,
  ) {
    const namesFolder = !isExclusion && !/[.*?]/.test(lastNameOf(written));
    const glob = namesFolder ? `${written}/**/*` : written;
    const wildcard = glob.search(WILDCARD);
    this.start = glob.slice(0, glob.lastIndexOf('/', wildcard < 0 ? glob.length : wildcard) + 1);
    this.steps = glob.slice(this.start.length).split('/');
  }

  /** The test for the names of the files in a folder. Nothing if it can match none there. */
  within(folderPath: string): ((name: string) => boolean) | undefined {
    if (!folderPath.startsWith(this.start)) return undefined;
    const { steps, isExclusion } = this;
    // How many of the steps the folders so far may have used up.
    let counts = this.withSkips([0]);
    for (const name of folderPath.slice(this.start.length).split('/').slice(0, -1)) {
      counts = this.after(counts, name);
      if (isExclusion && counts.includes(steps.length)) return () => true;
    }
    const last = counts.filter((count) =>
      steps.slice(count + 1).every((step) => isExclusion && step === '**'),
    );
    const tails = last
      .map((count) => steps[count])
      .filter((step) => step && (isExclusion || step !== '**'));
    if (tails.length === 0) return undefined;
    return (name) => tails.some((step) => this.fits(step, name));
  }

  private fits(step: string, name: string): boolean {
    const isPassedOver = !this.isExclusion && WILDCARD.test(step[0]) && PASSED_OVER.test(name);
    return !isPassedOver && fitsStep(step, name);
  }

  private after(counts: number[], name: string): number[] {
    const { steps } = this;
    return this.withSkips(
      counts
        .filter((count) => count < steps.length && this.fits(steps[count], name))
        .map((count) => (steps[count] === '**' ? count : count + 1)),
    );
  }

  /** A `**` may also stand for no folder. */
  private withSkips(counts: number[]): number[] {
    const all = new Set(counts);
    for (const count of all) if (this.steps[count] === '**') all.add(count + 1);
    return [...all];
  }
}
