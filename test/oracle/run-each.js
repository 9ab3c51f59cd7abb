// Really loads programs in Node, and prints what happens to each. It takes their paths as JSON on
// standard input. `--experimental-vm-modules` lets it load the same ES modules again from the start.

import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { SourceTextModule } from 'node:vm';

const require = createRequire(import.meta.url);

async function importAnew(first) {
  const modules = new Map();
  const moduleAt = (path) => {
    if (!modules.has(path))
      modules.set(path, new SourceTextModule(readFileSync(path, 'utf8'), { identifier: path }));
    return modules.get(path);
  };
  await moduleAt(first).link((specifier, { identifier }) =>
    moduleAt(join(dirname(identifier), specifier)),
  );
  await moduleAt(first).evaluate();
}

function requireAnew(first) {
  for (const path of Object.keys(require.cache)) delete require.cache[path];
  require(first);
}

const { log } = console;
// TypeScript's output evaluates its metadata either way, but passes it on only if this is there.
Reflect.metadata = () => () => {};
globalThis.mark = () => () => {};
process.removeAllListeners('warning');

const outcomes = [];
for (const { path, format } of JSON.parse(readFileSync(0, 'utf8'))) {
  const outcome = { error: null, seesUndefined: false, printed: '' };
  globalThis.see = (value) => {
    outcome.seesUndefined ||= value === undefined;
  };
  globalThis.fail = (error) => {
    outcome.error ??= `${error.name}: ${error.message}`;
  };
  console.log = (...values) => {
    outcome.printed += `${values.join(' ')}\n`;
  };
  try {
    await (format === 'esm' ? importAnew : requireAnew)(path);
    await new Promise(setImmediate);
  } catch (error) {
    globalThis.fail(error);
  }
  outcomes.push(outcome);
}
log(JSON.stringify(outcomes));
