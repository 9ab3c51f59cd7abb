import type { Framework } from '../framework.js';

export default {
  name: 'Next.js',
  packages: ['next'],
  configName: /^next\.config\./,
  routes:
    /^(?:src\/)?(?:pages\/.*|app\/(?:.*\/)?(?:page|layout|route|template|default|loading|error|global-error|not-found)|middleware|proxy|instrumentation)\.(?:[jt]sx?|mdx)$/,
} satisfies Framework;
