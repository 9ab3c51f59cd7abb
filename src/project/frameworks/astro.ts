import type { Framework } from '../framework.js';

export default {
  name: 'Astro',
  packages: ['astro'],
  configName: /^astro\.config\./,
  routes: /^src\/(?:pages\/(?!_|.*\/_).*|middleware(?:\/index)?)\.(?:astro|mdx|[jt]s)$/,
  virtual: /^astro:/,
  generatedConfigs: /^astro\/tsconfigs\//,
  compilerOptions: { verbatimModuleSyntax: true, moduleResolution: 'bundler' },
} satisfies Framework;
