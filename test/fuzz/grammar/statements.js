import { times, when, within } from './notation.js';

const loop = (head) => within({ inLoop: true }, `${head} $substatement`);

export const statementRules = {
  statements: ['$statement', '$statement $statements', '$statement $regexStatement'],
  statement: [...times(5, '$substatement'), '$declaration', '$declaration'],
  regexStatement: [
    '$regex . test ( a ) $semicolon',
    '$regex $semicolon',
    '! $regex $semicolon',
    '{ } $regexStatement',
  ],
  semicolon: [';', ';', '$newLine'],
  substatement: [
    'a ;',
    ...times(3, '$name = $expression $semicolon'),
    '$expression $semicolon',
    '( $expression ) $semicolon',
    ...times(3, '$regexStatement'),
    '$importCall $newLine $body',
    ';',
    '$body',
    '$freshName : $substatement',
    'if ( $expression ) $substatement',
    'if ( $expression ) $substatement else $substatement',
    '$loop',
    '$loop',
    'switch ( $expression ) { $cases }',
    'try $body catch $catchParameter $body',
    'try $body finally $body',
    'throw $sameLine $expression $semicolon',
    'debugger $semicolon',
    'var $declarators $semicolon',
    when('inFunction', '$return $semicolon', ';'),
    when('inLoop', '$jump $semicolon', ';'),
    when('isSloppy', 'with ( $expression ) $substatement', ';'),
    (writer) => {
      const label = `label${writer.declared.size}`;
      writer.declared.add(label);
      writer.expand(
        `${label} : for ( ; ; ) { $jump $sameLine ${label} $semicolon $regexStatement }`,
      );
    },
  ],
  return: ['return', 'return $sameLine $expression', 'return $sameLine $regex'],
  jump: ['break', 'continue'],
  catchParameter: ['', '( $pattern )'],
  cases: [
    'default : $statements',
    'case $expression : $statements $cases',
    'case $expression : $cases',
    '',
  ],
  loop: [
    loop('while ( $expression )'),
    loop('for ( $forStart ; $optionalExpression ; $optionalExpression )'),
    loop('for ( $forTarget of $assignment )'),
    loop('for ( $forTarget of $iterable )'),
    loop('for ( $forTarget in $expression )'),
    when('canAwait', '$forAwait', ';'),
    within({ inLoop: true }, 'do $substatement while ( $expression ) $optionalSemicolon'),
  ],
  forAwait: [
    loop('for await ( $forTarget of $iterable )'),
    loop('for ( await $sameLine using $sameLine $freshName of $iterable )'),
  ],
  // The skimmer hands a head with a slash to the tokenizer, so it takes a plain one to test it.
  iterable: ['a', 'a', '$regex', 'of / import ( "yes" ) / 2'],
  forStart: ['', 'let $declarators', '$unary', '$member / import ( "yes" ) / 2'],
  forTarget: ['a', 'of', 'a . of', '[ a ]', '$variableKind $pattern', '$variableKind $pattern'],
  optionalExpression: ['', '$expression'],
  optionalSemicolon: ['', ';'],
  variableKind: ['var', 'let', 'const'],
  declaration: ['$variables', '$variables', '$namedFunction', '$decorators $namedClass', '$using'],
  using: ['using $sameLine $freshName = $assignment $semicolon'],
  variables: [
    'let $declarators $semicolon',
    'var $declarators $semicolon',
    'const $constants $semicolon',
  ],
  declarators: ['$freshName $annotation', '$constants', '$freshName $annotation , $declarators'],
  constants: [
    '$pattern $annotation = $assignment',
    '$pattern $annotation = $assignment , $constants',
  ],
};
