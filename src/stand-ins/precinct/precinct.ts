// precinct's two functions. modlex answers where it can, and precinct itself where a tree is needed.

import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { extname } from 'node:path';
import { inspect, ParseError } from '../../entries/inspect.js';
import { trace, traced } from '../trace.js';
import { listImports, listRequires, listTypeScript } from './lists.js';
import { moduleTypeOf } from './module-type.js';
import { NeedsTree, type Options, optionsOfType, type PaperworkOptions } from './options.js';
import { optionsFor, type Script, scriptOf } from './script.js';
import { listStylesheet } from './styles.js';
import { listVue } from './vue.js';

export interface Precinct {
  (content: unknown, options?: Options): string[];
  paperwork(filename: string, options?: PaperworkOptions): string[];
  ast?: object | null;
}

const TYPES_OF_EXTENSIONS: Record<string, string | undefined> = {
  '.styl': 'stylus',
  '.cjs': 'commonjs',
};

/** With no `lang` it is JavaScript, JSX or Flow. Throws a `ParseError` for a fault anywhere. */
function readScript(source: string, lang?: 'ts' | 'tsx'): Script {
  return scriptOf(source, inspect(source, { lang, ...optionsFor(source) }));
}

function listJavaScript(script: Script, type: string, options: Options): string[] {
  const own = optionsOfType(options, type);
  if (optionsOfType(options, 'es6').mixedImports)
    return [...listImports(script, own), ...listRequires(script)];
  return type === 'commonjs' || type === 'cjs' ? listRequires(script) : listImports(script, own);
}

/** Throws a `NeedsTree` or a `ParseError` for what it has to leave to precinct. */
function listWithModlex(content: unknown, options: Options): string[] {
  const { type, walker } = options;
  if (typeof content !== 'string') throw new NeedsTree('the input is no string');
  if (walker) throw new NeedsTree('the option walker');
  if (!type) {
    const script = readScript(content);
    return listJavaScript(script, moduleTypeOf(script), options);
  }
  const own = optionsOfType(options, type);
  switch (type) {
    case 'commonjs':
    case 'cjs':
    case 'es6':
    case 'esm':
    case 'mjs':
      return listJavaScript(readScript(content), type, options);
    case 'ts':
    case 'tsx':
      return listTypeScript(readScript(content, own.jsx ? 'tsx' : type), own);
    case 'vue':
      return listVue(content, own);
    case 'css':
    case 'scss':
    case 'sass':
    case 'less':
      return listStylesheet(content, type, own);
    case 'amd':
      throw new NeedsTree('it is AMD');
    case 'stylus':
      throw new NeedsTree('it is Stylus');
    default:
      return [];
  }
}

/** `peer` is what the trace calls it. The original takes long to load, so that waits until needed. */
export function createPrecinct(peer: string, loadOriginal: () => Precinct): Precinct {
  const listTraced = traced(listWithModlex, peer);

  function list(content: unknown, options: Options, name: string): string[] {
    try {
      const found = listTraced(content, options);
      // filing-cabinet asks only whether this is AMD. With no tree, it would parse the file itself.
      precinct.ast = { type: 'Program', body: [] };
      return found;
    } catch (error) {
      if (!(error instanceof NeedsTree || error instanceof ParseError)) throw error;
      const reason = error instanceof NeedsTree ? error.reason : error.problem.cause;
      trace(`modlex leaves ${name} to ${peer}: ${reason}`);
    }
    const original = loadOriginal();
    try {
      return original(content, options);
    } finally {
      precinct.ast = original.ast;
    }
  }

  const precinct: Precinct = (content, options = {}) => list(content, options, 'a source');
  precinct.ast = null;
  precinct.paperwork = (filename, given = {}) => {
    const options = { includeCore: true, ...given };
    const content = (options.fileSystem ?? { readFileSync }).readFileSync(filename, 'utf8');
    const extension = extname(filename);
    const isTypedByContent = extension === '' || extension === '.js' || extension === '.jsx';
    if (!isTypedByContent) options.type = TYPES_OF_EXTENSIONS[extension] ?? extension.slice(1);
    const found = list(content, options, filename);
    return options.includeCore
      ? found
      : found.filter((specifier) => !specifier.startsWith('node:') && !isBuiltin(specifier));
  };
  return precinct;
}
