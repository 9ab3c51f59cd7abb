// The files of a project that uses every entry, by `import` and by `require`.

const ENTRIES = {
  main: 'modlex',
  script: 'modlex/js',
  v3: 'modlex/v3',
  minimal: 'modlex/minimal',
  v0: 'modlex/v0',
  inspector: 'modlex/inspect',
  scriptInspector: 'modlex/inspect/js',
  cjs: 'modlex/cjs',
  scriptCjs: 'modlex/cjs/js',
  scriptV3: 'modlex/v3/js',
  scriptMinimal: 'modlex/minimal/js',
  graph: 'modlex/graph',
};

const loadAll = (statement) =>
  Object.entries(ENTRIES)
    .map(([name, entry]) => statement(name, entry))
    .join('\n');
const IMPORTS = loadAll((name, entry) => `import * as ${name} from '${entry}';`);

const PROGRAM = `
Promise.all([main.init, script.init, v3.init(), minimal.init(), v0.init]).then(async () => {
  const source = '/* Ģ😀 */ import a from "é";\\u2028export { a as π }; {} /import("no")/';
  console.log(JSON.stringify([
    main.parse(source)[0].map(({ n, s }) => [n, s]),
    script.parse(source)[1][0].n,
    main.scan('export default <p>"</p>', { lang: 'tsx' }).exports[0].exportEnd,
    v3.parse(source)[1][0].from,
    minimal.parse === main.parse,
    v0.parse(source)[1],
    v0.default(source)[1],
    [inspector, scriptInspector].map(({ inspect }) => inspect('require("é")').references[0].specifier),
    [cjs, scriptCjs].map(({ parse }) => parse('exports.π = 1').exports[0]),
    [scriptV3.parse(source)[1][0].name, scriptMinimal.parse === script.parse],
    main.scan(new TextEncoder().encode(source)).imports[0].start,
    (await graph.readGraph(['ring'], { exclude: ['*.md'] })).cycles()[0].files,
  ]));
});`;

export const EXPECTED_OUTPUT = [
  [['é', 25]],
  'π',
  23,
  'é',
  true,
  ['π'],
  ['π'],
  ['é', 'é'],
  ['π', 'π'],
  ['π', true],
  28,
  ['ring/a.ts', 'ring/b.ts'],
];

const TYPED_PROGRAM = `${IMPORTS}
import analyze from 'modlex/v0';
import plugin from 'modlex/eslint';
const level: 'error' = plugin.configs.recommended.rules['modlex/no-load-error'];
const ready: Promise<void>[] = [main.init, script.init, v3.init(), minimal.init(), v0.init];
const imports: readonly main.ImportSpecifier[] = minimal.parse('')[0];
const isDynamic: boolean = imports[0].t === main.ImportType.Dynamic;
const names: string[] = [...v0.parse('')[1], ...analyze('')[1]];
const record: v3.Import = script.scan('', { lang: 'tsx' }).imports[0];
const bindings: main.ImportBinding[] = record.type === 'static' ? record.bindings : [];
const line = (error: unknown): number => (error instanceof main.ParseError ? error.line : 0);
const inspected: inspector.InspectResult = scriptInspector.inspect(new Uint8Array(), { lang: 'vue' });
const commonjs: cjs.Exports | null = inspected.commonjs ?? scriptCjs.parse('');
const groups: Promise<graph.CycleGroup[]> = graph.readGraph(['.']).then((one) => one.cycles());
// @ts-expect-error
main.scan('', { lang: 'vue' });
// @ts-expect-error
v3.parse('')[0][0].n;
export { ready, isDynamic, names, bindings, line, commonjs, groups, level };`;

export const consumerFiles = {
  'package.json': '{ "private": true }',
  'use.mjs': IMPORTS + PROGRAM,
  'use.cjs': loadAll((name, entry) => `const ${name} = require('${entry}');`) + PROGRAM,
  'ring/tsconfig.json': '{ /* An alias. */ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
  'ring/a.ts': `import '@/b'`,
  'ring/b.ts': `import './a.js'`,
  'typed.mts': TYPED_PROGRAM,
  'typed.cts': TYPED_PROGRAM,
  'tsconfig.json': JSON.stringify({
    compilerOptions: { strict: true, module: 'node16', lib: ['es2022'], types: [], noEmit: true },
    include: ['typed.*'],
  }),
};
