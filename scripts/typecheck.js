// Type-checks `assembly/` once for each binary, since the compiler skips what a binary leaves out.

import { compile } from './compile.js';
import { BINARIES } from './targets.js';

for (const binary of Object.keys(BINARIES)) await compile(binary, 'debug', ['--noEmit']);
