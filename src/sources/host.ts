// The native methods of Node's `Buffer`, where the global of that name really has them.

interface BufferMethods {
  ucs2Write(this: Uint8Array, text: string, offset: number, length: number): number;
  latin1Write(this: Uint8Array, text: string, offset: number, length: number): number;
  base64Write(this: Uint8Array, text: string, offset: number, length: number): number;
  latin1Slice(this: Uint8Array, start: number, end: number): string;
}

/** Pages put polyfills, arrays and all sorts under the name, so each method has to prove itself. */
function findBufferMethods(): BufferMethods | undefined {
  // Deno's are written in JavaScript, and several times slower than the other ways.
  if ('Deno' in globalThis) return;
  try {
    const methods: BufferMethods = globalThis.Buffer.prototype;
    const probe = new Uint8Array(4);
    methods.ucs2Write.call(probe, 'a\u6400', 0, 4);
    methods.base64Write.call(probe, 'Yg==', 1, 1);
    methods.latin1Write.call(probe, 'c', 2, 1);
    if (methods.latin1Slice.call(probe, 0, 4) === 'abcd') return methods;
  } catch {
    // Then there are none.
  }
}

export const bufferMethods: BufferMethods | undefined = findBufferMethods();
