/** The name for errors. It throws a `TypeError` if the options are not an object. */
export function filenameOf(options: { filename?: string | undefined }, caller: string): string {
  if (typeof options !== 'object' || options === null) {
    throw new TypeError(
      `The options of ${caller} must be an object, such as { filename: 'app.ts' }`,
    );
  }
  return options.filename ?? '@';
}
