// Decides whether a text is JSX or broken, when its run has failed or has seen signs of JSX.

import { Failure, Mode, Sign } from '../../assembly/protocol.js';
import { confirmed, faultOf, type Range, type Reading, readAs } from './readings.js';

const enum Verdict {
  /** It is in the language that was asked for. */
  AsAsked,
  /** It is JSX with no closing tag. That is accepted, and then none of its imports is lost. */
  SelfClosingJsx,
  /** It is JSX with a closing tag, which was not asked for. */
  UnwantedJsx,
  Broken,
}

/** Leaves the records of the right reading in the instance, or throws why there is none. */
export function settleJsx(range: Range, latest: Reading): void {
  const { mode } = latest;
  const asked = confirmed(range, latest);
  const mayBeJsx = leavesJsxOpen(asked);
  const jsxSigns = mayBeJsx ? signsAsJsx(range, mode) : 0;
  switch (verdictOn(asked, jsxSigns)) {
    case Verdict.AsAsked:
      if (mayBeJsx) readAs(range, asked.mode);
      return;
    case Verdict.SelfClosingJsx: {
      const jsx = confirmed(range, readAs(range, mode | Mode.Jsx));
      if (jsx.failure) throw faultOf(jsx, range.text, false);
      return;
    }
    case Verdict.UnwantedJsx: {
      const atTag = { ...asked, failure: Failure.ClosingTag, failureStart: asked.closingTag };
      throw faultOf(atTag, range.text, true);
    }
    case Verdict.Broken:
      throw faultOf(asked, range.text, jsxSigns !== 0);
  }
}

export function leavesJsxOpen({ mode, failure, signs }: Reading): boolean {
  if (mode & Mode.Jsx) return false;
  // In TypeScript an angle bracket is a cast, unless a closing tag says otherwise.
  const telling = mode & Mode.TypeScript ? Sign.ClosingTag : Sign.ClosingTag | Sign.Element;
  return failure !== Failure.None || (signs & telling) !== 0;
}

/** What the text has of JSX if it can be read so, and otherwise nothing. */
function signsAsJsx(range: Range, mode: number): number {
  const asJsx = mode | Mode.Jsx | Mode.TokenizerOnly;
  // JavaScript comes first, since TSX reads some of it otherwise: `a < b > as[<c />]` is a cast.
  let reading = readAs(range, asJsx);
  if (reading.failure && !(mode & Mode.TypeScript))
    reading = readAs(range, asJsx | Mode.TypeScript);
  return reading.failure ? 0 : reading.signs & (Sign.Element | Sign.ClosingTag);
}

function verdictOn({ mode, failure, signs }: Reading, jsxSigns: number): Verdict {
  const metClosingTag = !(mode & Mode.Jsx) && signs & Sign.ClosingTag;
  if (metClosingTag && (jsxSigns ? jsxSigns & Sign.ClosingTag : failure))
    return Verdict.UnwantedJsx;
  if (!(mode & Mode.TypeScript) && (failure ? jsxSigns === Sign.Element : jsxSigns))
    return Verdict.SelfClosingJsx;
  return failure ? Verdict.Broken : Verdict.AsAsked;
}
