// The oracles that the benchmark checks its answers with.

export { inBytes } from './bytes.js';
export { expectedComponent } from './components.js';
export { flatten } from './dependencies.js';
export { expectedInspect, expectedParse, expectedScan, treeOf } from './index.js';
export { expectedStyleAssets } from './styles.js';
