import type { Framework } from '../framework.js';

export default {
  name: 'Nuxt',
  packages: ['nuxt'],
  configName: /^nuxt\.config\./,
  aliases: {
    '~': '<src>',
    '@': '<src>',
    '~~': '.',
    '@@': '.',
    '#shared': 'shared',
    '#layers': 'layers',
    '#server': 'server',
  },
  sourceFolder: {
    key: 'srcDir',
    name: 'app',
    sinceVersion: 4,
    markers: ['app.vue', 'pages'],
    leftovers: /^(?:router\.options\.|spa-loading-template\.html$)/,
  },
  routes:
    /^(?:app\/|src\/)?(?:(?:app|error)\.vue|(?:pages|layouts|plugins|middleware|server\/(?:api|routes|middleware|plugins))\/.*\.(?:vue|[jt]sx?))$/,
  virtual: /^#(?:imports|app|app-manifest|components|build|vue-router|unhead|internal)(?:\/|$)/,
  generatedConfigs: /(?:^|\/)\.nuxt\//,
  compilerOptions: { verbatimModuleSyntax: true, moduleResolution: 'bundler' },
  hasLayers: true,
  hasAutoImports: true,
} satisfies Framework;
