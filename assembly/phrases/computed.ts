// A load whose argument is no literal, and the text that the argument starts with:
//
//   require('./a/' + b)     require('./a/'.concat(b))     require(`./a/${b}`)     require(a)
//            ^^^^                    ^^^^                          ^^^^                   |
//
// Only the tokenizer brings one here, since only it can tell a call from a declaration.

import { addRecord, setField } from '../output/records';
import { Field, Flag, NO_OWNER, RecordKind } from '../protocol';
import { Char } from '../text/chars';
import { charAt, charBefore } from '../text/source';
import { skipTemplateText, skipTrivia } from '../text/spans';
import { charAfter, match, matches, NO_MATCH, skipParentheses } from './matching';

/** `from` is the end of the call's `(`, and `kind` is what a literal would give. */
export function addComputed(kind: RecordKind, from: i32): i32 {
  const argument = skipTrivia(from);
  const quote = skipTrivia(skipParentheses(from));
  const end = findStartingText(from, quote);
  const record =
    end === NO_MATCH
      ? addRecord(RecordKind.Computed, 0, argument, argument, NO_OWNER)
      : addRecord(RecordKind.Computed, Flag.Encoded, quote + 1, end, NO_OWNER);
  setField(record, Field.LiteralKind, kind);
  return record;
}

/** The end of the text in the literal that starts at `quote`, if the argument's value starts so. */
function findStartingText(from: i32, quote: i32): i32 {
  if (charAt(quote) === Char.Backtick) {
    const headEnd = skipTemplateText(quote + 1);
    if (headEnd > 0 && charBefore(headEnd) === Char.OpenBrace) return headEnd - '${'.length;
  }
  const end = match(quote, "'");
  let next = end;
  // Parentheses may close around it, but not those of the call.
  for (let opener = skipTrivia(from); opener < quote; opener = skipTrivia(opener + 1)) {
    if (charAfter(next) !== Char.CloseParen) break;
    next = skipTrivia(next) + 1;
  }
  return charAfter(next) === Char.Plus || matches(next, '. concat (') ? end - 1 : NO_MATCH;
}
