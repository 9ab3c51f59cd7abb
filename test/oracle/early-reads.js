// The early reads of a project by TypeScript's output and its scopes. Of modlex it takes only where
// each specifier leads, and which files are worth compiling.

import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { typescript } from './trees.js';

const ts = typescript();
export const SCRIPT_NAME = /(?<!\.d)\.[cm]?[jt]sx?$/;
const OUTPUT = { module: ts.ModuleKind.Preserve, target: ts.ScriptTarget.ESNext, noEmit: false };

const optionsByConfig = new Map();

function optionsFor(path) {
  const config = ts.findConfigFile(dirname(resolve(path)), ts.sys.fileExists);
  const host = { ...ts.sys, readDirectory: () => [], onUnRecoverableConfigFileDiagnostic() {} };
  if (config && !optionsByConfig.has(config))
    optionsByConfig.set(config, ts.getParsedCommandLineOfConfigFile(config, {}, host)?.options);
  const fields = { useDefineForClassFields: true, jsx: ts.JsxEmit.ReactJSX };
  return { ...optionsByConfig.get(config), ...OUTPUT, ...fields };
}

function compile(path) {
  const compilerOptions = optionsFor(path);
  const fileName = path.replace(/jsx?$/, 'jsx');
  const { outputText } = ts.transpileModule(readFileSync(path, 'utf8'), {
    fileName,
    compilerOptions,
  });
  const file = ts.createSourceFile('a.js', outputText, OUTPUT.target, true);
  const host = { ...ts.createCompilerHost({}), getSourceFile: () => file };
  const options = { allowJs: true, noLib: true, noResolve: true, types: [] };
  return { file, checker: ts.createProgram(['a.js'], options, host).getTypeChecker() };
}

/** The specifier and the name that an identifier is imported by. A namespace's name is `null`. */
function importOf(symbol) {
  const [node] = symbol?.declarations ?? [];
  const specifier = node && ts.findAncestor(node, ts.isImportDeclaration)?.moduleSpecifier.text;
  if (!specifier) return undefined;
  if (ts.isNamespaceImport(node)) return { specifier, name: null };
  return {
    specifier,
    name: ts.isImportClause(node) ? 'default' : (node.propertyName ?? node.name).text,
  };
}

function runsLater(node) {
  const { parent } = node;
  if (ts.isFunctionLike(parent)) return node !== parent.name;
  const isStatic = ts.getCombinedModifierFlags(parent) & ts.ModifierFlags.Static;
  return ts.isPropertyDeclaration(parent) && node === parent.initializer && !isStatic;
}

function factsOf(path) {
  const { file, checker } = compile(path);
  const facts = { loads: [], requires: [], reads: [], stars: [], exports: new Map() };
  const visit = (node) => {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) {
      if (node.moduleSpecifier) facts.loads.push(node.moduleSpecifier.text);
      if (ts.isExportDeclaration(node) && !node.exportClause)
        facts.stars.push(node.moduleSpecifier.text);
      return;
    }
    if (runsLater(node)) return;
    const { parent } = node;
    if (node.expression?.escapedText === 'require' && node.arguments?.[0]?.text)
      facts.requires.push(node.arguments[0].text);
    if (!ts.isIdentifier(node)) return void ts.forEachChild(node, visit);
    const isShorthand = ts.isShorthandPropertyAssignment(parent);
    if (parent.name === node && !isShorthand) return;
    const imported = importOf(
      isShorthand
        ? checker.getShorthandAssignmentValueSymbol(parent)
        : checker.getSymbolAtLocation(node),
    );
    const member = ts.isPropertyAccessExpression(parent) ? parent.name.text : null;
    if (imported) facts.reads.push({ ...imported, member, localName: node.text });
  };
  ts.forEachChild(file, visit);
  for (const [name, symbol] of checker.getSymbolAtLocation(file)?.exports ?? []) {
    const node = symbol.declarations?.[0];
    if (!node || ts.isExportDeclaration(node)) continue;
    const specifier = ts.findAncestor(node, ts.isExportDeclaration)?.moduleSpecifier?.text;
    const local =
      ts.isExportSpecifier(node) && !specifier
        ? checker.getExportSpecifierLocalTargetSymbol(node)
        : symbol;
    const importName = ts.isExportSpecifier(node) ? (node.propertyName ?? node.name).text : null;
    const passedOn = specifier ? { specifier, name: importName } : importOf(local);
    const isHoisted = local?.declarations?.some(ts.isFunctionDeclaration);
    facts.exports.set(ts.unescapeLeadingUnderscores(name), passedOn ?? { isHoisted });
  }
  return facts;
}

/** Each as `reader name definer`, for the scripts among these files. It reads the current folder. */
export function expectedEarlyReads(graph, paths) {
  const facts = new Map(
    paths.filter((path) => SCRIPT_NAME.test(path)).map((path) => [path, factsOf(path)]),
  );
  const targetOf = (path, written) =>
    graph.files.get(path).find(({ specifier, typeOnly }) => specifier === written && !typeOnly)
      ?.targets[0];
  const reached = new Map();
  for (const start of facts.keys()) {
    const seen = new Set([start]);
    for (const path of seen) {
      const { loads = [], requires = [] } = facts.get(path) ?? {};
      for (const specifier of [...loads, ...requires]) seen.add(targetOf(path, specifier));
    }
    reached.set(start, seen);
  }
  const follow = (path, name, seen = new Set()) => {
    if (!facts.has(path) || seen.has(`${path} ${name}`)) return undefined;
    if (name === null) return { path, isNamespace: true };
    seen.add(`${path} ${name}`);
    const { exports, stars } = facts.get(path);
    const own = exports.get(name);
    if (own)
      return own.specifier
        ? follow(targetOf(path, own.specifier), own.name, seen)
        : { path, ...own };
    return stars.map((star) => follow(targetOf(path, star), name, seen)).find(Boolean);
  };
  return [...facts].flatMap(([path, { reads, requires }]) => {
    const ofNames = reads.map(({ specifier, name, member, localName }) => {
      const found = follow(targetOf(path, specifier), name);
      const isMember = found?.isNamespace && member;
      return isMember ? [`${localName}.${member}`, follow(found.path, member)] : [localName, found];
    });
    const ofRequires = requires.map((specifier) => [null, { path: targetOf(path, specifier) }]);
    return [...ofNames, ...ofRequires]
      .filter(
        ([, found]) =>
          found?.path !== path && !found?.isHoisted && reached.get(found?.path)?.has(path),
      )
      .map(([name, found]) => `${path} ${name} ${found.path}`);
  });
}
