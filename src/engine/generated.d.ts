// The build provides these modules.

declare module '#binary' {
  const base64: import('./base64.js').InlineBinary;
  export default base64;
}

declare module '#string-writer' {
  const base64: import('./base64.js').InlineBinary;
  export default base64;
}

declare module '#translation' {
  export default function instantiate(): import('./lexer.js').Lexer;
}
