// The files that are in a cycle once TypeScript has compiled each of them alone.

import { readFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { readGraph } from 'modlex/graph';
import { dependencies } from 'modlex/inspect';
import { importPackage } from '../fixtures/packages.js';

const { default: ts } = await importPackage('typescript-5');

const LOADS = ['import', 'reexport', 'require', 'style-import'];

/** @type {Map<string | undefined, object>} */
const optionsByConfig = new Map();

/** @param {string} file */
function compilerOptionsFor(file) {
  const path = ts.findConfigFile(dirname(resolve(file)), ts.sys.fileExists);
  if (!optionsByConfig.has(path)) {
    const host = { ...ts.sys, readDirectory: () => [], onUnRecoverableConfigFileDiagnostic() {} };
    const { options } = (path && ts.getParsedCommandLineOfConfigFile(path, {}, host)) ?? {};
    optionsByConfig.set(path, {
      ...options,
      module: ts.ModuleKind.Preserve,
      moduleResolution: undefined,
      importHelpers: false,
    });
  }
  return optionsByConfig.get(path);
}

/**
 * The files that a file still loads.
 *
 * @param {string} file
 * @param {import('modlex/graph').Edge[]} edges
 */
function loadsOf(file, edges) {
  const loads = edges.filter(({ kind, targets }) => LOADS.includes(kind) && targets.length > 0);
  if (loads.length === 0 || !/(?<!\.d)\.[cm]?tsx?$/.test(file))
    return loads.flatMap(({ typeOnly, targets }) => (typeOnly ? [] : targets));
  const options = { fileName: file, compilerOptions: compilerOptionsFor(file) };
  const { outputText } = ts.transpileModule(readFileSync(file, 'utf8'), options);
  const left = dependencies(outputText).filter(({ kind }) => LOADS.includes(kind));
  return loads.flatMap(({ specifier, targets }) =>
    left.some((one) => one.specifier === specifier) ? targets : [],
  );
}

/**
 * The targets are modlex's, which the tests hold against TypeScript's resolver.
 *
 * @param {string} folder
 */
export async function filesInRealCycles(folder) {
  const before = process.cwd();
  process.chdir(folder);
  const graph = await readGraph();
  const suspects = graph.cycles({ allEdges: true }).flatMap(({ files }) => files);
  const loads = new Map(suspects.map((file) => [file, loadsOf(file, graph.files.get(file) ?? [])]));
  process.chdir(before);
  return new Set(
    suspects.filter((file) => {
      // A set's loop also visits what is added to it on the way.
      const reached = new Set(loads.get(file));
      for (const next of reached) {
        if (next === file) return true;
        for (const target of loads.get(next) ?? []) reached.add(target);
      }
      return false;
    }),
  );
}
