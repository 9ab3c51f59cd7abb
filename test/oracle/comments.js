// The references in comments, by TypeScript 5's parser.

import { typescript } from './trees.js';

const TRIVIA = /^(?:\/\/.*|[^'"])*/;

function tripleSlashReferences(source) {
  const { referencedFiles, typeReferenceDirectives } = typescript().preProcessFile(source, false);
  const toReference =
    (kind) =>
    ({ fileName, pos, end }) => ({ kind, specifier: fileName, start: pos, end });
  return [
    ...referencedFiles.map(toReference('reference-path')),
    ...typeReferenceDirectives.map(toReference('reference-types')),
  ];
}

/** Each comment is parsed alone, since TypeScript skips those that it can attach to nothing. */
function parseComment(text) {
  return typescript().createSourceFile('a.js', `${text}\nfunction a() {}`, 99, true);
}

function mayImport(text) {
  return text.startsWith('/**') && text.includes('import');
}

/** How much of a broken type TypeScript keeps is up to its recovery from errors. */
export function hasBrokenDocType(source, comments) {
  return comments
    .map(({ start, end }) => source.slice(start, end))
    .some((text) => mayImport(text) && parseComment(text).jsDocDiagnostics?.length > 0);
}

function docReferences(source, { start, end }) {
  const ts = typescript();
  const text = source.slice(start, end);
  if (!mayImport(text)) return [];
  const file = parseComment(text);
  const found = new Map();
  const visit = (node) => {
    const literal = ts.isImportTypeNode(node)
      ? node.argument.literal
      : ts.isJSDocImportTag(node) && node.moduleSpecifier;
    if (literal && ts.isStringLiteral(literal)) {
      const range = { start: start + literal.end - 1, end: start + literal.end - 1 };
      // A literal's `pos` lies before its comments, and before the asterisk that starts a line.
      const [trivia] = TRIVIA.exec(text.slice(literal.pos));
      range.start = start + literal.pos + trivia.length + 1;
      found.set(range.start, { kind: 'jsdoc', specifier: literal.text, ...range });
    }
    ts.forEachChild(node, visit);
  };
  for (const comment of file.statements[0].jsDoc ?? []) visit(comment);
  return [...found.values()];
}

export function commentReferences(source, comments, lang) {
  return [
    ...(source.includes('<reference') ? tripleSlashReferences(source) : []),
    ...(lang.startsWith('ts') ? [] : comments.flatMap((comment) => docReferences(source, comment))),
  ];
}
