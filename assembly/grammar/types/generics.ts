// Type arguments and type parameters.

import { isFlow } from '../../mode';
import { Char } from '../../text/chars';
import { Word } from '../../text/words';
import { addMarks, Mark } from '../../tokens/frames';
import { advance, eat, isAnyWord, token } from '../../tokens/tokens';
import { continuesGroup, enterGroup, leaveGroup } from './groups';
import { skipAnnotation, skipType } from './types';

export const NOT_A_LIST = -1;

/** `<A, B>` */
export function skipTypeArguments(): bool {
  return countTypeArguments() !== NOT_A_LIST;
}

/** The same, with their number for a result. Only a try is sure to count them. */
export function countTypeArguments(): i32 {
  let count: i32 = 0;
  let isList = true;
  if (enterGroup()) {
    do {
      isList = skipType();
      count++;
    } while (isList && continuesGroup());
  }
  return leaveGroup(isList) ? count : NOT_A_LIST;
}

/** `<T, const U extends V = W>`, if it is there. */
export function skipTypeParameters(): bool {
  return token !== Char.LessThan || leaveGroup(!enterGroup() || skipTypeParameterList());
}

function skipTypeParameterList(): bool {
  addMarks(Mark.Declaring);
  do {
    if (!skipTypeParameter()) return false;
  } while (continuesGroup());
  return true;
}

function skipTypeParameter(): bool {
  if (isFlow() && (token === Char.Plus || token === Char.Minus)) advance();
  if (!isAnyWord()) return false;
  // The name is the last word, after any `const`, `in` and `out`.
  do advance();
  while (isAnyWord() && token !== Word.Extends);
  if ((eat(Word.Extends) || (isFlow() && eat(Char.Colon))) && !skipType()) return false;
  // It was a cast after all: `<T extends U ? A : B>c`
  if (eat(Char.Question)) return skipType() && skipAnnotation();
  return !eat(Char.Equals) || skipType();
}
