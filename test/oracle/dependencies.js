// What `dependencies` must return: a result of `inspect`, flattened by the rules of the manual.

const TYPE_KINDS = ['type', 'jsdoc', 'reference-path', 'reference-types'];

const marksAll = (names) => names.length > 0 && names.every(({ typeOnly }) => typeOnly);

function ofImport(record, { exports }, source) {
  const { specifier, start, end, importStart } = record;
  if (record.type === 'dynamic') {
    const typeOnly = record.probablyTypeOnly;
    const kind = typeOnly ? 'type' : record.glob ? 'dynamic-glob' : 'dynamic';
    return { kind, specifier, start: start + 1, end: end - 1, typeOnly };
  }
  const isImport = source.startsWith('import', importStart);
  const names = isImport
    ? record.bindings
    : exports.filter(({ exportStart }) => exportStart === importStart);
  const typeOnly = record.typeOnly || marksAll(names);
  return { kind: isImport ? 'import' : 'reexport', specifier, start, end, typeOnly };
}

export function flatten(result, source) {
  return [
    ...result.imports
      .filter(({ specifier }) => typeof specifier === 'string')
      .map((record) => ofImport(record, result, source)),
    ...[...result.references, ...result.assets].map((entry) => ({
      ...entry,
      typeOnly: TYPE_KINDS.includes(entry.kind),
    })),
  ].sort((first, second) => first.start - second.start);
}
