// The grammar of indented Sass, in the notation of `markup.js`. Its oracle compiles the source and
// finds each specifier by its text. So each has a number, decoys too, and every value is used.

const INDENTS = ['', '  ', '    '];

/** The statements of one level. Those of the innermost have no blocks. */
function levelRules(indent, level) {
  const inner = `§end${indent}  `;
  const block = `§end${indent}  a: 1§end§lines${level + 1}`;
  const comments = [
    `// it's url(no¤_)`,
    `//${inner}@import no¤_§end${inner}  a: url(no¤_)`,
    `/* it's${inner}@import no¤_ */`,
    `/* url(no¤_)${inner}a: "url(no¤_)`,
    '/// "',
  ];
  const leaves = level === 0 ? [] : ['§declaration', '§declaration', '§declaration', '§include'];
  const blocks = [
    `§selector${block}`,
    `§selector,§end${indent}§selector${block}`,
    `a§end${indent}  font: §values${inner}  size: §values`,
    ...(level === 0
      ? [
          `=m¤${block}a§end  +m¤`,
          `@-moz-document url-prefix(http://a.test/)${inner}a${inner}  b: §url`,
          `$b¤:§end  // it's§end    §url§enda${inner}b: $b¤`,
          '+meta.load-css(§string)',
          `@font-face${inner}src: §url format("no¤_"), §url`,
        ]
      : [
          `@media (min-width: 1px)${block}`,
          `@supports (a: url(no¤_))${block}`,
          `@if $a == 1${block}`,
        ]),
  ];
  const statements = [
    ...comments,
    ...leaves,
    '§import',
    ...(level < INDENTS.length - 1 ? blocks : []),
  ];
  return {
    [`lines${level}`]: ['', ...Array(3).fill(`${indent}§statement${level}§end§lines${level}`)],
    [`statement${level}`]: statements,
  };
}

export const INDENTED_SASS = {
  ...Object.assign({}, ...INDENTS.map(levelRules)),
  file: ['§modules§definitions§lines0', '\ufeff§modules§definitions§lines0§lines0'],
  definitions: [`@use 'sass:meta'§end$a: 1 * 1§end=use($b)§end  c: $b§end=url($b)§end  c: $b§end`],
  modules: ['', '§module§tail§end§modules', '§module§tail§end§modules'],
  module: [
    '@use§wrap§string as a¤',
    '@forward§wrap§string',
    '@forward §string show a,§wrapb',
    '@use §string as a¤ with (§gap$setting: "no¤_"§gap)',
  ],
  import: [
    '@import §targets',
    '@import §targets, §string§tail',
    '@import§string§tail',
    '@import §url screen',
    '@import "a¤_.css" supports(b: url(no¤_)), §target',
    '@plugin §string',
  ],
  targets: ['§target', '§target', '§target, §targets', '§target,§targets'],
  target: ['§string', 'a¤_', '../b/é¤_', '~c¤_/d', '§url', '"e¤_.css"'],
  selector: [
    'a',
    '.b:hover > c',
    'a:not(b)',
    `a[href="url(no¤_)"]`,
    `[a='@import "no¤_"']`,
    '.a-#{$a}',
    '#é',
    'a:url(no¤_)',
  ],
  include: ['+url("no¤_")', '+use((§values))', '@include use((§gap§values§gap))§tail'],
  declaration: [
    'a: §values§tail',
    'background:§space§values§tail',
    '--a: §url',
    '--b: http://a.test §url',
    '--c: #{§url}',
    'a: [§url\n §url]',
    'a-#{$a}: §values',
    'composes: a b from §string',
    'a: from "no¤_"',
    'a: (§gap§values§gap)',
    'a: §url,',
    'background-image: image-set(§string 1x,§gap§url 2x)',
    'a: [1\n        /* " */ §url]',
  ],
  values: ['§value', '§value§space§values', '§value, §values'],
  value: [
    '1px',
    '§url',
    '§url',
    '"url(no¤_)"',
    `'it\\'s // url(no¤_); }'`,
    'my-url(no¤_)',
    'f(§gap§values§gap)',
    '#{§url}',
    'url(#no¤_)',
    'url(data:a;b,c//d)',
    '$a',
    'url($a)',
    'url(#{$a}/no¤_)',
    'url("no¤_" + $a)',
    '"a #{url(no¤_)}"',
    '1 *§wrap2',
  ],
  url: ['url(§path)', 'url( §path )', 'url(§string)', 'url(§gap§string§gap)'],
  path: ['a¤_.png', '//a/b¤_', 'a¤_/*b', '../é¤_@2x.png?a=1#b'],
  string: [`'a¤_'`, '"b¤_/c"', `"it's¤_)"`, '"a¤_//b/*"'],
  end: ['\n', '\n', '\n', '\r\n', '\n\n'],
  tail: ['', '', '', ' ', ';', ` // it's url(no¤_)`, ' /* " */', `; // it's`],
  space: [' ', ' ', '\t', ` /* it's url(no¤_) */ `],
  /** Where a statement cannot end, it may go on in the next line. */
  wrap: [' ', ' ', ' ', '\n        '],
  gap: ['', '', ' ', '\n        ', ` // it's\n`],
};
