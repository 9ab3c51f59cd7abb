import type { Framework } from '../framework.js';

export default {
  name: 'unplugin-icons',
  packages: ['unplugin-icons'],
  virtual: /^~icons\//,
} satisfies Framework;
