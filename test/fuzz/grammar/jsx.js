import { literally, times, words } from './notation.js';

const TAG_NAMES = ['a', 'T', 'A . b', 'a : b', 'my-import', 'import', 'type', 'Ģ'];

function elementWithChildren(writer) {
  const name = writer.random.pick(TAG_NAMES);
  writer.expand(`< ${name} $tagTypes $jsxAttributes > $children < $glue / ${name} >`);
}

export const jsxRules = {
  unary: times(5, '$element'),
  element: [
    '< a / >',
    '< $tagName $tagTypes $jsxAttributes / >',
    '< > $children < $glue / >',
    ...times(3, elementWithChildren),
  ],
  tagName: TAG_NAMES,
  tagTypes: [''],
  jsxAttributes: ['', '$jsxAttribute $jsxAttributes'],
  jsxAttribute: [
    'a',
    '$attributeName = $attributeValue',
    '$attributeName = $attributeValue',
    '{ ... $assignment }',
  ],
  attributeName: [...words('b import export class extends data-a'), 'xml : lang'],
  attributeValue: [
    ...literally('"a"', '"\\"', "'\"'", '"import(\'no\')\n>"', '"{"', "'/*'", '"//"'),
    ...times(3, '{ $assignment }'),
    '$element',
  ],
  children: ['$text', '$text $child $children'],
  child: ['{ }', '{ $assignment }', '{ $assignment }', '{ ... a }', '$element'],
  text: ['$glue $textChars $glue'],
  textChars: literally(
    '',
    "it's",
    '"',
    '`',
    'import("no")',
    'export const no = 1;',
    'import.meta',
    '// a',
    '/* a',
    `require('no') /** @type {import('no')} */`,
    `(a /** @type {import('no')} */)`,
    'a / b',
    '(',
    ')]',
    '\\',
    '\n  ',
    '&amp; b',
    '(a) : b',
  ),
};

export const tsxRules = { tagTypes: ['', '$typeArguments'] };
