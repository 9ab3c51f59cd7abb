import type { Framework } from '../framework.js';

export default {
  name: 'Angular',
  packages: ['@angular/core'],
  hasRootedUrls: true,
  keys: ['templateUrl', 'styleUrl', 'styleUrls'],
} satisfies Framework;
