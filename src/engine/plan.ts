// The readings of a script. This is all that reads code more than once. Each reading is tried at
// most once, in this order, and only if it is called for:
//
//   0  for its names alone, if it is a script of a component whose scripts share theirs
//   1  as asked
//   2  the same, watching the names that it has learnt
//   3  as Flow, for JavaScript that may be Flow and has failed or shown signs of it
//   4    by the tokenizer alone, if that has failed
//   5    taking for arrows what it took for elements, if that has failed too
//   6  as asked by the tokenizer alone, if the skimmer has failed
//   7  as JSX, if that was not asked for and there are signs of it
//   8  the chosen one again, for its records or for names that it has learnt since
//
// Where Flow is no option, TSX is tried after JSX. So no code is read more than `MAX_RUNS` times.

import { Encoding, Failure, Mode, Sign, Status } from '../../assembly/protocol.js';
import type { Text } from '../sources/text.js';
import { type Instance, renewViews } from './instance.js';
import { faultOf, type Range, type Reading, readAs } from './readings.js';

const JSX_SIGNS = Sign.Element | Sign.ClosingTag;

/** Any script of a component may declare a `createRequire(…)` that the others call. */
export function learnSharedNames(
  instance: Instance,
  text: Text,
  mode: number,
  start: number,
  end: number,
): void {
  const status = instance.lexer.lex(Encoding.Narrowed, mode, text.length, start, end);
  if (status & Status.MemoryGrew) renewViews(instance);
}

/** After a run that has left a doubt, it leaves the right reading's records, or throws. */
export function followPlan(range: Range): void {
  let asked = range.latest;
  // The scripts that share their names have had this run beforehand.
  if (hasLearnt(asked) && !(asked.mode & Mode.SharedNames)) asked = readAs(range, asked.mode);

  let chosen = isFlow(asked) ? confirmedAsFlow(range, asked) : tryFlow(range, asked);
  if (!chosen) {
    chosen = confirmed(range, asked);
    if (leavesJsxOpen(chosen)) chosen = settleJsx(range, chosen);
  }

  if (hasLearnt(chosen)) chosen = readAs(range, chosen.mode | Mode.TokenizerOnly);
  else if (chosen !== range.latest && !chosen.failure) chosen = readAs(range, chosen.mode);
  if (chosen.failure) throw faultOf(chosen, range.text, false);
}

function hasLearnt({ failure, signs }: Reading): boolean {
  return !failure && (signs & Sign.NewNames) !== 0;
}

/** The skimmer knows only that something is wrong. The tokenizer alone finds what, if anything. */
function confirmed(range: Range, reading: Reading): Reading {
  return reading.failure ? readAs(range, reading.mode | Mode.TokenizerOnly) : reading;
}

function isFlow({ mode, signs }: Reading): boolean {
  return Boolean(mode & Mode.Flow || signs & Sign.FlowPragma);
}

/** As Flow's own parser does, it takes an element first where an arrow would fit too. */
function confirmedAsFlow(range: Range, reading: Reading): Reading {
  const flow = confirmed(range, reading);
  const mayBeArrow = flow.failure && flow.signs & Sign.ArrowAsElement;
  return mayBeArrow ? readAs(range, flow.mode | Mode.PrefersArrows) : flow;
}

/** Flow with no pragma counts if it can be read, and either reading has seen what JavaScript lacks. */
function tryFlow(range: Range, { mode, failure, signs }: Reading): Reading | undefined {
  if (!(mode & Mode.MayBeFlow && (failure || signs & (Sign.Types | Sign.HangsOnFlow)))) return;
  let asFlow = (mode & ~Mode.MayBeFlow) | Mode.Flow | Mode.Jsx;
  // With no sign yet, it looks wherever `inspect` would, so that the two agree on the language.
  if (!(signs & Sign.Types))
    asFlow = (asFlow & ~(Mode.StopEarly | Mode.Dependencies)) | Mode.Details;
  const flow = confirmedAsFlow(range, readAs(range, asFlow));
  return !flow.failure && (signs | flow.signs) & Sign.Types ? flow : undefined;
}

function leavesJsxOpen({ mode, failure, signs }: Reading): boolean {
  if (mode & Mode.Jsx) return false;
  // In TypeScript an angle bracket is a cast, unless a closing tag says otherwise.
  return Boolean(failure || signs & (mode & Mode.TypeScript ? Sign.ClosingTag : JSX_SIGNS));
}

/** JSX that was not asked for is refused if it has a closing tag, and otherwise read as JSX. */
function settleJsx(range: Range, asked: Reading): Reading {
  const { mode, failure, signs } = asked;
  const asJsx = (mode & ~Mode.StopEarly) | Mode.Jsx | Mode.TokenizerOnly;
  // JavaScript comes first, since TSX reads some of it otherwise: `a < b > as[<c />]` is a cast.
  const jsx = readAs(range, asJsx);
  const triesTsx = jsx.failure && !(mode & (Mode.TypeScript | Mode.MayBeFlow));
  const tried = triesTsx ? readAs(range, asJsx | Mode.TypeScript) : jsx;
  const jsxSigns = tried.failure ? 0 : tried.signs & JSX_SIGNS;

  if (signs & Sign.ClosingTag && (jsxSigns ? jsxSigns & Sign.ClosingTag : failure)) {
    const atTag = { ...asked, failure: Failure.ClosingTag, failureStart: asked.closingTag };
    throw faultOf(atTag, range.text, true);
  }
  if (!(mode & Mode.TypeScript) && (failure ? jsxSigns === Sign.Element : jsxSigns)) return jsx;
  if (failure) throw faultOf(asked, range.text, jsxSigns !== 0);
  return asked;
}
