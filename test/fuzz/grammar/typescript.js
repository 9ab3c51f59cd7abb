import { literally, times, within, words } from './notation.js';

const typeRules = {
  type: [
    ...times(6, '$unionType'),
    '$functionType',
    '$postfixType $sameLine extends $extendedType ? $type : $type',
  ],
  extendedType: [
    'A',
    '$postfixType',
    'infer U',
    'infer U $sameLine extends string',
    '( ) => infer U',
  ],
  unionType: [
    ...times(4, '$prefixType'),
    '$prefixType | $unionType',
    '$prefixType & $prefixType',
    '| $prefixType | A',
  ],
  prefixType: [
    ...times(6, '$postfixType'),
    'keyof $postfixType',
    'readonly A $sameLine [ ]',
    'unique symbol',
  ],
  postfixType: [
    ...times(5, '$primaryType'),
    '$postfixType $sameLine [ ]',
    '$postfixType $sameLine [ $type ]',
  ],
  primaryType: [
    'A',
    ...words('number void null this "a" 1'),
    '- 1',
    '$string',
    '$typeName',
    '$typeName $sameLine $typeArguments',
    '$typeName $sameLine $typeArguments',
    'typeof a . $anyWord',
    '( $type )',
    '[ ]',
    '[ a : $type , b ? : A , ... c : A [ ] ]',
    '{ }',
    '{ $typeMembers }',
    '{ - readonly [ K in $type as A ] + ? : $type }',
    '$backtick $templateText $openSubstitution $type } $templateText $backtick',
    '$importType',
    '$importType',
  ],
  typeName: ['B', 'A . $anyWord', ...words('of async from type source module global')],
  importType: [
    'import ( "type" )',
    'import ( $string ) . $anyWord',
    'typeof import ( "type" )',
    'import ( "type" ) . A $sameLine $typeArguments',
    'import ( "type" , { with : { "resolution-mode" : "import" } } ) . A',
  ],
  typeArguments: ['< $type >', '< $type , $type >', '< A , B , C >'],
  functionType: [
    '$typeParameters $typeSignature => $resultType',
    'new $typeSignature => $type',
    'abstract $sameLine new ( ) => $type',
  ],
  typeSignature: [
    '( )',
    '( a )',
    '( a : $type )',
    '( a ? : $type , ... b : A )',
    '( { a } : A )',
    '( [ a ] : A )',
    '( ... a )',
  ],
  resultType: [
    ...times(4, '$type'),
    'a $sameLine is $type',
    'asserts $sameLine a',
    'asserts $sameLine this $sameLine is A',
  ],
  typeMembers: ['$typeMember', '$typeMember $memberEnd $typeMembers'],
  memberEnd: [';', ',', '$newLine'],
  typeMember: [
    'a : A',
    '$anyWord $optional : $type',
    '$anyWord $optional $typeParameters $typeSignature $returnType',
    'import ( a : string ) $returnType',
    '$typeParameters $typeSignature : $type',
    '[ k : string ] : $type',
    'readonly $sameLine $string : $type',
  ],
  optional: ['', '?'],
  typeParameterList: ['T ,', 'T extends $type', 'T = $type', 'T , U extends A = $type'],
};

const declarationRules = {
  declaration: [
    '$typeDeclaration',
    '$typeDeclaration',
    'let $freshName $sameLine ! : $type $semicolon',
  ],
  typeDeclaration: [
    'type $sameLine $freshName $typeParameters = $type $semicolon',
    'type $sameLine $freshName = $type $semicolon',
    '$interface',
    within(
      { canAwait: false, canYield: false },
      '$const enum $freshName { a , import = $assignment , "b" }',
    ),
    '$abstractClass',
    'function $freshName $typeParameters $typeSignature $returnType $semicolon',
    'declare $sameLine $ambient',
    within(
      { canAwait: false, canYield: false, inFunction: false, inLoop: false },
      '$namespace { $namespaceItems }',
    ),
  ],
  const: ['', 'const'],
  interface: ['interface $sameLine $freshName $typeParameters $interfaceHeritage { $typeMembers }'],
  interfaceHeritage: ['', 'extends A', 'extends A $sameLine $typeArguments , B . C'],
  abstractClass: [
    // oxc takes `await` for a name in the head of an abstract class.
    within(
      { canAwait: false },
      'abstract $sameLine class $freshName $heritage { $abstractMember $classMembers }',
    ),
  ],
  abstractMember: [
    'abstract $sameLine $anyWord $typeSignature $returnType $semicolon',
    'abstract $sameLine a : $type $semicolon',
  ],
  namespace: ['namespace $sameLine $freshName', 'namespace $sameLine $freshName . B'],
  namespaceItems: [
    '',
    '$statement $namespaceItems',
    'export $variables $namespaceItems',
    'export $typeDeclaration $namespaceItems',
    '$alias $namespaceItems',
  ],
  alias: ['import $freshName = A . $name $semicolon'],
  ambient: [
    'const $freshName : $type $semicolon',
    'let $freshName : $type , $freshName $annotation $semicolon',
    'function $freshName $typeParameters $typeSignature $returnType $semicolon',
    'class $freshName $typeParameters { a : $type $semicolon import $typeSignature $returnType }',
    '$const enum $freshName { a }',
    '$interface',
    '$namespace { export const a : $type $semicolon }',
  ],
  item: [
    'declare $sameLine module $sameLine "m" { import a from "no" $semicolon export * from "no" ; export let b : $type }',
    'declare $sameLine global { var a : $type }',
    'declare $sameLine module $sameLine "m" $semicolon',
  ],
  import: [
    'import type $freshName $from',
    'import type $namedTypeImports $from',
    'import $optionalType $freshName = require ( $string ) $semicolon',
    '$alias',
  ],
  optionalType: ['', 'type'],
  namedTypeImports: ['{ }', '* as $freshName', '{ $freshName , $importedName as $freshName }'],
  importSpecifier: ['type $freshName', 'type $importedName as $freshName'],
  reexport: ['type $freshName', 'type $importedName as $exportedName'],
  export: [
    ...times(5, 'export $sameLine $typeDeclaration'),
    'export type { $freshName , a as $exportedName } $from',
    'export type { a as $exportedName } $semicolon',
    'export type * $from',
    'export type * as $exportedName $from',
    'export $alias',
    'export import $freshName = require ( $string ) $semicolon',
    'export = $assignment $semicolon',
    'export as namespace A $semicolon',
  ],
  defaultValue: ['$interface', '$abstractClass', 'function $typeSignature $returnType $semicolon'],
};

const expressionRules = {
  annotation: times(2, ': $type'),
  returnType: [': $resultType'],
  typeParameters: ['', '< $typeParameterList >'],
  parameter: ['$freshName ? $annotation'],
  arrowHead: ['< $typeParameterList > $parameters $returnType'],
  // A cast is never a right operand here: versions of TypeScript disagree on `a + b as T / c`.
  assignment: [
    '$unary $sameLine $cast $type',
    '$unary $sameLine as const',
    '$unary $sameLine $cast $unionType / import ( "yes" ) / 2',
    '$unary $sameLine as number < $unary',
  ],
  binary: ['$name $typeArguments', '$name $typeArguments / import ( "yes" ) / 2'],
  cast: ['as', 'satisfies'],
  suffix: [
    ...times(3, '$sameLine !'),
    ...times(3, '$typeArguments $arguments'),
    '?. $typeArguments ( )',
    '$typeArguments $template',
  ],
  member: ['new $name $typeArguments $arguments'],
  heritage: ['extends a $sameLine $typeArguments', 'implements A $sameLine $typeArguments , B'],
  classMember: [
    '$modifier $sameLine $key $optional $annotation $semicolon',
    '$key $sameLine ! : $type $semicolon',
    '$key $optional $typeParameters $typeSignature $returnType $semicolon',
    '[ k : string ] : $type $semicolon',
    'constructor ( $decorators $modifier $sameLine $freshName $annotation ) { }',
  ],
  modifier: words('private public readonly'),
};

export const typescriptRules = [typeRules, declarationRules, expressionRules];

/** In TSX these would be elements. */
export const angleCastRules = {
  unary: ['< $type > $unary'],
  typeParameterList: literally('T'),
};
