// Adds a style import for each component that a module imports from a UI library.
//
//   node examples/style-imports.js src/App.tsx antd

import { readFileSync } from 'node:fs';
import MagicString from 'magic-string';
import { scan } from 'modlex';
import { readArguments } from './arguments.js';

const [filename, library] = readArguments('file', 'library');
const source = readFileSync(filename, 'utf8');
const output = new MagicString(source);

/** @param {string} component */
function styleOf(component) {
  const folder = component.replace(/\B[A-Z]/g, '-$&').toLowerCase();
  return `${library}/es/${folder}/style`;
}

for (const record of scan(source, { filename }).imports) {
  if (record.type !== 'static' || record.specifier !== library) continue;
  for (const { importName, typeOnly } of record.bindings) {
    // Types, namespaces and the default export have no style of their own.
    if (typeOnly || importName === null || importName === 'default') continue;
    output.appendLeft(record.importStart, `import '${styleOf(importName)}';\n`);
  }
}

process.stdout.write(output.toString());
