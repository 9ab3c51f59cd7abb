// Small random projects, with so few names that they collide.

const NAMES = ['a', 'b', 'index'];
const FOLDERS = ['', 'a/', 'b/', 'a/b/'];

function times(count, make) {
  return Array.from({ length: count }, make);
}

function filesOf({ pick }, count, starts, nameOf) {
  const paths = times(count, () => pick(starts) + pick(FOLDERS) + nameOf(pick(NAMES)));
  return Object.fromEntries(paths.map((path) => [path, '']));
}

function requestsOf({ pick }, starts, endings) {
  return [...new Set(times(30, () => pick(starts) + pick(FOLDERS) + pick(NAMES) + pick(endings)))];
}

/** Its `tsconfig.json` extends a base, and each of the two has some of the options. */
export function typescriptProject(random) {
  const { pick, oneIn } = random;
  const optionsIn = (up) =>
    Object.fromEntries(
      Object.entries({
        baseUrl: pick([`${up}src`, `${up}.`, `${up}more/`, null]),
        paths: pick([
          { '@/*': [`${up}src/*`, `${up}more/*`], '@/a/*': [`${up}more/b/*`] },
          { '*': [`${up}more/*`], '@/a': [`${up}src/b`], '@/*.js': [`${up}src/a/*`] },
          { 'a/*': ['./b/*', `\${configDir}/src/*`] },
          null,
        ]),
        rootDirs: [`${up}src`, `${up}more`],
        moduleSuffixes: pick([
          ['.ios', ''],
          ['', '.ios'],
        ]),
      }).filter(() => oneIn(2)),
    );
  const extensions = ['.ts', '.tsx', '.d.ts', '.js', '.jsx', '.mts', '.d.cts', '.ios.ts'];
  return {
    importer: pick(['src/main.ts', 'src/a/main.ts']),
    files: {
      ...filesOf(random, 25, ['src/', 'more/'], (name) => name + pick(extensions)),
      'tsconfig.json': {
        extends: pick(['./shared/base', ['./shared/base.json']]),
        compilerOptions: optionsIn('./'),
      },
      'shared/base.json': {
        compilerOptions: { moduleResolution: 'bundler', module: 'esnext', ...optionsIn('../') },
      },
    },
    requests: requestsOf(
      random,
      ['./', './', '../', '@/', '', 'src/'],
      ['', '', '', '.js', '.jsx', '.mjs', '.cjs', '/'],
    ),
  };
}

/** Two workspaces, of which one asks for the other and for itself. */
export function nodeProject(random) {
  const { pick, oneIn } = random;
  const path = () => `./${pick(FOLDERS)}${pick(NAMES)}.js`;
  const target = () =>
    pick([
      path(),
      { import: path(), require: path() },
      { node: { require: path() }, default: path() },
      { node: path(), default: path() },
      [path()],
    ]);
  const mapOf = (start) => ({
    [`${start}a`]: target(),
    [`${start}a/*`]: pick(['./b/*.js', './a/*', { require: './*.js', default: './a/*.js' }]),
    [`${start}a/b/*`]: pick([null, './*.js']),
    [`${start}b/*.js`]: './a/b/*.js',
  });
  return {
    importer: 'packages/app/a/main.js',
    files: {
      ...filesOf(random, 40, ['packages/app/', 'packages/lib/'], (name) => `${name}.js`),
      // Node takes none of these where there is JavaScript of their name.
      ...Object.fromEntries(NAMES.map((name) => [`packages/app/a/${name}.js`, ''])),
      ...Object.fromEntries(NAMES.map((name) => [`packages/app/a/${name}.ts`, ''])),
      'packages/app/b.json': '{}',
      'package.json': { workspaces: ['packages/*'] },
      'packages/app/package.json': {
        name: 'app',
        imports: mapOf('#'),
        exports: { '.': target(), ...mapOf('./') },
      },
      'packages/lib/package.json': {
        name: 'lib',
        main: pick([path(), 'a', 'b', undefined]),
        ...(oneIn(2) && { exports: pick([target(), { '.': target(), ...mapOf('./') }]) }),
      },
    },
    links: { 'node_modules/lib': '../packages/lib' },
    requests: [
      'lib',
      'app',
      '../../lib',
      ...requestsOf(random, ['./', '../', '#', 'lib/', 'app/'], ['', '', '.js']),
    ],
  };
}

export function sassProject(random) {
  const { pick } = random;
  return {
    importer: 'a/main.scss',
    files: filesOf(
      random,
      12,
      [''],
      (name) => pick(['', '_']) + name + pick(['.scss', '.scss', '.sass', '.css']),
    ),
    requests: requestsOf(random, ['', './', '../'], ['', '', '', '.scss', '.sass']),
  };
}

export function lessProject(random) {
  return {
    importer: 'a/main.less',
    files: filesOf(
      random,
      12,
      [''],
      (name) => name + random.pick(['.less', '.less', '.b', '.b.less']),
    ),
    requests: requestsOf(random, ['', './', '../'], ['', '', '.less', '.b']),
  };
}

/** Scripts, components and pages that import each other in every way, in a folder and beside it. */
export function mixedProject({ pick }) {
  const extensions = ['.ts', '.js', '.vue', '.mdx', '.html'];
  const paths = times(16, (_, index) => `${pick(['in', 'in', 'out'])}/${index}${pick(extensions)}`);
  const statement = (_, index) => {
    const specifier = `'${pick(['../', '#'])}${pick(paths)}'`;
    return pick([
      `import /* é */ a${index} from ${specifier}`,
      `import { /* b */ } from ${specifier}`,
      `export * from ${specifier}`,
      `export const b${index} = [require(${specifier}), a0]`,
      `export const c${index} = import.meta.glob([${specifier}, '!./*.js'])`,
    ]);
  };
  const sources = paths.map((path) => {
    const code = times(3, statement).join('\n');
    return [path, /vue|html/.test(path) ? `<script type="module">${code}</script>` : code];
  });
  return { ...Object.fromEntries(sources), 'package.json': { imports: { '#*': './*' } } };
}
