// The projects on which `--circular` is timed. They lie outside the repository, whose `.gitignore`
// the peers would obey.

import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, delimiter, dirname, join } from 'node:path';
import { samplePath } from '../fixtures/sample-packages.js';

const TSCONFIG = {
  compilerOptions: { jsx: 'react-jsx', baseUrl: '.', paths: { '@/*': ['./src/*'] } },
};
const IN_TYPESCRIPT = ['ra-ui-materialui/src', '@blueprintjs/core/src', 'zod/src', 'rxjs/src'];
const OTHERS = ['reka-ui/src', 'three/src', 'webpack/lib', 'react-native/Libraries', 'svelte/src'];

function makeFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'modlex-bench-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/**
 * @param {string} path
 * @param {string | object} content
 */
function write(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, typeof content === 'string' ? content : JSON.stringify(content));
}

/**
 * @param {string} sample
 * @param {string} folder
 */
function packageOf(sample, folder = makeFolder()) {
  cpSync(samplePath(sample), `${folder}/src`, { recursive: true });
  write(`${folder}/package.json`, { name: dirname(sample) });
  write(`${folder}/tsconfig.json`, TSCONFIG);
  return folder;
}

/** @param {string[]} samples */
function monorepoOf(samples) {
  const folder = makeFolder();
  write(`${folder}/package.json`, { workspaces: ['packages/*'] });
  write(`${folder}/tsconfig.json`, TSCONFIG);
  for (const [index, sample] of samples.entries()) packageOf(sample, `${folder}/packages/${index}`);
  return folder;
}

/**
 * By title. `GRAPH_PROJECTS` may name other folders, as `PATH` does.
 *
 * @returns {{ title: string, folder: string, withMadge?: boolean }[]}
 */
export function graphProjects() {
  const given = process.env.GRAPH_PROJECTS?.split(delimiter);
  return (
    given?.map((folder, index) => ({
      title: basename(folder),
      folder,
      withMadge: index === 0,
    })) ?? [
      { title: 'ra-ui-materialui', folder: packageOf('ra-ui-materialui/src') },
      { title: 'webpack', folder: packageOf('webpack/lib') },
      { title: 'reka-ui', folder: packageOf('reka-ui/src') },
      { title: '4 packages of TypeScript', folder: monorepoOf(IN_TYPESCRIPT), withMadge: true },
      { title: '9 packages', folder: monorepoOf([...IN_TYPESCRIPT, ...OTHERS]) },
    ]
  );
}

const FILES_PER_WORKSPACE = 200;

/**
 * Each file imports by a path, an alias, a workspace and a package, and one in ten lies in a cycle.
 *
 * @param {number} workspaces
 */
export function generatedProject(workspaces) {
  const folder = makeFolder();
  write(`${folder}/package.json`, { workspaces: ['packages/*'] });
  const pathOf = (/** @type {number} */ index) => `part${Math.floor(index / 20)}/file${index}`;
  for (let own = 0; own < workspaces; own++) {
    const base = `${folder}/packages/w${own}`;
    write(`${base}/package.json`, { name: `w${own}`, exports: { './*': './dist/*.js' } });
    write(`${base}/tsconfig.json`, TSCONFIG);
    for (let index = 0; index < FILES_PER_WORKSPACE; index++) {
      const specifiers = [
        'react',
        ...(index % 20 < 2 ? [`./file${index ^ 1}`] : [`./file${index - 1}`]),
        ...(index >= 20 ? [`@/${pathOf(index - 20)}`, `../${pathOf(index % 20)}`] : []),
        ...(own > 0 ? [`w${own >> 1}/${pathOf(index)}`] : []),
      ];
      const imports = specifiers.map(
        (specifier, at) => `import { value as v${at} } from '${specifier}';\n`,
      );
      const body = `export const value = () => [${specifiers.map((_, at) => `v${at}`)}];\n`;
      write(
        `${base}/src/${pathOf(index)}.ts`,
        imports.join('') + body + '// Some text.\n'.repeat(100),
      );
    }
  }
  return { folder, files: workspaces * FILES_PER_WORKSPACE };
}
