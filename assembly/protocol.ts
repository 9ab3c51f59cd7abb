// Everything that the lexer and its wrapper must agree on. Both compilers read this file, so it
// uses only what AssemblyScript and TypeScript have in common.

export const MAX_SOURCE_LENGTH = 1 << 28;
export const MAX_DEPTH = 250_000;
/** The reader of types recurses, so it follows fewer levels. */
export const MAX_TYPE_DEPTH = 200;
/** For Astro's expressions within elements within expressions, and for MDX's quotes and lists. */
export const MAX_MARKUP_DEPTH = 200;
/** How often any code may be read. `src/engine/plan.ts` has the readings. */
export const MAX_RUNS = 8;

// The memory map, in bytes. After the text come its comment marks, the ledger and the records.
export const FRAME_SIZE = 20;
export const FRAMES_ADDRESS = 1 << 16;
export const SCRATCH_ADDRESS = FRAMES_ADDRESS + 5 * (1 << 20);
export const DEAD_ENDS_ADDRESS = SCRATCH_ADDRESS + (1 << 20);
/** The names of `calls`, each with a space after it, those of `keys` with a colon, and then a zero. */
export const NAMES_ADDRESS = DEAD_ENDS_ADDRESS + (1 << 20);
export const NAMES_SIZE = 1 << 16;
export const WATCHED_ADDRESS = NAMES_ADDRESS + NAMES_SIZE;
export const UNUSED_NAMES_ADDRESS = WATCHED_ADDRESS + (1 << 15);
export const TEXT_ADDRESS = UNUSED_NAMES_ADDRESS + (1 << 15);

/** `calls` and `keys` may take half of these, and half of `NAMES_SIZE`. The rest is for a source's own. */
export const MAX_WATCHED_NAMES = 1024;
/** For `Mode.Uses`, a source that imports more names is read by the tokenizer alone. */
export const MAX_UNUSED_NAMES = 1024;

/** The source arrives this many code units at a time, so that each part is narrowed in cache. */
export const CHUNK_LENGTH = 1 << 14;

/**
 * Memory for each code unit: a byte of text, a bit to mark comments, three bits of ledger, and two
 * bits to mark uses and reads.
 */
export const BYTES_PER_UNIT = 1.75;
/** Memory beyond that: a chunk takes two bytes a unit until it is narrowed. */
export const SPARE_BYTES = 4 * CHUNK_LENGTH;

/** The form in which the wrapper has left the text. The lexer narrows it before it reads. */
export const enum Encoding {
  Narrowed,
  Latin1,
  /** At most one chunk. */
  Utf16,
  Utf8,
}

/** What a run returns. With none of these bits, its records can be read at once. */
export const enum Status {
  MemoryGrew = 1,
  /** It has failed, has learnt a name, or has seen signs that the text is in another language. */
  InDoubt = 2,
}

export const enum Mode {
  /** A `<` where an operand belongs starts an element. */
  Jsx = 1,
  /** Text that is valid in both languages is read as TypeScript. */
  TypeScript = 2,
  /** Tell an `import()` in a type from one that runs. */
  ImportTypes = 4,
  /** Report what only `scan` returns. */
  Details = 8,
  /** Read every token. This finds the exact place of an error, and checks the skimmer in tests. */
  TokenizerOnly = 16,
  /** A facade may export type aliases and interfaces, as in es-module-lexer 3. */
  TypesInFacade = 32,
  Flow = 64,
  /** Add `Flow` if the prologue has a pragma, and otherwise note any sign of types. */
  MayBeFlow = 128,
  /** `<!--` and `-->` start comments, as in a page's classic script. */
  HtmlComments = 256,
  /** Add to the records of the run before, since both read parts of one module. */
  Continue = 512,
  /** The text is an expression, so a `{` at its start opens no block. */
  Expression = 1024,

  // Those below are for finding where code ends in a page or a component.
  /** Pause at each element, since Astro's are not JSX. */
  AstroElements = 2048,
  /** The code ends at `---`. */
  ToFence = 4096,
  /** The code ends at a blank line outside all brackets. */
  ToBlankLine = 8192,

  /** Record only dependencies. */
  Dependencies = 1 << 14,
  /** Stop after the last place where a dependency can stand. */
  StopEarly = 1 << 15,
  /** There are names at `NAMES_ADDRESS`. */
  Calls = 1 << 16,
  /** The text is part of a page or a component, whose directives are not reported. */
  InMarkup = 1 << 17,
  /** A run has failed with `Sign.ArrowAsElement`, so this one takes those for arrows. */
  PrefersArrows = 1 << 18,
  /** It reads what the run before did, in its place, and watches the names that that has learnt. */
  Again = 1 << 19,
  /** It watches the names that the other parts of a component have given. */
  SharedNames = 1 << 20,
  /** A load whose argument is no literal has a record too. */
  Computed = 1 << 21,
  /** A binding whose name stands where a value can gets `Flag.Used`. */
  Uses = 1 << 22,
  TopLevelAwait = 1 << 23,
  /** Some of the names at `NAMES_ADDRESS` are keys. */
  Keys = 1 << 24,
  /** With `Uses`, `AtLoad` or `Outline`: the types that `emitDecoratorMetadata` emits are values too. */
  Metadata = 1 << 25,
  /** With `Metadata`: `A | null` is not `A`. */
  StrictNulls = 1 << 26,
  /** Record what is read while the module loads, and which functions are hoisted. */
  AtLoad = 1 << 27,
  /** With `AtLoad` or `Outline`: the text is a component's, and runs only when that is used. */
  RunsLater = 1 << 28,
  /** Each `import.meta.glob` gets a record for its options. */
  GlobOptions = 1 << 29,
  /** List the tokens outside types and function bodies, as `OutlineKind` describes them. */
  Outline = 1 << 30,
}

/** Indexes of the 32-bit words that describe a finished run. */
export const enum Header {
  Failure = 2,
  FailureStart,
  FailureEnd,
  Facade,
  HasModuleSyntax,
  /** `Sign` bits. */
  Signs,
  /** Where the first closing tag is, or seems to be. */
  ClosingTag,
  FirstRecord,
  RecordsEnd,
  /** Of UTF-8: the bytes before this are all ASCII. */
  AsciiLength,
  /** With `Mode.Outline`: the word indexes of the outline's first entry and of its end. */
  OutlineStart,
  OutlineEnd,
}

/** What a run has seen of the language. Without `Mode.Jsx`, it cannot be sure of any JSX. */
export const enum Sign {
  Element = 1,
  ClosingTag = 2,
  /** A type or a declaration that JavaScript does not have. Only `inspect` notes these. */
  Types = 4,
  /** `@flow` or `@noflow`, so the run has read Flow. */
  FlowPragma = 8,
  /** What was read as an element could also be a generic arrow of Flow's. */
  ArrowAsElement = 16,
  /** A run for dependencies would find others if the file were Flow. */
  HangsOnFlow = 32,
  /** The source has given a name that the run did not watch. */
  NewNames = 64,
  /** Of a split: the parts share a scope, and one of them may give a name. */
  MayGiveNames = 128,
}

export const enum Failure {
  None,
  UnexpectedToken,
  UnexpectedEnd,
  UnterminatedString,
  UnterminatedRegex,
  UnterminatedComment,
  UnterminatedTemplate,
  UnclosedBracket,
  UnclosedElement,
  ClosingTag,
  ModuleSyntax,
  UnclosedScript,
  UnclosedFrontmatter,
  UnclosedTemplate,
  TooDeep,
  TypeTooDeep,
  TooAmbiguous,
  OutOfMemory,
  MarkupTooDeep,
  TooManyNames,
}

/** Whether the source may be valid, and it is the lexer that has reached a limit. */
export function isLimit(cause: Failure): boolean {
  return cause >= Failure.TooDeep;
}

/** The first seven values are those of the public `ImportType`. */
export const enum RecordKind {
  StaticImport = 1,
  DynamicImport,
  ImportMeta,
  StaticSourceImport,
  DynamicSourceImport,
  StaticDeferImport,
  DynamicDeferImport,
  /** The kinds up to this one are the elements of `imports`. */
  LastImport = DynamicDeferImport,
  /** Follows its import. The first range is the key, the second is the value. */
  Attribute,
  /** Precedes its import. The first range is the local name, the second is the imported one. */
  Binding,
  /** The text between two substitutions of an imported template. The first follows its import. */
  GlobPart,
  /** The first range is the exported name, the second is the local one. */
  Export,
  /** Precedes its import. The first range is the exported name, the second is the imported one. */
  Reexport,
  /** Precedes its import. The first range is the star. */
  ReexportAll,

  // References, which `src/results/kinds.ts` names. The first range is a string with its quotes.
  /** The second range is any name that it is assigned to. */
  Require,
  RequireResolve,
  MetaResolve,
  /** In an array, it has an owner. */
  MetaGlob,
  Url,
  TypeReference,
  /** The second range is the callee. */
  Call,
  DocReference,
  ReferencePath,
  ReferenceTypes,
  /** The first range is the text that the argument starts with, without quotes. */
  Computed,
  /** The second range is the key, with any quotes. In an array, it has an owner. */
  Key,

  Directive,
  /** An `await` outside every function. */
  TopLevelAwait,
  /** An imported name that is read at load. The second range is any member after it. */
  Read,
  /** A function declaration at the top level. The first range is its name, and may be empty. */
  HoistedFunction,
  /** Those of an arrow function, which were taken for code that runs at load until its `=>`. */
  ArrowParameters,
  /** Follows the patterns of an `import.meta.glob`. The second range is any string under `base`. */
  GlobOptions,
  /** The name that a parameter's type would emit. Its owner is that of the parameter before. */
  ParameterType,
  /** The name of a variable that holds a `createRequire(…)`. */
  RequireName,

  /**
   * An object of exports, an array of globs or under a key, or the arguments of `Object.assign`. What
   * it owns counts if it is `Flag.Whole`, and so is any owner of its own.
   */
  Collection,
  /** A name, a string or a number. As a key, it has an owner. */
  CommonjsName,
  /** A string. In a spread, it has an owner. */
  CommonjsReexport,
  /** `module.exports =` or `export =` */
  CommonjsAssignment,
  /** A loop that exports all that a name holds. The second range is any `require` just before. */
  CommonjsStar,
  /** For `modlex/cjs`: a name whose getter could have side effects. */
  CommonjsUnsafeName,

  /** The code of a page or a component. The flags are a `PartKind`. */
  Part,
  /** Precedes its script. The first range is the name, the second is any value within its quotes. */
  TagAttribute,

  // Assets. The first range is the specifier, without quotes.
  StyleImport,
  StyleUrl,
  AssetAttribute,
  // Attributes that hold several assets, which the wrapper finds once it has decoded the value.
  Srcset,
  StyleAttribute,
}

export const enum PartKind {
  Script,
  /** It names its file by `href`. */
  SvgScript,
  Frontmatter,
  /** MDX's imports and exports. */
  Block,
  /** An expression in Svelte's markup. */
  Expression,
}

export const enum Format {
  Html,
  Vue,
  Svelte,
  Astro,
  Mdx,
  Css,
  Scss,
  Sass,
  Less,
}

/** Whether the record is an element of `imports`. */
export function isImportKind(kind: RecordKind): boolean {
  return kind <= RecordKind.LastImport;
}

/** Whether the record says something of a CommonJS module's exports. */
export function isCommonjsKind(kind: RecordKind): boolean {
  return (
    kind === RecordKind.CommonjsName ||
    kind === RecordKind.CommonjsReexport ||
    kind === RecordKind.CommonjsAssignment ||
    kind === RecordKind.CommonjsStar ||
    kind === RecordKind.Collection
  );
}

/** Whether the record is an element of `exports`. */
export function isExportKind(kind: RecordKind): boolean {
  return (
    kind === RecordKind.Export || kind === RecordKind.Reexport || kind === RecordKind.ReexportAll
  );
}

export const RECORD_WORDS = 8;
export const NO_OWNER = -1;

/** Indexes of a record's 32-bit words. A word that is not in use holds -1. */
export const enum Field {
  Kind,
  Flags,
  Start,
  End,
  StatementStart,
  StatementEnd,
  SecondStart,
  SecondEnd,
  /** Of a dynamic import. */
  Parenthesis = SecondStart,
  /** Of a static or dynamic import. */
  AttributesStart = SecondEnd,
  /** Of a binding: its start, with any `type` or `* as`. */
  BindingStart = StatementStart,
  /** Of a key or an element: the word index of its collection. */
  Owner = StatementStart,
  /** Of a glob part: the word index of the next, since imports in substitutions come in between. */
  NextPart = StatementEnd,
  /** Of the first glob part: that of the latest. */
  LastPart = StatementStart,
  /** Of a computed load: the `RecordKind` that it would have with a literal. */
  LiteralKind = StatementEnd,
  /** Of a collection: how many parentheses stand around it. */
  ParenthesisCount = SecondStart,
  /** Of a collection: where the key starts whose value it is. */
  KeyStart = StatementEnd,
}

export const enum Flag {
  /** A range has quotes or escapes, so a plain slice is not its value. */
  Encoded = 1,
  TypeOnly = 2,
  /** The argument of a dynamic import is one string, or one template with no substitution. */
  Literal = 4,
  /** The argument of a dynamic import is one template with substitutions. */
  Glob = 8,
  /** The import is that of `export * from`. */
  Star = 16,
  /** It is the binding of `import a from`, or the name of `export a from`. */
  Default = 32,
  /** The binding is that of `import x = require()`. */
  Required = 64,
  /** The export is one of a list with no `from`, so it may name an imported binding. */
  Listed = 128,
  /** The collection is all of its value, unlike that of `module.exports = { a, b }[c]`. */
  Whole = 256,
  /** The value of a tag's attribute is code, in braces or backticks. */
  Computed = 512,
  /** The static import has `with { … }`. */
  HasAttributes = 1024,
  /** The import is that of any `export … from`. */
  Reexporting = 2048,
  /** The declaration has names, and marks each of them as a type. */
  AllTypes = 4096,
  /** It was found through a name above ASCII, its second range, which narrowing has blurred. */
  Unverified = 8192,
  /** The asset is in a tag, so it has character references and no CSS escapes. */
  InTag = 1 << 14,
  /** A backslash in the asset is no escape. */
  Verbatim = 1 << 15,
  /** The binding's name stands where a value can. */
  Used = 1 << 16,
  /** The `require` runs while the module loads. */
  AtLoad = 1 << 17,
  /** The declaration has `{}` and no name. Only the tokenizer notes this. */
  EmptyList = 1 << 18,
}

export const OUTLINE_WORDS = 3;

export const enum OutlineField {
  Kind,
  Start,
  End,
}

/** What a token of an outline means. */
export const enum OutlineKind {
  None,

  // Brackets. Each is followed by its content, and then by a `Closer`.
  Block,
  /** Its content is left out. */
  FunctionBody,
  ClassBody,
  Object,
  Pattern,
  Parameters,
  Arguments,
  ImportArguments,
  Parentheses,
  /** An array, or a computed key. */
  Brackets,
  /** The brackets of `a[b]`. */
  Index,
  /** The braces in a template or an element. */
  Substitution,
  /** The body of Flow's `match`. */
  Cases,
  /** From `@` to the end of the decorator. */
  Decorator,
  LastBracket = Decorator,
  Closer,

  /** A name that is read or assigned. */
  Value,
  /** A name that is declared. */
  Declared,
  /** The name after a dot. */
  Member,
  /** The key or a modifier of a member of an object or a class. */
  Key,
  /** A type that `emitDecoratorMetadata` emits as a value. */
  Metadata,
  String,

  /** The start or the end of a statement, or the end of a field. */
  End,
  Comma,
  Assignment,
  /** The `=` of a field that is not static. */
  FieldAssignment,
  Arrow,
  Spread,
  OptionalChain,
  TaggedTemplate,
  /** `&&`, `||` or `??` */
  Logical,
  /** The two parts of `a ? b : c`. */
  Question,
  Colon,

  /** `if`, `else`, `for`, `while` or `switch`. The statement after its head may not run. */
  Branch,
  Try,
  Catch,
  Return,
  Await,
  New,
  Extends,
  Instanceof,
  Of,
  Void,
  Function,
  Generator,
  Class,
  Var,
  /** `let`, `const` or `using` */
  Lexical,
  Enum,
  Namespace,
  Import,
  Export,
  /** The `default` of `export default`. */
  Default,
  /** Any other operator, operand or keyword. */
  Other,
}
