// Installs and builds what the tests share, before they start side by side.

import { ensurePackages } from '../fixtures/packages.js';
import { makeDebugBuilds } from './support/debug-builds.js';
import { packTarball } from './support/tarball.js';

ensurePackages();
await makeDebugBuilds();
packTarball();
