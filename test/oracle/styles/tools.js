import { createRequire } from 'node:module';
import { packagePath } from '../../../fixtures/packages.js';

/** They are slow to load, and few checks need them all. */
export const tool = (name) => createRequire(packagePath(''))(name);

/** The at-rules that name one file, of which a compiler knows only some. */
export const MODULE_RULE = /^(use|forward|reference|plugin|config)$/i;

export const NAMING_RULE = /^(supports|namespace|(-moz-)?document)$/i;
