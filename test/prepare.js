// Installs and builds what the tests share, before they start side by side.

import {
  ensureCyclic,
  ensureFrameworks,
  ensureLinters,
  ensurePackages,
  ensureRunners,
  ensureTools,
} from '../fixtures/packages.js';
import { runtimeCommands } from '../fixtures/runtimes.js';
import { ensureSamples } from '../fixtures/sample-packages.js';
import { makeDebugBuilds } from './support/debug-builds.js';
import { packTarballs } from './support/tarball.js';

// The compiler has a thread of its own, so it works while npm does.
const building = makeDebugBuilds();
ensurePackages();
ensureSamples();
await building;
if (process.argv.includes('--full')) {
  ensureTools();
  ensureRunners();
  ensureFrameworks();
  ensureLinters();
  ensureCyclic();
  runtimeCommands();
  packTarballs();
}
