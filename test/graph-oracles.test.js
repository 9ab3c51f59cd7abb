// The resolver against TypeScript, Node, Sass and Less, on random projects.

import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { relative } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { importPackage } from '../fixtures/packages.js';
import { lessProject, nodeProject, sassProject, typescriptProject } from './fuzz/projects.js';
import { createRandom } from './fuzz/random.js';
import { isFull } from './support/depth.js';
import { graphIn, makeProject } from './support/graphs.js';

const { default: ts } = await importPackage('typescript-5');
const sass = await importPackage('sass');
const { default: less } = await importPackage('less');

// Node warns of each `main` that leads nowhere.
process.noDeprecation = true;

const SEED = Number(process.env.SEED ?? 1);
const PROJECTS = isFull ? 300 : 40;

/**
 * Where the tool finds a file, the graph must have it. `isStrict` asks for no file where the tool
 * has none; the graph is otherwise as lenient as a bundler. An oracle gives `null` for no opinion.
 */
function holdAgainst(name, { generate, write, oracleFor, isStrict }) {
  test(name, async () => {
    let found = 0;
    for (let number = 0; number < PROJECTS; number++) {
      const { importer, files, links, requests } = generate(createRandom(SEED, number));
      const folder = makeProject({ ...files, [importer]: requests.map(write).join('\n') }, links);
      const edges = (await graphIn(folder, [importer])).files.get(importer);
      const resolve = await oracleFor(`${folder}/${importer}`, folder);
      for (const [index, request] of requests.entries()) {
        const path = await resolve(request);
        if (path === null || (!path && !isStrict?.(request))) continue;
        const message = `${request} from ${importer}, in ${JSON.stringify(files)}`;
        assert.equal(edges[index].targets, path ? [relative(folder, path)] : [], message);
        if (path) found++;
      }
    }
    assert.ok(found > 2 * PROJECTS, `only ${found} requests led to a file`);
  });
}

function attempt(resolve) {
  try {
    return resolve();
  } catch {
    return undefined;
  }
}

function typescriptOracle(importer, folder) {
  const path = `${folder}/tsconfig.json`;
  const { config } = ts.readConfigFile(path, ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, folder, {}, path);
  return (request) =>
    ts.resolveModuleName(request, importer, options, ts.sys).resolvedModule?.resolvedFileName;
}

holdAgainst('the import of a type is where TypeScript finds it', {
  generate: typescriptProject,
  write: (request) => `import type {} from '${request}';`,
  oracleFor: typescriptOracle,
  isStrict: (request) => /^\..*\.\w+$/.test(request),
});

holdAgainst('the import of a value is too, unless TypeScript has found declarations', {
  generate: typescriptProject,
  write: (request) => `import '${request}';`,
  oracleFor(importer, folder) {
    const resolve = typescriptOracle(importer, folder);
    return (request) => (/\.d\.c?ts$/.test(resolve(request)) ? null : resolve(request));
  },
});

holdAgainst('require finds what Node finds', {
  generate: nodeProject,
  write: (request) => `require('${request}');`,
  oracleFor: (importer) => (request) => attempt(() => createRequire(importer).resolve(request)),
});

holdAgainst('import finds what Node finds', {
  generate: nodeProject,
  write: (request) => `import '${request}';`,
  async oracleFor(importer) {
    writeFileSync(`${importer}.mjs`, 'export default import.meta');
    const { default: meta } = await import(pathToFileURL(`${importer}.mjs`));
    return (request) => {
      const path = attempt(() => fileURLToPath(meta.resolve(request)));
      return path && ts.sys.fileExists(path) ? path : undefined;
    };
  },
});

holdAgainst('@use finds what Sass finds', {
  generate: sassProject,
  write: (request) => `@use '${request}' as *;`,
  oracleFor: (importer) => (request) => {
    try {
      const url = pathToFileURL(importer);
      return fileURLToPath(sass.compileString(`@use '${request}' as *;`, { url }).loadedUrls[1]);
    } catch (error) {
      return /not clear which file/.test(error.message) ? null : undefined;
    }
  },
  isStrict: () => true,
});

holdAgainst('@import finds what Less finds', {
  generate: lessProject,
  write: (request) => `@import '${request}';`,
  oracleFor: (filename) => (request) =>
    less.render(`@import '${request}';`, { filename }).then(
      ({ imports }) => imports[0],
      () => undefined,
    ),
  isStrict: (request) => !request.endsWith('.b'),
});

test.run();
