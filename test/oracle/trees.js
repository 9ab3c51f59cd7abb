// Syntax trees from the full parsers. Each function returns `null` for a source it rejects.

import { createRequire } from 'node:module';
import * as acorn from 'acorn';
import { transformSync } from 'esbuild';
import { importPackage, packagePath } from '../../fixtures/packages.js';
import { flowTree } from './flow.js';

const oxc = await importPackage('oxc-parser');

export function acornTree(source, sourceType = 'module') {
  try {
    const comments = [];
    const tree = acorn.parse(source, {
      onComment: comments,
      ecmaVersion: 'latest',
      sourceType,
      preserveParens: true,
      allowReturnOutsideFunction: sourceType === 'script',
    });
    return { ...tree, comments };
  } catch (error) {
    if (error instanceof SyntaxError) return null;
    throw error;
  }
}

export function oxcTree(source, lang, { sourceType = 'module', filename = `input.${lang}` } = {}) {
  // oxc reads UTF-8, which cannot hold a lone surrogate.
  if (!source.isWellFormed()) return null;
  const result = oxc.parseSync(filename, source, {
    sourceType,
    astType: lang.startsWith('ts') ? 'ts' : 'js',
    preserveParens: true,
    // Otherwise it accepts some invalid JavaScript, such as `yield` as a name in a module.
    showSemanticErrors: lang === 'js',
    ...(filename.endsWith('.d.ts') ? {} : { lang }),
  });
  return result.errors.length === 0 ? { ...result.program, comments: result.comments } : null;
}

/** Whether `await` or `yield` is a name, which in TypeScript only oxc's early errors refuse. */
export function usesReservedName(source, lang) {
  const options = { lang, sourceType: 'module', showSemanticErrors: true };
  const { errors } = oxc.parseSync(`input.${lang}`, source, options);
  return errors.some(({ message }) =>
    /(await|yield). (as an identifier|is reserved)/.test(message),
  );
}

export function esbuildAccepts(source, lang) {
  try {
    transformSync(source, { loader: lang, format: 'esm', logLevel: 'silent' });
    return true;
  } catch {
    return false;
  }
}

/** Acorn's tree for JavaScript. Otherwise oxc's, as for phase imports and decorators. */
export function treeOf(source, lang, filename) {
  if (lang === 'flow') return flowTree(source);
  if (lang !== 'js') return oxcTree(source, lang, { filename });
  return acornTree(source) ?? oxcTree(source, lang) ?? acornTree(source, 'script');
}

/** oxc accepts some types that are not valid, such as `` `${a b}` ``. */
export function typescriptAccepts(source, lang) {
  const file = typescript().createSourceFile(`input.${lang}`, source, 99);
  return file.parseDiagnostics.length === 0;
}

/** It is slow to load, and few checks need it. */
export function typescript() {
  return createRequire(import.meta.url)(packagePath('typescript-5'));
}
