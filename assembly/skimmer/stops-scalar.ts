// The plain twin of `stops-simd`, for the build without WebAssembly.

import { INSPECTS } from '../features';
import { mayHoldElements } from '../mode';
import { isWatching, startsWatchedName } from '../phrases/watched';
import { Char, isClosingBracket, isOpeningBracket, isQuote } from '../text/chars';
import { charAt } from '../text/source';
import { skipString } from '../text/spans';
import { markBracket, Plane } from './ledger';
import { depth, setDepth } from './level';
import { passLiteral } from './passing';
import { isLikelyStopWord, isStopLetter } from './stop-words';

const enum Kind {
  Plain,
  Opener,
  Closer,
  Quote,
  Stop,
  LessThan,
  Letter,
}

const KINDS = memory.data(256);

if (!ASC_FEATURE_SIMD) {
  for (let char: i32 = 0; char < 256; char++) store<u8>(char, kindOf(char), KINDS);
}

function kindOf(char: i32): Kind {
  if (isOpeningBracket(char)) return Kind.Opener;
  if (isClosingBracket(char)) return Kind.Closer;
  if (isQuote(char)) return Kind.Quote;
  if (char === Char.LessThan) return Kind.LessThan;
  if (isStopLetter(char)) return Kind.Letter;
  const isStop =
    char === Char.Slash || char === Char.Backtick || char === Char.Backslash || char === Char.End;
  return isStop ? Kind.Stop : Kind.Plain;
}

/** See `nextStopSimd`. */
export function nextStopScalar(from: i32): i32 {
  const watches = INSPECTS && isWatching;
  let open = depth;
  let position = from;
  for (; ; position++) {
    const kind = i32(load<u8>(charAt(position), KINDS));
    if (watches && startsWatchedName(position)) break;
    if (kind === Kind.Plain) continue;
    if (kind === Kind.Opener) {
      open++;
      markBracket(Plane.Openers, position);
    } else if (kind === Kind.Closer) {
      markBracket(Plane.Closers, position);
      if (open === 0) break;
      open--;
    } else if (kind === Kind.Letter) {
      if (isLikelyStopWord(position)) break;
    } else if (kind === Kind.Quote) {
      const end = passLiteral(position, skipString(position + 1, charAt(position)));
      if (end < 0) return end;
      position = end - 1;
    } else if (kind === Kind.Stop || mayHoldElements()) {
      break;
    }
  }
  setDepth(open);
  return position;
}
