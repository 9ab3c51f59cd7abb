import type { Framework } from '../framework.js';

export default {
  name: 'Astro',
  packages: ['astro'],
  virtual: /^astro:/,
  generatedConfigs: /^astro\/tsconfigs\//,
  compilerOptions: { verbatimModuleSyntax: true, moduleResolution: 'bundler' },
} satisfies Framework;
