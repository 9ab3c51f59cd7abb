import type { Framework } from '../framework.js';

export default {
  name: 'Angular',
  packages: ['@angular/core'],
  keys: ['templateUrl', 'styleUrl', 'styleUrls'],
} satisfies Framework;
