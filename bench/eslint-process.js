// Lints the current folder with one rule for cycles, and prints that rule's time and the files it reports.

import { createRequire } from 'node:module';
import { relative } from 'node:path';
import { ensureLinters } from '../fixtures/packages.js';

const requireLinter = createRequire(ensureLinters());
const { ESLint } = requireLinter('eslint');
const parser = requireLinter('@typescript-eslint/parser');
const EXTENSIONS = ['.js', '.jsx', '.mjs', '.ts', '.tsx'];

const loadPlugin = {
  modlex: () => ({ plugin: createRequire(import.meta.url)('modlex/eslint'), settings: {} }),
  'import-x': () => ({
    plugin: requireLinter('eslint-plugin-import-x'),
    settings: {
      'import-x/extensions': EXTENSIONS,
      'import-x/resolver-next': [
        requireLinter('eslint-import-resolver-typescript').createTypeScriptImportResolver(),
      ],
    },
  }),
}[process.argv[2]];
if (!loadPlugin) throw new Error('name the plugin: modlex or import-x');

const started = performance.now();
const { plugin, settings } = loadPlugin();
let milliseconds = performance.now() - started;
const eslint = new ESLint({
  stats: true,
  allowInlineConfig: false,
  overrideConfigFile: true,
  overrideConfig: {
    files: EXTENSIONS.map((extension) => `**/*${extension}`),
    languageOptions: { parser },
    plugins: { cycles: plugin },
    settings,
    // This option makes import-x faster.
    rules: { 'cycles/no-cycle': ['error', { ignoreExternal: true }] },
  },
});
const files = [];
for (const { filePath, messages, stats } of await eslint.lintFiles('.')) {
  milliseconds += stats?.times.passes[0]?.rules?.['cycles/no-cycle']?.total ?? 0;
  const isInCycle = messages.some((/** @type {{ message: string }} */ { message }) =>
    /^(Import cycle|Dependency cycle|The file imports itself)/.test(message),
  );
  if (isInCycle) files.push(relative('.', filePath));
}
console.log(JSON.stringify({ milliseconds, files }));
