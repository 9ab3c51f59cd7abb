// Preloaded into a client, this counts the runs of modlex's Wasm in `globalThis.modlexRuns`.

globalThis.modlexRuns = 0;

WebAssembly.Instance = class extends WebAssembly.Instance {
  get exports() {
    const { lex, narrowUtf16 } = super.exports;
    if (!narrowUtf16) return super.exports;
    const countedLex = (length, mode) => {
      globalThis.modlexRuns++;
      return lex(length, mode);
    };
    return { ...super.exports, lex: countedLex };
  }
};
