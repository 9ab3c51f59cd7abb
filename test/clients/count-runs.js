// Preloaded into a client, this counts the runs of modlex's Wasm in `globalThis.modlexRuns`.

globalThis.modlexRuns = 0;

WebAssembly.Instance = class extends WebAssembly.Instance {
  get exports() {
    const { lex, narrowUtf16 } = super.exports;
    if (!narrowUtf16) return super.exports;
    const countedLex = (...args) => {
      globalThis.modlexRuns++;
      return lex(...args);
    };
    return { ...super.exports, lex: countedLex };
  }
};
