/** The build makes this of the files in `frameworks/`. */
declare module '#frameworks' {
  const frameworks: readonly import('./framework.js').Framework[];
  export default frameworks;
}
