// For `Mode.Metadata`: with `emitDecoratorMetadata`, some types of a decorated member are values.
//
// A later parameter's decorator counts for the whole signature. So the names of the parameters'
// types wait in a list of records until the signature ends.

import { addRecord, field } from '../../output/records';
import { Field, OutlineKind, RecordKind } from '../../protocol';
import { Char } from '../../text/chars';
import { isOneOf } from '../../text/search';
import { skipName } from '../../text/spans';
import { haveSameSpelling } from '../../text/spellings';
import {
  addMarks,
  FrameKind,
  frameKind,
  frameRecord,
  hasMark,
  holdsMethodParameters,
  holdsStatements,
  Mark,
  NO_RECORD,
  setFrameRecord,
} from '../../tokens/frames';
import { previousEnd, token } from '../../tokens/tokens';
import { outlineName } from '../core/outlining';
import { noteValue } from '../core/values';
import { emittedName, NO_NAME } from './emitted-name';

/** The latest parameters: the last of their types, and whether one of them has a decorator. */
let parameterTypes: i32 = NO_RECORD;
let hasDecoratedParameter: bool = false;

/** The latest getter or setter, since a decorator on one of a pair counts for both. */
let accessorKey: i32 = NO_NAME;
let accessorTypes: i32 = NO_RECORD;
let isAccessorDecorated: bool = false;

export function resetMetadata(): void {
  accessorKey = NO_NAME;
}

/** Whether the class whose head has just ended is a decorated declaration. */
export function isDecoratedClass(): bool {
  return holdsStatements(frameKind()) && hasMark(Mark.Decorated);
}

/** For the type of a field, which has just been read from this position on. */
export function noteFieldType(start: i32): void {
  if (hasMark(Mark.Decorated)) noteEmitted(emittedName(start, previousEnd, false));
}

/** For an annotation that has just been read from this position on, and may be a parameter's. */
export function noteParameterType(start: i32): void {
  if (!holdsMethodParameters()) return;
  const name = emittedName(start, previousEnd, hasMark(Mark.InRest));
  if (name !== NO_NAME)
    setFrameRecord(addRecord(RecordKind.ParameterType, 0, name, name, frameRecord()));
}

/** At the closer of a frame of parameters. */
export function noteParametersEnd(): void {
  parameterTypes = frameRecord();
  hasDecoratedParameter = hasMark(Mark.Decorated);
}

/** After those parameters and any return type, which starts after `colon`. */
export function noteSignatureEnd(colon: i32): void {
  // An overload emits nothing.
  if (frameKind() !== FrameKind.ClassBody || token !== Char.OpenBrace) return;
  const key = frameRecord();
  const isConstructor = isOneOf(key, skipName(key), 'constructor');
  if (hasDecoratedParameter || (isConstructor && hasMark(Mark.InDecoratedClass)))
    addMarks(Mark.Decorated);
  if (hasMark(Mark.Getter | Mark.Setter)) pairAccessors(key);
  if (!hasMark(Mark.Decorated)) return;
  noteEmittedList(parameterTypes);
  if (colon < previousEnd) noteEmitted(emittedName(colon + 1, previousEnd, false));
}

function pairAccessors(key: i32): void {
  const isPair =
    accessorKey !== NO_NAME &&
    haveSameSpelling(key, skipName(key), accessorKey, skipName(accessorKey));
  if (isPair && isAccessorDecorated) addMarks(Mark.Decorated);
  if (isPair && hasMark(Mark.Decorated)) noteEmittedList(accessorTypes);
  accessorKey = isPair ? NO_NAME : key;
  accessorTypes = parameterTypes;
  isAccessorDecorated = hasMark(Mark.Decorated);
}

function noteEmittedList(last: i32): void {
  for (let record = last; record !== NO_RECORD; record = field(record, Field.Owner))
    noteEmitted(field(record, Field.Start));
}

function noteEmitted(name: i32): void {
  if (name === NO_NAME) return;
  noteValue(name);
  outlineName(OutlineKind.Metadata, name);
}
