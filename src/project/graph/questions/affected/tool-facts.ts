// What is known of package managers, test runners and other tools. No config of theirs is run.

export const TOOL_FACTS = {
  /** These files affect everything under their folder, wherever they lie. */
  ofPackages:
    /^(?:package\.json|package-lock\.json|npm-shrinkwrap\.json|yarn\.lock|pnpm-(?:lock|workspace)\.yaml|bun\.lockb?|deno\.(?:jsonc?|lock)|lerna\.json|rush\.json)$/,
  /**
   * The configs of test runners affect their package's tests, and so does whatever they import or
   * name.
   */
  ofRunners:
    /^(?:jest|vitest|vite|playwright|cypress|karma|ava|wdio)[.-](?:.+[.-])?(?:conf|config|preset|workspace)\.|^jest[.-].*json$|^\.mocharc|^bunfig\.toml$/,
  /**
   * The configs of other tools affect their folder, but only beside a `package.json` or in the
   * current folder.
   */
  ofOtherTools: /\.conf(?:ig)?\.|^\..*rc|^\.env|^angular\.json$/,
  /** The settings of linters change no test's result. */
  linters: /^\.?(?:eslint|oxlint|stylelint|commitlint|markdownlint|lint-?staged|prettier|oxfmt)/,
  /** The fields of a `package.json` that hold a runner's config. */
  runnerFields: ['jest', 'mocha', 'ava'],
  /** Matches the name or the command of a script that runs tests. */
  testScripts:
    /test|\b(?:spec|e2e|cov|coverage|jest|mocha|ava|uvu|tap|karma|playwright|cypress|wdio)\b/,
  /** A file that a runner loads is a config in turn if its name says so. */
  configNames: /conf|preset|^jest|rc\b|\.(?:json|ya?ml|toml|opts)$/,
  /** A file that a runner's config imports is searched for strings only if it has such a key. */
  runnerKeys:
    /setup|teardown|preset|transform|mapper|environment|serializer|alias|resolver|preload/i,
  /** A script with one of these keys is a runner's config whatever its name, and may name packages. */
  packageKeys:
    /\b(?:setupFiles|globalSetup|preset|testEnvironment|moduleNameMapper|testMatch|testRegex)/,
  /** These lists only select files for tests or for coverage, and load none. */
  selectionLists:
    /\b(?:exclude|include|ignore|collectCoverageFrom|\w+IgnorePatterns)['"]?\s*:\s*\[[^\]]*/g,
  /** Playwright's projects and Create React App load these files, though no config names them. */
  unnamedSetups: /\.(?:setup|teardown)\.[cm]?[jt]sx?$|^setupTests\.[jt]sx?$/,
  /** Rush keeps its lock files here, below the folder of `rush.json`. */
  sharedFolder: '/common/config/',
  /** The second group is the name of the snapshot's test, and the first its folder. */
  snapshots: [
    /^(.*?\/)(?:__snapshots__\/)?([^/]+)\.snap(?:shot)?$/s,
    /^(.*\/)([^/]+)-snapshots\//s,
  ],
  /** `x/__mocks__/a.js` stands for `x/a.js`, and for the package `a`. */
  mocksFolder: '/__mocks__/',
  /** A runner loads these files, so it is expected that nothing else does. */
  tests: /[._-](?:test|spec)\.[cm]?[jt]sx?$|\/__tests__\/.*\.[cm]?[jt]sx?$/,
  /** A computed import is assumed to load a document only if it names the document's extension. */
  documents: /\.(?:md|txt|rst)$|^[^.]*$|^\./,
} as const;
