import type { Problem } from './causes.js';

/**
 * What the wrapper throws within itself. The public function that catches it makes the
 * `ParseError`, so no reader has to carry the source's name.
 */
export class Fault {
  constructor(
    readonly offset: number,
    readonly problem: Problem,
  ) {}
}
