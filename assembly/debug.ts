// What the debug binaries export beyond the others.

export { reads, recoveries, turnFiltersOff } from './text/work';
