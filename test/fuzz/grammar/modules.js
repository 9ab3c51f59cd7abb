import { freshName } from './lexical.js';
import { literally, times, when } from './notation.js';

/** An exported name may stand only once. */
function exportedName(writer) {
  const name = writer.random.pick([
    '"s t"',
    "'\\u0061'",
    '""',
    'import',
    'as',
    'from',
    'type',
    null,
    null,
  ]);
  if (name === null || writer.declared.has(name)) return freshName(writer);
  writer.declared.add(name);
  writer.emit(name);
}

function defaultExport(writer) {
  const isFirst = !writer.declared.has('default');
  writer.declared.add('default');
  writer.expand(isFirst ? 'export default $defaultValue' : '$statement');
}

/** Binds a name and lists it, in either order. */
function listedExport(writer) {
  const name = `listed${writer.declared.size}`;
  writer.declared.add(name);
  const binding = writer.random.pick([
    `var ${name} $semicolon`,
    `import ${name} $from`,
    `import * as ${name} $from`,
    `import { ${name} } $from`,
    `import $freshName , { $importedName as ${name} , } $from`,
  ]);
  const list = `export { ${name} , ${name} as $exportedName $trailingComma } $semicolon`;
  writer.expand(writer.random.oneIn(2) ? `${binding} $item ${list}` : `${list} $item ${binding}`);
}

export const moduleRules = {
  program: [when('isScript', '$prologue $statements', '$prologue $item $items')],
  items: ['', ...times(2, '$item $items'), '$regexStatement $items'],
  item: [...times(3, '$statement'), '$import', '$export', '$export'],
  import: [
    'import $request',
    'import $freshName $from',
    'import $namedImports $from',
    'import $freshName , $namedImports $from',
    when('usesProposals', '$phaseImport', 'import $request'),
  ],
  phaseImport: ['import source $freshName $from', 'import defer * as $freshName $from'],
  namedImports: ['{ }', '* as $freshName', ...times(2, '{ $importSpecifiers $trailingComma }')],
  importSpecifiers: ['$importSpecifier', '$importSpecifier , $importSpecifiers'],
  importSpecifier: ['$freshName', '$importedName as $freshName'],
  importedName: [
    'a',
    '$anyWord',
    'default',
    'type',
    'as',
    ...literally('"a b"', "''", '"\\u0061}"'),
  ],
  trailingComma: ['', ','],
  from: ['from $request'],
  request: ['$string $attributes $semicolon'],
  attributes: [
    '',
    '',
    '',
    'with { }',
    'with { type : $string $trailingComma }',
    'with { "a" : "b" , if : $string }',
  ],
  export: [
    'export { } $semicolon',
    ...times(4, 'export $variables'),
    'export $namedFunction',
    'export $decorators $namedClass',
    '$decorators export $namedClass',
    defaultExport,
    defaultExport,
    listedExport,
    'export * $from',
    'export * as $exportedName $from',
    'export { $reexports $trailingComma } $from',
  ],
  exportedName: [exportedName],
  reexports: ['$reexport', '$reexport , $reexports'],
  reexport: ['$freshName', '$importedName as $exportedName'],
  defaultValue: [
    'a ;',
    '$assignment $semicolon',
    '$assignment $semicolon',
    '$functionExpression',
    '$decorators $classExpression',
    '{ $properties } $semicolon',
  ],
};
