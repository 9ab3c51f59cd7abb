// Regexes with Unicode properties. V8 builds their sets as it parses a literal, which takes a new
// process milliseconds, so each is made only when some text needs it.

function lazily(source: string, flags: string): () => RegExp {
  let regex: RegExp | undefined;
  return () => {
    regex ??= new RegExp(source, flags);
    return regex;
  };
}

/** Controls, line separators, the marks that reorder text, and halves of surrogate pairs. */
export const unprintables = lazily('[\\p{Cc}\\p{Zl}\\p{Zp}\\p{Bidi_Control}\\p{Cs}]', 'gu');

export const wideCharacters = lazily(
  '[\\p{sc=Han}\\p{sc=Hira}\\p{sc=Kana}\\p{sc=Hang}\\p{Emoji_Presentation}]',
  'gu',
);

export const combiningMarks = lazily('\\p{M}', 'gu');

export const wholeName = lazily('^[\\p{ID_Continue}$]+$', 'u');
