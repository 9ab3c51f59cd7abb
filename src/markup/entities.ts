// The character references in an attribute's value.

const REFERENCE = /&(?:#(\d+);?|#x([\da-f]+);?|([a-z][a-z\d]*)([;=]?))/gi;
const MAX_CODE_POINT = 0x10ffff;
const FIRST_OF_LATIN_1 = 0xa0;
/** HTML reads these numbers as Windows-1252. */
const C1_CONTROLS = /[\x80-\x9f]/;

/** The names that need no semicolon. Those of Latin-1 are in the order of their code points. */
const LATIN_1 =
  /* @__PURE__ */ 'nbsp iexcl cent pound curren yen brvbar sect uml copy ordf laquo not shy reg macr deg plusmn sup2 sup3 acute micro para middot cedil sup1 ordm raquo frac14 frac12 frac34 iquest Agrave Aacute Acirc Atilde Auml Aring AElig Ccedil Egrave Eacute Ecirc Euml Igrave Iacute Icirc Iuml ETH Ntilde Ograve Oacute Ocirc Otilde Ouml times Oslash Ugrave Uacute Ucirc Uuml Yacute THORN szlig agrave aacute acirc atilde auml aring aelig ccedil egrave eacute ecirc euml igrave iacute icirc iuml eth ntilde ograve oacute ocirc otilde ouml divide oslash ugrave uacute ucirc uuml yacute thorn yuml'.split(
    ' ',
  );
const SYMBOLS: Record<string, string | undefined> = {
  amp: '&',
  lt: '<',
  gt: '>',
  quot: '"',
  copy: '©',
  reg: '®',
};

function valueOfName(name: string): string | undefined {
  const index = LATIN_1.indexOf(name);
  if (index >= 0) return String.fromCharCode(FIRST_OF_LATIN_1 + index);
  return /^([a-z]+|[A-Z]+)$/.test(name) && name.length <= 'quot'.length
    ? SYMBOLS[name.toLowerCase()]
    : undefined;
}

function valueOfNumber(codePoint: number): string | undefined {
  const char =
    codePoint > 0 && codePoint <= MAX_CODE_POINT ? String.fromCodePoint(codePoint) : '\ufffd';
  return C1_CONTROLS.test(char) ? undefined : char.replace(/\p{Cs}/u, '\ufffd');
}

/** The decoded text. `refuse` gets each reference that only HTML's whole table could decode. */
export function decodeEntities(raw: string, refuse: (index: number) => never): string {
  return raw.replace(
    REFERENCE,
    (text: string, decimal?: string, hex?: string, name?: string, ending?: string, index = 0) => {
      if (!name) return valueOfNumber(Number(decimal ?? `0x${hex}`)) ?? refuse(index);
      // `?a=1&copy=2` is a query.
      if (ending !== ';') return (ending ? undefined : valueOfName(name)) ?? text;
      return name === 'apos' ? "'" : (valueOfName(name) ?? refuse(index));
    },
  );
}
