// What the graph has to know of a framework, since its config is never run. Each file of
// `frameworks/` gives one, and the build lists them all.

export interface Framework {
  name: string;
  /** A dependency on one of these, in a `package.json` above a file, turns it on. */
  packages: readonly string[];
  /** Matches the name of its config file, which marks the root of an application. */
  configName?: RegExp;
  /** From a name to a path. It starts at the root, or with `<src>` at the folder of the sources. */
  aliases?: Readonly<Record<string, string>>;
  /** Where the sources lie, if not at the root. */
  sourceFolder?: {
    /** The key of the config that names it. */
    key: string;
    /** Otherwise this one, from that major version on, or if it holds one of the markers. */
    name: string;
    sinceVersion: number;
    markers: readonly string[];
    /** Matches the files that the folder may hold in the old layout too. */
    leftovers: RegExp;
  };
  /** Matches the files that it loads as entry points, by their path from the root. */
  routes?: RegExp;
  /** Matches the specifiers of the modules that it makes. */
  virtual?: RegExp;
  /** Matches the configs that it generates or ships, which a fresh clone lacks. */
  generatedConfigs?: RegExp;
  /** What those would say. */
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
  /** Likewise for `./a.png`, and any other file that is named with its extension. */
  assetSuffixes?: readonly string[];
  /** In a file that imports one of its packages, the strings under these keys are dependencies. */
  keys?: readonly string[];
  /** A folder with a config of its own is a layer, in which the aliases start there first. */
  hasLayers?: boolean;
  /** A relative URL in a template may start at the root of the site, and not at the template. */
  hasRootedUrls?: boolean;
  /** It adds imports that no source has. */
  hasAutoImports?: boolean;
}
