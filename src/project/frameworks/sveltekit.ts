import type { Framework } from '../framework.js';

export default {
  name: 'SvelteKit',
  packages: ['@sveltejs/kit'],
  configName: /^svelte\.config\./,
  aliases: { $lib: 'src/lib' },
  routes: /^src\/(?:routes\/(?:.*\/)?\+[^/]*|hooks(?:\.server|\.client)?\.[jt]s)$/,
  virtual: /^\$(?:app\/|env\/|service-worker$)|^\..*\/\$types(?:\.js|\.d\.ts)?$/,
  generatedConfigs: /(?:^|\/)\.svelte-kit\/|^\$app\//,
  compilerOptions: { verbatimModuleSyntax: true, moduleResolution: 'bundler' },
} satisfies Framework;
