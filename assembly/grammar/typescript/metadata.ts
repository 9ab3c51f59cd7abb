// For `Mode.Metadata`: with `emitDecoratorMetadata`, the types in a decorated signature are values.

import { noteUsesBetween } from '../../output/uses';
import { isOneOf } from '../../text/search';
import { addMarks, frameStart, hasMark, Mark, removeMarks } from '../../tokens/frames';
import { previousEnd, tokenEnd, tokenStart } from '../../tokens/tokens';

/** Where the latest parameters start, and whether one of them has a decorator. */
let parametersStart: i32 = 0;
let hasDecoratedParameter: bool = false;

let hasMetDecorator: bool = false;

export function resetMetadata(): void {
  hasMetDecorator = false;
}

export function noteDecorator(): void {
  hasMetDecorator = true;
  addMarks(Mark.Decorated);
}

/** For a token among the members of a class, whose decorator may be its class's or its getter's. */
export function noteMemberWord(): void {
  if (isOneOf(tokenStart, tokenEnd, hasMetDecorator ? 'constructor set' : 'set'))
    addMarks(Mark.Decorated);
}

/** At the closer of a frame of parameters. */
export function noteParametersEnd(): void {
  parametersStart = frameStart();
  hasDecoratedParameter = hasMark(Mark.Decorated);
}

/** After those parameters and any return type. */
export function noteSignatureEnd(): void {
  if (hasDecoratedParameter) addMarks(Mark.Decorated);
  noteMemberTypes(parametersStart);
}

/** For the types of a member, which have just been read from this position on. */
export function noteMemberTypes(start: i32): void {
  if (hasMark(Mark.Decorated)) noteUsesBetween(start, previousEnd);
  removeMarks(Mark.Decorated);
}
