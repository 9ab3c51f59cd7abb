// The character references in an attribute's value.

const REFERENCE = /&(?:#(\d+);?|#x([\da-f]+);?|([a-z][a-z\d]*)([;=]?))/gi;
const MAX_CODE_POINT = 0x10ffff;
const FIRST_SURROGATE = 0xd800;
const LAST_SURROGATE = 0xdfff;
const FIRST_OF_LATIN_1 = 0xa0;
const FIRST_CONTROL = 0x80;
/** HTML reads the numbers from there to the first of Latin-1 as Windows-1252. */
const WINDOWS_1252 =
  '\u20ac\x81\u201a\u0192\u201e\u2026\u2020\u2021\u02c6\u2030\u0160\u2039\u0152\x8d\u017d\x8f\x90\u2018\u2019\u201c\u201d\u2022\u2013\u2014\u02dc\u2122\u0161\u203a\u0153\x9d\u017e\u0178';

/** The names that need no semicolon. Those of Latin-1 are in the order of their code points. */
const LATIN_1 =
  'nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml';
/** The others that need none. Each name has its character before it. */
const LEGACY_SYMBOLS = '&amp &AMP <lt <LT >gt >GT "quot "QUOT \xa9COPY \xaeREG';
/** The rest of ASCII, which is what an escaped URL has. */
const ASCII_SYMBOLS =
  "\tTab \nNewLine !excl #num $dollar %percnt 'apos (lpar )rpar *ast *midast +plus ,comma .period /sol :colon ;semi =equals ?quest @commat [lsqb [lbrack \\bsol ]rsqb ]rbrack ^Hat _lowbar _UnderBar `grave `DiacriticalGrave {lcub {lbrace |verbar |vert |VerticalLine }rcub }rbrace";

let legacyNames: Map<string, string> | undefined;
let asciiNames: Map<string, string> | undefined;

function tableOf(symbols: string): Map<string, string> {
  return new Map(symbols.split(' ').map((entry) => [entry.slice(1), entry[0]]));
}

function valueOfName(name: string, hasSemicolon: boolean): string | undefined {
  legacyNames ??= new Map([
    ...tableOf(LEGACY_SYMBOLS),
    ...LATIN_1.split(' ').map(
      (latin, index) => [latin, characterOf(FIRST_OF_LATIN_1 + index)] as const,
    ),
  ]);
  asciiNames ??= tableOf(ASCII_SYMBOLS);
  return legacyNames.get(name) ?? (hasSemicolon ? asciiNames.get(name) : undefined);
}

/** U+FFFD for a number that is no character, as in both HTML and CSS. */
export function characterOf(codePoint: number): string {
  const isSurrogate = codePoint >= FIRST_SURROGATE && codePoint <= LAST_SURROGATE;
  return codePoint > 0 && codePoint <= MAX_CODE_POINT && !isSurrogate
    ? String.fromCodePoint(codePoint)
    : '\ufffd';
}

/** What only HTML's whole table could decode is kept as written, and `onUnknown` gets its index. */
export function decodeEntities(raw: string, onUnknown?: (index: number) => void): string {
  if (!raw.includes('&')) return raw;
  return raw.replace(
    REFERENCE,
    (text: string, decimal?: string, hex?: string, name?: string, ending?: string, index = 0) => {
      if (!name) {
        const codePoint = Number(decimal ?? `0x${hex}`);
        return WINDOWS_1252[codePoint - FIRST_CONTROL] ?? characterOf(codePoint);
      }
      // `?a=1&copy=2` is a query.
      const value = ending === '=' ? undefined : valueOfName(name, ending === ';');
      // No name is one letter.
      if (value === undefined && ending === ';' && name.length > 1) onUnknown?.(index);
      return value ?? text;
    },
  );
}

/** A value with its references decoded, and for each index in that, the index that it came from. */
export function decodeWithOrigins(raw: string): { value: string; originOf(index: number): number } {
  if (!raw.includes('&')) return { value: raw, originOf: (index) => index };
  const origins: number[] = [];
  let value = '';
  let next = 0;
  const keepUpTo = (end: number): void => {
    value += raw.slice(next, end);
    while (next < end) origins.push(next++);
  };
  for (const { 0: written, index } of raw.matchAll(REFERENCE)) {
    const decoded = decodeEntities(written);
    if (decoded === written) continue;
    keepUpTo(index);
    value += decoded;
    while (origins.length < value.length) origins.push(index);
    next += written.length;
  }
  keepUpTo(raw.length);
  return { value, originOf: (index) => origins[index] ?? raw.length };
}
