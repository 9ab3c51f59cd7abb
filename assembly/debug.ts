// What the debug binaries export beyond the others.

export { reads, recoveries } from './text/work';
