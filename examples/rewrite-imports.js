// What a dev server does to each module: it turns bare imports into URLs that a browser can load,
// and gives the module a hot-reload context if it asks for one.
//
//   node examples/rewrite-imports.js src/app.js

import { readFileSync } from 'node:fs';
import MagicString from 'magic-string';
import { scan } from 'modlex';
import { readArguments } from './arguments.js';

/** Neither a path nor a URL. */
const BARE = /^(?![./]|[a-z][\w+.-]*:)/i;

const [filename] = readArguments('file');
const source = readFileSync(filename, 'utf8');
const output = new MagicString(source);
const { imports } = scan(source, { filename });

for (const record of imports) {
  const isDynamic = record.type === 'dynamic';
  if (!record.specifier || !BARE.test(record.specifier) || (isDynamic && record.glob)) continue;
  // The range of a static specifier leaves out its quotes, and that of an argument includes them.
  const quote = isDynamic ? 0 : 1;
  const url = JSON.stringify(`/@modules/${record.specifier}`);
  output.update(record.start - quote, record.end + quote, url);
}

if (imports.some((record) => record.type === 'import-meta' && record.member === 'hot')) {
  // It all goes on the first line, so that line numbers stay as they were.
  output.prepend(
    `import { createHotContext as __hot } from "/@client"; import.meta.hot = __hot(import.meta.url); `,
  );
}

process.stdout.write(output.toString());
