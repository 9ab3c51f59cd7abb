// Loads a compiled project in V8 from each of its files, and prints those from which it fails.
// It needs `--experimental-vm-modules`, and takes the projects as JSON on standard input.

import { readFileSync } from 'node:fs';
import { SourceTextModule } from 'node:vm';

async function failsFrom(sources, first) {
  const modules = new Map(
    Object.entries(sources).map(([name, source]) => [`./${name}`, new SourceTextModule(source)]),
  );
  const entry = modules.get(`./${first}`);
  await entry.link((specifier) => modules.get(specifier));
  try {
    await entry.evaluate();
    return false;
  } catch (error) {
    if (!/before initialization|is not defined|read too early/.test(error.message)) throw error;
    return true;
  }
}

// TypeScript's output evaluates its metadata either way, but passes it on only if this is there.
Reflect.metadata = () => () => {};
const answers = [];
for (const sources of JSON.parse(readFileSync(0, 'utf8'))) {
  const failing = [];
  for (const name of Object.keys(sources)) if (await failsFrom(sources, name)) failing.push(name);
  answers.push(failing);
}
console.log(JSON.stringify(answers));
