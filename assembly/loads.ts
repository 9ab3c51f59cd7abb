// The words and forms that can load something. The readers take their words from here, and so does
// each filter that spares a reader some text. A filter that lacked one would lose entries in silence.

import { wantsKeys, wantsOnlyDependencies } from './mode';
import { Char, isQuote, isSpace, isWordChar } from './text/chars';
import { findText, spells } from './text/search';
import { charAt } from './text/source';

/**
 * Every dependency in code has one of these, a watched name, or a name with an escape, which a
 * keyword cannot have. `quire` ends `require` and `createRequire`. No two may start alike.
 */
export const CODE_STEMS = 'from import quire';

/** Every import in a doc comment has this word. */
export const DOC_WORD = 'import';

/** The function whose result is another `require`. */
export const NAME_GIVER = 'createRequire';

/** The at-rules that name one file. */
export const MODULE_RULES = '@use @forward @reference @plugin @config';

/** The statements of CSS modules that name a file after `from`. */
export const FROM_STATEMENTS = 'composes @value';

/** The at-rule that may name several files. Every other form in a stylesheet has a function. */
export const IMPORT_RULE = '@import';

export const URL_FUNCTION = 'url(';
export const IMAGE_SET_FUNCTIONS = 'image-set( -webkit-image-set(';
/** Less's. */
export const DATA_URI_FUNCTION = 'data-uri(';
/** Sass's, from `sass:meta`. A space may come before the parenthesis. */
export const LOAD_CSS_MIXINS = 'load-css load_css';

/** The elements that have attributes of their own which load a file. Any may have a `style`. */
export const ASSET_ELEMENTS = 'img source video audio embed input track link object image use meta';

/** In the order of `Attribute`. */
export const ASSET_ATTRIBUTES = 'src srcset poster href xlink:href imagesrcset data content style';

/**
 * Whether a dependency may have its stem here, even in a comment or a string. A stem is ruled out
 * only by a next character that no form has, and that starts no comment.
 */
export function mayLoadAt(position: i32): bool {
  const first = charAt(position);
  if (first === Char.Backslash) return charAt(position + 1) === Char.LowerU || wantsKeys();
  if (first === Char.LowerF)
    return (
      inline.always(spells(position, 'from')) &&
      mayLeadToString(nextAfter(position + 'from'.length))
    );
  if (first === Char.LowerQ)
    return spells(position, 'quire') && mayCall(nextAfter(position + 'quire'.length));
  if (first !== Char.LowerI || !spells(position, 'import')) return false;
  if (spells(position, 'import.meta.env') || spells(position, 'import.meta.hot'))
    return !wantsOnlyDependencies();
  const next = nextAfter(position + 'import'.length);
  return mayLeadToString(next) || charAt(next) === Char.OpenParen || charAt(next) === Char.Dot;
}

/** Whether `NAME_GIVER` has its stem before `end`. A search for a `q` stops less often than one for a `c`. */
export function mentionsNameGiver(end: i32): bool {
  let stem = findText(0, end, 'quire');
  while (stem < end && !spells(max(stem - 'createRe'.length, 0), NAME_GIVER))
    stem = findText(stem + 1, end, 'quire');
  return stem < end;
}

/** Past spaces, and the stars of a JSDoc comment's margin. */
function nextAfter(end: i32): i32 {
  let position = end;
  while (isSpace(charAt(position)) || charAt(position) === Char.Star) position++;
  return position;
}

function mayStartComment(position: i32): bool {
  // In prose, a word follows.
  if (isWordChar(charAt(position))) return false;
  return (
    spells(position, '/*') ||
    spells(position, '//') ||
    spells(position, '#!') ||
    spells(position, '<!--') ||
    spells(position, '-->')
  );
}

function mayLeadToString(position: i32): bool {
  return isQuote(charAt(position)) || mayStartComment(position);
}

/** `(`, `.resolve`, `?.`, type arguments, or the `)` of `(0, a.createRequire)(`. */
function mayCall(position: i32): bool {
  const char = charAt(position);
  if (char === Char.OpenParen || char === Char.Dot || char === Char.Question) return true;
  return char === Char.LessThan || char === Char.CloseParen || mayStartComment(position);
}
