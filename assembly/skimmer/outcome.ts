/** Why a skim ends. These are negative, so that a step can return one in place of a position. */
export const enum Outcome {
  /** At the frame's closer, or at the top level at `import`, `export` or the end of the text. */
  Arrived = -1,
  /** At something that only the tokenizer can decide. */
  Unsure = -2,
  /** The source seems broken. A run of the tokenizer alone says whether it is, and where. */
  Broken = -3,
}

/** Where the skimmer is, as `tokenStart` is for the tokenizer. An outcome applies to this place. */
export let outcomePlace: i32 = 0;

export function setOutcomePlace(position: i32): void {
  outcomePlace = position;
}

export function unsureAt(position: i32): Outcome {
  outcomePlace = position;
  return Outcome.Unsure;
}
