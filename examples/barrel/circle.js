import { Shape } from './index.js';

export class Circle extends Shape {}
