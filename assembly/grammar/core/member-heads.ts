// Tells the modifiers of a class's member from its key, for the analyses that depend on them.

import { Char } from '../../text/chars';
import { indexAmong } from '../../text/search';
import { charAt } from '../../text/source';
import { hasLineEnd, skipTrivia } from '../../text/spans';
import {
  addMarks,
  hasMark,
  Mark,
  MEMBER_MARKS,
  removeMarks,
  setFrameRecord,
} from '../../tokens/frames';
import { isAnyWord, Token, token, tokenEnd, tokenStart } from '../../tokens/tokens';

/** The first three are JavaScript's, and may stand on a line of their own. */
const MODIFIERS =
  'static get set async accessor readonly private public protected override declare abstract';

const enum Modifier {
  None = -1,
  Static = 0,
  Get = 1,
  Set = 2,
}

/** For each token among the members of a class, outside their types and values. */
export function noteMemberToken(): void {
  const isKeyLike =
    isAnyWord() || token === Token.String || token === Token.Number || token === Char.OpenBracket;
  if (!isKeyLike && token !== Char.At && token !== Char.OpenBrace) return;
  // A method, or a field with no value, needs no semicolon.
  if (hasMark(Mark.PastKey) || token === Char.OpenBrace) removeMarks(MEMBER_MARKS);
  if (!isKeyLike) return;
  const modifier = currentModifier();
  if (modifier === Modifier.None) {
    addMarks(Mark.PastKey);
    setFrameRecord(tokenStart);
  } else if (modifier === Modifier.Static) addMarks(Mark.Static);
  else if (modifier === Modifier.Get) addMarks(Mark.Getter);
  else if (modifier === Modifier.Set) addMarks(Mark.Setter);
}

function currentModifier(): i32 {
  const modifier = indexAmong(tokenStart, tokenEnd, MODIFIERS, 0);
  if (modifier < 0 || (modifier === Modifier.Static && hasMark(Mark.Static))) return Modifier.None;
  const next = skipTrivia(tokenEnd);
  const isKey = endsKey(charAt(next)) || (modifier > Modifier.Set && hasLineEnd(tokenEnd, next));
  return isKey ? Modifier.None : modifier;
}

function endsKey(char: i32): bool {
  return (
    char === Char.OpenParen ||
    char === Char.LessThan ||
    char === Char.Equals ||
    char === Char.Colon ||
    char === Char.Question ||
    char === Char.Exclamation ||
    char === Char.Semicolon
  );
}
