// What the graph has to know about a framework, since its config is never run. Each file in
// `frameworks/` exports one description, and the build collects them.

export interface Framework {
  name: string;
  /**
   * The framework applies to a file if a `package.json` above it depends on one of these packages.
   */
  packages: readonly string[];
  /** Matches the name of its config file, which marks the root of an application. */
  configName?: RegExp;
  /**
   * Maps each alias to a path, which is relative to the root or starts with `<src>`, the source
   * folder.
   */
  aliases?: Readonly<Record<string, string>>;
  /** Where the sources lie, if not at the root. */
  sourceFolder?: {
    /** The key of the config that names it. */
    key: string;
    /**
     * The default source folder. It applies from `sinceVersion` on, or if it contains one of the
     * markers.
     */
    name: string;
    sinceVersion: number;
    markers: readonly string[];
    /** Matches the files that the folder may hold in the old layout too. */
    leftovers: RegExp;
  };
  /** Matches the files that it loads as entry points, by their path from the root. */
  routes?: RegExp;
  /** Matches the specifiers of the framework's virtual modules. */
  virtual?: RegExp;
  /** Matches the configs that it generates or ships, which a fresh clone lacks. */
  generatedConfigs?: RegExp;
  /** The compiler options that the generated configs would set. */
  compilerOptions?: { verbatimModuleSyntax?: boolean; moduleResolution?: string };
  /** More conditions for `exports` and `imports`. */
  conditions?: readonly string[];
  /** These fields of a `package.json` name its entry before `main` does. */
  mainFields?: readonly string[];
  /**
   * For each platform, the suffixes that `./a` tries before its extension, in order. They also apply
   * in the workspaces that the package depends on. One build has one platform.
   */
  platforms?: readonly (readonly string[])[];
  /**
   * The suffixes that are tried for `./a.png`, and for any other file that is named with its
   * extension.
   */
  assetSuffixes?: readonly string[];
  /** In a file that imports one of its packages, the strings under these keys are dependencies. */
  keys?: readonly string[];
  /** A subfolder with a config of its own is a layer. Aliases in a layer try that folder first. */
  hasLayers?: boolean;
  /** A relative URL in a template may start at the root of the site, and not at the template. */
  hasRootedUrls?: boolean;
  /** The framework adds imports that are not written in any source. */
  hasAutoImports?: boolean;
}
