export * from './circle.js';
export * from './shape.js';
