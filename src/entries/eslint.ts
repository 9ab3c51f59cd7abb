// `modlex/eslint`: a plugin for ESLint 9 and 10, and for oxlint.

import { noCycle } from '../eslint/no-cycle.js';
import { noLoadError } from '../eslint/no-load-error.js';
import type { Plugin } from '../eslint/types.js';

/** Set by the build. */
declare const PACKAGE_VERSION: string;

const plugin: Plugin = {
  meta: { name: 'modlex', version: PACKAGE_VERSION },
  rules: { 'no-load-error': noLoadError, 'no-cycle': noCycle },
  configs: {
    recommended: {
      name: 'modlex/recommended',
      // ESLint refuses two different objects under one name, so this is the plugin itself.
      get plugins() {
        return { modlex: plugin };
      },
      rules: { 'modlex/no-load-error': 'error' },
    },
  },
};

export default plugin;
