// What an assignment or a declaration does: it initializes names, sets exports, and destructures.

import type { EventList } from './event-list.js';
import type { Binding, Read, Value } from './events.js';
import { Kind, type Token } from './outline.js';
import { findTokens } from './scopes.js';

/** The left side of `a = b = value`. */
export interface Targets {
  /** The name or the pattern that is declared, if there is one. */
  declared: Token | undefined;
  kind: Binding['kind'];
  assigned: Read[];
}

/** The first declaration of a name counts, since later ones only merge with it. */
export function declare(list: EventList, name: string, binding: Binding): void {
  if (list.isFunction || list.scope || !list.module) return;
  if (!list.module.bindings.has(name)) list.module.bindings.set(name, binding);
}

export function assign(
  list: EventList,
  { declared, kind, assigned }: Targets,
  value: Value | undefined,
  readyAt: number,
): void {
  const name = declared?.kind === Kind.Declared ? list.text.nameOf(declared) : undefined;
  list.module?.commonjs.noteAssignment(assigned, name, value, readyAt, !list.isCertain);
  // To assign `a.b.c` reads only `a.b`.
  for (const target of assigned)
    target.use = target.members.pop() === undefined ? 'none' : 'property';
  if (name !== undefined) declare(list, name, { kind, readyAt, value });
  else if (declared) destructure(list, declared, { kind, readyAt, value });
}

function destructure(list: EventList, pattern: Token, { kind, readyAt, value }: Binding): void {
  const { text } = list;
  if (value?.type === 'read') {
    value.use = 'destructure';
    for (const [key, local] of keysOf(list, pattern)) {
      const part = list.addRead(value.root, value.start, [...value.members, text.keyOf(key)]);
      if (local.kind === Kind.Declared)
        declare(list, text.nameOf(local), { kind, readyAt, value: part });
    }
  }
  for (const local of findTokens(pattern.children, Kind.Declared))
    declare(list, text.nameOf(local), { kind, readyAt, value: undefined });
}

/** Each key of an object pattern, with the name or the pattern that takes its value. */
function keysOf({ text }: EventList, pattern: Token): [key: Token, local: Token][] {
  const { children } = pattern;
  if (text.textOf(pattern)[0] !== '{') return [];
  return children.flatMap((token, index): [Token, Token][] => {
    if (index > 0 && children[index - 1].kind !== Kind.Comma) return [];
    if (token.kind === Kind.Declared) return [[token, token]];
    return token.kind === Kind.Key && children[index + 1] ? [[token, children[index + 1]]] : [];
  });
}
