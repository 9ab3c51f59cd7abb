// Names and literals. Each is chosen so that a wrong decision shows: read as code, a regex or a
// string holds an `import("no")`, a stray quote or a stray bracket.

import { literally, times, words } from './notation.js';

const CONTEXTUAL =
  words(`of as async from type source defer meta get set assert using declare abstract
  namespace module global satisfies is asserts infer keyof readonly unique require accessor target`);
const RESERVED =
  words(`import export if while for with return typeof void in instanceof new delete do
  else case default class function extends await yield let const var static throw catch switch enum`);
// U+0122, U+0127 and U+012F have a quote or a slash as their low byte. U+8000 narrows to zero.
const ODD_NAMES = [
  ...words('Ģ aħ į耀 𝓐 é $ _ $import import$ _export exports important reimport support import1'),
  ...words(
    String.raw`\u0061 a\u{62} \u{61}import \u{61}if \u0061return import\u0061 a\u{000062}in`,
  ),
];

/** A name that is declared only once in the input. */
function freshName(writer) {
  const { random, declared } = writer;
  const stem = random.oneIn(3) ? random.pick(random.oneIn(2) ? CONTEXTUAL : ODD_NAMES) : 'v';
  const isFree = CONTEXTUAL.includes(stem) && !declared.has(stem);
  const name = isFree ? stem : `${stem}${declared.size}x`;
  declared.add(name);
  writer.emit(name);
  return name;
}

export { freshName };

export const lexicalRules = {
  freshName: [freshName],
  name: ['a', 'b', 'c', '$contextual', '$contextual', '$oddName'],
  contextual: CONTEXTUAL,
  oddName: literally(...ODD_NAMES),
  anyWord: ['a', '$name', ...times(3, '$reserved'), 'import', 'export'],
  reserved: RESERVED,
  number: words('1 1. 1.5 .5 1e3 1e+3 1.e-3 0x1e 0b1 1_0 1n 0'),
  string: literally(
    '"a"',
    "''",
    '"it\'s"',
    "'\"'",
    '"import(\'no\')"',
    '\'export const no = import("no")\'',
    '"\\""',
    "'\\\\'",
    '"\\\\\\"("',
    '"/*"',
    "'//'",
    '"`${"',
    '")]}"',
    "'/'",
    '"a\\\nb"',
    '\'a\\\r\nimport("no")\'',
    '"\u2028import(\'no\')\u2029"',
    '"\0Ģħį😀"',
    '"\\u{1F600}\\x41\\u0042\\0\\n\\q"',
    `"${'long ('.repeat(14)}"`,
    `'${'"quoted" '.repeat(9)}'`,
  ),
  regex: literally(
    '/a/',
    '/import("no")/',
    '/import("no")/g',
    "/'/",
    '/"/u',
    '/`/',
    '/[/]import("no")/',
    '/\\/import("no")\\(/',
    '/[(\\]]/',
    '/=import("no")/',
    '/}\\)/',
    '/[/*]/',
    '/\\\\/',
    '/ import.meta /',
    '/Z>/',
    '/>/',
  ),
  template: [
    '`a`',
    '$backtick $templateText $backtick',
    ...times(2, '$backtick $substitutions $backtick'),
  ],
  backtick: ['`'],
  substitutions: ['$substitution $templateText', '$substitution $substitutions'],
  substitution: ['$templateText $openSubstitution $expression }'],
  openSubstitution: literally('${'),
  templateText: ['$glue $templateChars $glue'],
  templateChars: literally(
    '',
    './a/',
    'import("no")',
    "'",
    '\\`',
    '\\${',
    '$ {',
    '}',
    '/*',
    '//',
    '\r\n',
    '\\\\',
    '*',
    '\\u0061',
  ),
};
