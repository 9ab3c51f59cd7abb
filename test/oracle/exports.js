// The export records that a syntax tree implies, in the shape of `scan`.

import { importNameOf, isErased } from './imports.js';
import { find, nameOf, skipOptional } from './positions.js';

/** With `tracesOrigins` off, a listed name is `direct` even if an import binds it, as in `parse`. */
export function expectedExports(tree, source, imports, tracesOrigins) {
  const indexes = new Map(imports.map((record, index) => [record.importStart, index]));
  const requestOf = (statement) => ({
    from: statement.source.value,
    importIndex: indexes.get(statement.start),
  });
  const origins = tracesOrigins ? importedBindings(tree, requestOf) : new Map();

  return tree.body.flatMap((statement) => {
    if (!/^Export(Named|Default|All)Declaration$/.test(statement.type)) return [];
    const common = {
      exportStart: statement.start,
      exportEnd: statement.end,
      typeOnly: statement.declaration
        ? isErased(statement.declaration) || statement.declaration.importKind === 'type'
        : statement.exportKind === 'type',
    };
    let records;
    if (statement.type === 'ExportAllDeclaration') records = [star(statement, source, requestOf)];
    else if (statement.type === 'ExportDefaultDeclaration')
      records = [defaultExport(statement, source)];
    else if (statement.declaration) records = declared(statement.declaration, source);
    else
      records = statement.specifiers.map((specifier) =>
        listed(specifier, statement, origins, requestOf),
      );
    return records.map((record) => ({ ...common, ...record }));
  });
}

function origin(imported, importName, request) {
  return {
    type: 'reexport',
    importName,
    importNameStart: imported?.start ?? -1,
    importNameEnd: imported?.end ?? -1,
    ...request,
  };
}

function importedBindings(tree, requestOf) {
  const origins = new Map();
  for (const statement of tree.body) {
    if (statement.type !== 'ImportDeclaration') continue;
    for (const specifier of statement.specifiers) {
      origins.set(specifier.local.name, {
        isType: statement.importKind === 'type' || specifier.importKind === 'type',
        place: origin(specifier.imported, importNameOf(specifier, statement), requestOf(statement)),
      });
    }
  }
  return origins;
}

function named(node) {
  return { name: nameOf(node), start: node.start, end: node.end };
}

function local(node) {
  return {
    type: 'direct',
    localName: node ? nameOf(node) : undefined,
    localStart: node?.start ?? -1,
    localEnd: node?.end ?? -1,
  };
}

function star(statement, source, requestOf) {
  if (statement.exported) {
    return { ...named(statement.exported), ...origin(null, null, requestOf(statement)) };
  }
  const start = find(
    source,
    skipOptional(source, statement.start, 'declare', 'export', 'type'),
    '*',
  );
  return { type: 'reexport-all', start, end: start + 1, ...requestOf(statement) };
}

function defaultExport({ start, declaration }, source) {
  const keyword = find(source, skipOptional(source, start, 'declare', 'export'), 'default');
  const declares = /Declaration$|^TSDeclareFunction$/.test(declaration.type) && declaration.id;
  return {
    name: 'default',
    start: keyword,
    end: keyword + 'default'.length,
    ...local(declares ? withoutAnnotation(declaration.id, source) : null),
  };
}

function listed(specifier, statement, origins, requestOf) {
  const typeOnly = statement.exportKind === 'type' || specifier.exportKind === 'type';
  const binding = origins.get(nameOf(specifier.local));
  let place = binding && (typeOnly || !binding.isType) ? binding.place : local(specifier.local);
  if (statement.source)
    place = origin(specifier.local, nameOf(specifier.local), requestOf(statement));
  return { ...named(specifier.exported), ...place, typeOnly };
}

const NAME = /(?:[\p{ID_Continue}$\u200c\u200d]|\\u\{\w+\}|\\u)+/uy;

/** The range of an identifier includes its type annotation. */
function withoutAnnotation({ name, start }, source) {
  NAME.lastIndex = start;
  return { name, start, end: start + NAME.exec(source)[0].length };
}

function declared(declaration, source) {
  if (declaration.kind === 'global') return [];
  const patterns = declaration.declarations?.map(({ id }) => id) ?? [declaration.id];
  return patterns.flatMap(boundNames).map((node) => {
    const identifier = withoutAnnotation(node, source);
    return { ...named(identifier), ...local(identifier) };
  });
}

function boundNames(pattern) {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern];
    case 'ObjectPattern':
      return pattern.properties.flatMap((property) => boundNames(property.value ?? property));
    case 'ArrayPattern':
      return pattern.elements.flatMap(boundNames);
    case 'AssignmentPattern':
    case 'TSQualifiedName':
      return boundNames(pattern.left);
    case 'RestElement':
      return boundNames(pattern.argument);
    default:
      // A hole, or the string that names an ambient module.
      return [];
  }
}
