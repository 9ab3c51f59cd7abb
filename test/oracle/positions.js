// Finds the punctuation that a syntax tree has no node for, from a neighbour that it does have.

const TRIVIA = /[\s\x85\u200b]+|\/\/.*|\/\*[\s\S]*?\*\//y;

export function skipTrivia(source, from) {
  let position = from;
  for (TRIVIA.lastIndex = from; TRIVIA.test(source); ) position = TRIVIA.lastIndex;
  return position;
}

/** The end of these tokens, each of which is skipped only if it is there. */
export function skipOptional(source, from, ...tokens) {
  let position = from;
  for (const token of tokens) {
    const start = skipTrivia(source, position);
    if (source.startsWith(token, start)) position = start + token.length;
  }
  return position;
}

/** The start of `token`, which must come next. */
export function find(source, from, token) {
  const start = skipTrivia(source, from);
  if (!source.startsWith(token, start)) throw new Error(`The oracle expected ${token} at ${start}`);
  return start;
}

/** The value of an identifier or a string. */
export function nameOf(node) {
  return node.type === 'Literal' ? node.value : node.name;
}
