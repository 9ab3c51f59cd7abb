// Random projects of TypeScript with cycles, in which each read at load checks that it got a value.

const CHECK = `export function need(value) {
  if (value === undefined) throw new Error('read too early');
  return value;
}
export const mark = (...values) => { values.forEach(need); return () => {}; };`;

/** What each file defines, by the first letter of the name. */
const DEFINITIONS = {
  c: (name) => `export const ${name} = 1;`,
  v: (name) => `export var ${name} = 1;`,
  f: (name) => `function ${name}() {}\nexport { ${name} };`,
  K: (name) => `export class ${name} {}`,
  E: (name) => `export enum ${name} { one }`,
  N: (name) => `export namespace ${name} { export const one = 1; }`,
};

const AT_LOAD = [
  (value) => `need(${value});`,
  (value) => `{ const all = { one: [need(${value})] }; }`,
  (value, id) => `class ${id} { static field = need(${value}); }`,
  (value, id) => `class ${id} { static { need(${value}); } }`,
  (value, id) => `class ${id} { [typeof need(${value})]() {} }`,
  (value, id) => `@mark(${value}) class ${id} {}`,
  (value, id) => `class ${id} { method(@mark(${value}) first) {} }`,
  (value, id) => `enum ${id} { one = [need(${value})].length }`,
  (value, id) => `namespace ${id} { export const one = need(${value}); }`,
];
const AT_LOAD_FOR_CLASSES = [
  (value, id) => `class ${id} extends ${value} {}`,
  (value, id) => `class ${id} { @mark() field: ${value}; }`,
  (value, id) => `@mark() class ${id} { constructor(first: ${value} | null) {} }`,
];
const LATER = [
  (value, id) => `export function ${id}(first = ${value}) { return ${value}; }`,
  (value, id) => `export const ${id} = (first = ${value}) => ${value};`,
  (value, id) => `class ${id} { static first\n field = ${value}; get one() { return ${value}; } }`,
  (value, id) => `class ${id} { @mark(() => ${value}) field: Array<typeof ${value}>; }`,
  (value, id) => `let ${id}: typeof ${value};`,
];

export const COMPILER_OPTIONS = {
  target: 'es2022',
  module: 'esnext',
  experimentalDecorators: true,
  emitDecoratorMetadata: true,
};

export function shuffled(list, { below }) {
  return list
    .map((item) => [below(1000), item])
    .sort(([first], [second]) => first - second)
    .map(([, item]) => item);
}

export function cyclicProject(random, fileCount = 3 + random.below(5)) {
  const { below, pick, oneIn } = random;
  const numbers = [...Array(fileCount).keys()];
  const namesOf = (number) => Object.keys(DEFINITIONS).map((letter) => letter + number);
  const passOn = (number) =>
    pick([
      `export * from './m${number}.js';`,
      `export { ${namesOf(number)} } from './m${number}.js';`,
      `import { ${namesOf(number)} } from './m${number}.js'; export { ${namesOf(number)} };`,
    ]);
  const asSpace = (number) => `export * as space${number} from './m${number}.js';`;
  const files = {
    'tsconfig.json': { compilerOptions: COMPILER_OPTIONS },
    'check.ts': CHECK,
    'index.ts': shuffled(numbers, random).map(passOn).join('\n'),
    'outer.ts': `export * from './index.js';`,
    'spaces.ts': shuffled(numbers, random).map(asSpace).join('\n'),
  };
  for (const own of numbers) {
    const statements = Array.from({ length: below(3) }, (_, count) => {
      const other = (own + 1 + below(fileCount - 1)) % fileCount;
      const name = pick(namesOf(other));
      const local = `local${count}`;
      const from = pick([`m${other}`, `m${other}`, `m${other}`, 'index', 'outer']);
      const [declaration, value] = pick([
        [`import { ${name} as ${local} } from './${from}.js';`, local],
        [`import { ${name} as ${local} } from './${from}.js';`, local],
        [`import * as ${local} from './${from}.js';`, `${local}.${name}`],
        [`import { space${other} as ${local} } from './spaces.js';`, `${local}.${name}`],
      ]);
      const atLoad = name[0] === 'K' ? [...AT_LOAD, ...AT_LOAD_FOR_CLASSES] : AT_LOAD;
      return `${declaration}\n${pick(oneIn(2) ? atLoad : LATER)(value, `made${own}_${count}`)}`;
    });
    const definitions = namesOf(own).map((name) => DEFINITIONS[name[0]](name));
    files[`m${own}.ts`] = [
      `import { mark, need } from './check.js';`,
      ...statements,
      ...definitions,
    ].join('\n');
  }
  return files;
}

/** Each file imports some others at random, and some of those through one of the barrels. */
export function tangledProject({ below, oneIn }, fileCount, importCount, barrelCount = 0) {
  const files = {};
  for (let own = 0; own < fileCount; own++) {
    const others = new Set(Array.from({ length: importCount }, () => below(fileCount)));
    const imports = [...others].map((other) => {
      const from = barrelCount > 0 && oneIn(2) ? `barrel${other % barrelCount}` : other;
      return `import { a${other} as b${other} } from './${from}.js';`;
    });
    files[`${own}.js`] = `${imports.join('\n')}\nexport const a${own} = 1;`;
    const barrel = `barrel${own % barrelCount}.js`;
    if (barrelCount > 0) files[barrel] = `${files[barrel] ?? ''}export * from './${own}.js';\n`;
  }
  return files;
}
