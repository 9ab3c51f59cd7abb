// The import records that a syntax tree implies, in the shape of `scan`.

import { find, nameOf, skipOptional, skipTrivia } from './positions.js';
import { walk } from './walk.js';

export function expectedImports(tree, source) {
  const imports = tree.body.flatMap((statement) => staticImport(statement, source) ?? []);
  walk(tree, (node, parent, inErased) => {
    if (node.type === 'ImportExpression' || (node.type === 'TSImportType' && !inErased)) {
      imports.push(dynamicImport(node, source));
    } else if (node.type === 'MetaProperty' && node.meta.name === 'import') {
      imports.push(importMeta(node, parent));
    }
    return inErased || isErased(node);
  });
  return imports.sort((first, second) => first.importStart - second.importStart);
}

export function isErased(node) {
  if (node.type === 'TSTypeAliasDeclaration' || node.type === 'TSInterfaceDeclaration') return true;
  return node.declare === true && /Declaration$|^TSDeclareFunction$/.test(node.type);
}

export function isImportRequire(node) {
  return node?.moduleReference?.type === 'TSExternalModuleReference';
}

function staticImport(statement, source) {
  if (isImportRequire(statement)) return importRequire(statement);
  if (isImportRequire(statement.declaration)) return importRequire(statement.declaration);
  if (!/^(Import|ExportNamed|ExportAll)Declaration$/.test(statement.type)) return null;
  if (!statement.source) return null;

  const typeOnly = (statement.importKind ?? statement.exportKind) === 'type';
  const isStar = statement.type === 'ExportAllDeclaration' && !statement.exported;
  const specifiers = statement.type === 'ImportDeclaration' ? statement.specifiers : [];
  return {
    ...request(statement.source, statement.start),
    ...attributesOf(statement, source),
    type: isStar ? 'reexport-star' : 'static',
    phase: statement.phase ?? null,
    typeOnly,
    bindings: specifiers.map((specifier) => ({
      importName: importNameOf(specifier, statement),
      localName: specifier.local.name,
      start: specifier.start,
      end: specifier.end,
      typeOnly: typeOnly || specifier.importKind === 'type',
    })),
  };
}

export function importNameOf(specifier, statement) {
  if (specifier.imported) return nameOf(specifier.imported);
  const isDefault = specifier.type === 'ImportDefaultSpecifier' && statement.phase !== 'source';
  return isDefault ? 'default' : null;
}

function request(literal, importStart) {
  return {
    type: 'static',
    specifier: literal.value,
    phase: null,
    start: literal.start + 1,
    end: literal.end - 1,
    importStart,
    importEnd: literal.end,
    attributes: null,
    attributesStart: -1,
  };
}

function attributesOf({ source: literal, attributes, end }, source) {
  const keyword = skipTrivia(source, literal.end);
  if (keyword >= end || source[keyword] === ';') return {};
  const attributesStart = find(source, skipOptional(source, keyword, 'with', 'assert'), '{');
  const lastEnd = attributes.at(-1)?.end ?? attributesStart + 1;
  const pairs = attributes.map(({ key, value }) => [nameOf(key), value.value]);
  return {
    attributesStart,
    attributes: pairs.length > 0 ? pairs : null,
    importEnd: find(source, skipOptional(source, lastEnd, ','), '}') + 1,
  };
}

function importRequire({ id, moduleReference, importKind, start }) {
  const typeOnly = importKind === 'type';
  return {
    ...request(moduleReference.expression, start),
    typeOnly,
    bindings: [{ importName: null, localName: id.name, start: id.start, end: id.end, typeOnly }],
  };
}

function dynamicImport(node, source) {
  const { source: argument, options, phase = null } = node;
  const keywords = phase ? ['import', '.', phase] : ['import'];
  const closer = find(source, skipOptional(source, (options ?? argument).end, ','), ')');
  return {
    type: 'dynamic',
    specifier: specifierOf(argument, source),
    glob: argument.type === 'TemplateLiteral' && argument.expressions.length > 0,
    phase,
    start: argument.start,
    end: argument.end,
    importStart: node.start,
    importEnd: closer + 1,
    dynamicStart: find(source, skipOptional(source, node.start, ...keywords), '('),
    attributes: null,
    attributesStart: options?.start ?? -1,
    probablyTypeOnly: node.type === 'TSImportType',
  };
}

function specifierOf(argument, source) {
  if (argument.type === 'Literal')
    return typeof argument.value === 'string' ? argument.value : undefined;
  if (argument.type !== 'TemplateLiteral') return undefined;
  const { quasis } = argument;
  if (quasis.length === 1) return quasis[0].value.cooked;
  // In TypeScript's flavour of the tree, a part's range includes the punctuation around it.
  const isPadded = quasis[0].start === argument.start;
  return quasis
    .map(({ start, end, tail }) =>
      isPadded ? source.slice(start + 1, end - (tail ? 1 : 2)) : source.slice(start, end),
    )
    .map((raw) => raw.replace(/(?<!\\)((?:\\\\)*)\*/g, '$1\\*'))
    .join('*');
}

function importMeta(node, parent) {
  const hasMember =
    parent.type === 'MemberExpression' && !parent.computed && parent.property.type === 'Identifier';
  return {
    type: 'import-meta',
    specifier: null,
    typeOnly: false,
    start: node.start,
    end: node.end,
    importStart: node.start,
    importEnd: node.end,
    member: hasMember ? parent.property.name : null,
  };
}
