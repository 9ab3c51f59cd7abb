// The notation of the grammars. A rule is a list of alternatives, whose first must be the simplest,
// since it is the one taken when the input is long enough. An alternative is a function, or a
// pattern: tokens between spaces, where `$name` stands for a rule.

/** No line end may come between the tokens on either side. */
export const SAME_LINE = Symbol('same line');
/** Nothing may come between the tokens on either side. */
export const GLUE = Symbol('glue');
/** A line end must come here. */
export const NEW_LINE = Symbol('new line');

export const markerRules = {
  sameLine: [(writer) => writer.emit(SAME_LINE)],
  glue: [(writer) => writer.emit(GLUE)],
  newLine: [(writer) => writer.emit(NEW_LINE)],
};

/** Tokens as they are, for those that hold spaces or dollars. */
export function literally(...tokens) {
  return tokens.map((token) => (writer) => writer.emit(token));
}

export function words(list) {
  return list.trim().split(/\s+/);
}

/** Expands the pattern with these facts, such as `{ canAwait: true }`, in force. */
export function within(facts, pattern) {
  return (writer) => {
    const outer = writer.facts;
    writer.facts = { ...outer, ...facts };
    writer.expand(pattern);
    writer.facts = outer;
  };
}

export function when(fact, pattern, otherwise = '') {
  return (writer) => writer.expand(writer.facts[fact] ? pattern : otherwise);
}

export function times(count, alternative) {
  return Array(count).fill(alternative);
}

/** Adds the alternatives of each extension to the rules of the same name. */
export function extend(...grammars) {
  const rules = {};
  for (const grammar of grammars) {
    for (const [name, alternatives] of Object.entries(grammar)) {
      rules[name] = [...(rules[name] ?? []), ...alternatives];
    }
  }
  return rules;
}
