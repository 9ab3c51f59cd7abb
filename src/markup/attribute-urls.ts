// The URLs in the value of an attribute, in HTML and in Vue. A browser looks for them only once it
// has decoded the value, so each is found there, and then traced back to the source.

import { decodeEntities, decodeWithOrigins } from '../sources/entities.js';
import { excerptOf, type Text, unitsOf } from '../sources/text.js';

export interface Span {
  start: number;
  end: number;
}

export type Url = Span & { specifier: string };

/** A server fills these in, so the value is not known. */
const PLACEHOLDER = /\{[{%]|<[%?]|\$\{/;
const SPACES = ' \t\n\f\r';

/** By HTML's rule a URL runs to a space, so it may hold commas, and only those at its end are cut. */
const SRCSET_URL = /[^ \t\n\f\r,][^ \t\n\f\r]*/g;

/** `find` gets the decoded value. Its spans hold the URLs. */
export function urlsIn(text: Text, { start, end }: Span, find: (value: string) => Span[]): Url[] {
  const raw = unitsOf(text, start, end);
  if (PLACEHOLDER.test(raw)) return [];
  const { value, originOf } = decodeWithOrigins(raw);
  return find(value).map((span) => {
    const [from, to] = [start + originOf(span.start), start + originOf(span.end)];
    const specifier = decodeEntities(excerptOf(text, from, to).replace(/\r\n?/g, '\n'));
    return { specifier, start: from, end: to };
  });
}

export function findWholeUrl(value: string): Span[] {
  let start = 0;
  let end = value.length;
  while (start < end && SPACES.includes(value[start])) start++;
  while (start < end && SPACES.includes(value[end - 1])) end--;
  return start < end ? [{ start, end }] : [];
}

export function findSrcsetUrls(value: string): Span[] {
  const spans: Span[] = [];
  SRCSET_URL.lastIndex = 0;
  for (let found = SRCSET_URL.exec(value); found; found = SRCSET_URL.exec(value)) {
    let end = SRCSET_URL.lastIndex;
    while (value[end - 1] === ',') end--;
    spans.push({ start: found.index, end });
    if (end === SRCSET_URL.lastIndex) SRCSET_URL.lastIndex = endOfDescriptors(value, end);
  }
  return spans;
}

/** The next comma outside parentheses. */
function endOfDescriptors(value: string, from: number): number {
  let inParentheses = false;
  let index = from;
  for (; index < value.length && (inParentheses || value[index] !== ','); index++)
    inParentheses = value[index] === '(' || (inParentheses && value[index] !== ')');
  return index;
}
