import { Failure, MAX_DEPTH, MAX_TYPE_DEPTH } from '../../assembly/protocol.js';

const MAX_QUOTED_LENGTH = 24;

/** In the order of `Failure`, from `UnexpectedEnd` on. */
const CAUSES = [
  'unexpected end of input',
  'unterminated string',
  'unterminated regular expression',
  'unterminated comment',
  'unterminated template',
  'unclosed',
  'unclosed JSX element',
  'unexpected closing tag',
  'unexpected module syntax',
  'unclosed script',
  'unclosed frontmatter',
  'unclosed template',
  `nesting is deeper than ${MAX_DEPTH} levels`,
  `types are nested deeper than ${MAX_TYPE_DEPTH} levels`,
  'too much text could be either a type or an expression',
  'out of memory for imports and exports',
  'markup is nested too deeply',
  'too many names stand for require',
];

/** `text` starts at the place of the failure. For an unexpected token, it is that token. */
export function describeFailure(failure: Failure, text: string): string {
  if (failure === Failure.UnexpectedToken) {
    return `unexpected ${JSON.stringify(text.slice(0, MAX_QUOTED_LENGTH))}`;
  }
  const cause = CAUSES[failure - Failure.UnexpectedEnd];
  return failure === Failure.UnclosedBracket ? `${cause} "${text[0]}"` : cause;
}

export interface Problem {
  cause: string;
  /** What to do about it. */
  hint?: string;
  failure?: Failure;
  looksLikeJsx?: boolean;
  isMisencoded?: boolean;
}

/** With one of these words in its query, it names one script of a page or a component. */
const MARKUP_NAME = /\.(html?|vue|svelte|astro|mdx)($|\?(?!.*(type=|lang\.|html-proxy)))/i;

/** `name` is that of a source that was read as code. */
export function hintFor({ looksLikeJsx }: Problem, name: string): string | undefined {
  if (MARKUP_NAME.test(name))
    return `the source looks like a page or a component, which 'modlex/inspect' can read`;
  return looksLikeJsx
    ? `the source looks like JSX, which scan(source, { lang: 'jsx' }) or 'tsx' can read`
    : undefined;
}
