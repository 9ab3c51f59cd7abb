// What happens at a read whose value is not ready.

import type { Format } from '../entry-points/formats.js';
import type { Use } from '../scan/code/events.js';
import type { Requirement } from './origins.js';
import type { PlannedRead } from './plans.js';

/** What a read gets in place of the value. */
export type Outcome =
  /** The name is in its temporal dead zone. */
  | 'uninitialized'
  | 'undefined'
  /** An exports object that its module replaces later. */
  | 'stale-exports';

export interface Failure {
  readonly planned: PlannedRead;
  readonly requirement: Requirement;
  readonly outcome: Outcome;
  readonly throws: boolean;
  readonly format: Format;
  /** If the program's format is not known, this is how the same read fails in the other format. */
  readonly inOtherFormat?: Failure;
}

const NEEDS_FUNCTION: readonly Use[] = ['call', 'construct', 'extend', 'instanceof'];
const NEEDS_OBJECT: readonly Use[] = [...NEEDS_FUNCTION, 'destructure', 'property'];

/** `isCompiled` says that the module runs as CommonJS, whose exports are properties of an object. */
export function outcomeOf(
  { kind, bindingKind, isLocal }: Requirement,
  isCompiled: boolean,
): Outcome {
  if (kind === 'replacement') return 'stale-exports';
  // A compiled import is a `const` that holds the result of `require`.
  if (kind === 'import' && isLocal) return 'uninitialized';
  const hasDeadZone = bindingKind === 'lexical' || bindingKind === 'class';
  return hasDeadZone && (!isCompiled || isLocal) ? 'uninitialized' : 'undefined';
}

export function throwsOn(outcome: Outcome, { pendingCount }: Requirement, use: Use): boolean {
  if (outcome === 'uninitialized') return true;
  // A compiler that sees one file at a time guards metadata with `typeof`.
  if (use === 'metadata') return false;
  // The stale object is empty, so its properties are `undefined` and it is no function.
  if (outcome === 'stale-exports' && pendingCount === 0) return NEEDS_FUNCTION.includes(use);
  return pendingCount > (outcome === 'stale-exports' ? 1 : 0) || NEEDS_OBJECT.includes(use);
}

/** The first line of the error that Node prints. Compilers rename what `…` stands for. */
export function nodeErrorOf(
  { planned: { read }, requirement, outcome }: Failure,
  name: string | null,
): string | undefined {
  const { pendingCount, nextMember, isLocal } = requirement;
  if (outcome === 'uninitialized') {
    const shown = requirement.kind === 'import' && isLocal ? '…' : name?.split('.').at(-1);
    return `ReferenceError: Cannot access '${shown}' before initialization`;
  }
  const isStale = outcome === 'stale-exports';
  if (pendingCount > (isStale ? 1 : 0))
    return `TypeError: Cannot read properties of undefined (reading '${isStale ? '…' : nextMember}')`;
  const value = isStale && pendingCount === 0 ? '#<Object>' : 'undefined';
  if (read.use === 'extend')
    return `TypeError: Class extends value ${value} is not a constructor or null`;
  if (read.use === 'call') return 'TypeError: … is not a function';
  return read.use === 'construct' ? 'TypeError: … is not a constructor' : undefined;
}
