// What is known of package managers, test runners and other tools. No config of theirs is run.

export const TOOL_FACTS = {
  /** These affect each file under their folder, wherever they lie. */
  ofPackages:
    /^(?:package\.json|package-lock\.json|npm-shrinkwrap\.json|yarn\.lock|pnpm-(?:lock|workspace)\.yaml|bun\.lockb?|deno\.(?:jsonc?|lock)|lerna\.json|rush\.json)$/,
  /** So do these, and whatever they import. */
  ofRunners: /^(?:jest|vitest|vite)[.-](?:.+[.-])?(?:config|preset|workspace)\./,
  /** So do these, but only beside a `package.json` or in the current folder. */
  ofOtherTools: /\.conf(?:ig)?\.|^\..*rc|^\.env|^(?:angular\.json|bunfig\.toml)$/,
  /** Their settings change no test's result. */
  linters: /^\.?(?:eslint|oxlint|stylelint|commitlint|markdownlint|lint-?staged|prettier|oxfmt)/,
  /** Rush keeps its lock files here, below the folder of `rush.json`. */
  sharedFolder: '/common/config/',
  /** The keys of a config whose files run along with every test. */
  setupKeys: [
    'setupFiles',
    'setupFilesAfterEnv',
    'globalSetup',
    'globalTeardown',
    'snapshotSerializers',
  ],
  /** What Jest fills in with the folder of its config. */
  rootPlaceholder: '<rootDir>',
  /** The second group is the name of the snapshot's test, and the first its folder. */
  snapshot: /^(.*?\/)(?:__snapshots__\/)?([^/]+)\.snap$/s,
  /** `x/__mocks__/a.js` stands for `x/a.js`, and for the package `a`. */
  mocksFolder: '/__mocks__/',
  /** A runner loads these, so it is no news that nothing else does. */
  tests: /\.(?:test|spec)\.[cm]?[jt]sx?$|\/__tests__\/.*\.[cm]?[jt]sx?$/,
  /** Beside sources, Node itself loads these. */
  loadableData: ['.json', '.node', '.wasm'],
  /** Only a load that names the extension is taken to load one of these. */
  documents: /\.(?:md|txt|rst)$|^[^.]*$|^\./,
} as const;
