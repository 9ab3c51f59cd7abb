// Random programs with cycles, barrels, calls and decorators. Running one shows whether it loads:
// it may throw, and it passes each value that it only reads to the global `see`.

import { shuffled } from './cyclic-projects.js';

const DEFINITIONS = {
  object: (name) => `export const ${name} = { size: 1 };`,
  old: (name) => `export var ${name} = { size: 1 };`,
  hoisted: (name, body) => `export function ${name}(): number { ${body} return 1; }`,
  arrow: (name, body) => `export const ${name} = (): number => { ${body} return 1; };`,
  Class: (name, body) => `export class ${name} { size = 1; constructor() { ${body} } }`,
  Enum: (name) => `export enum ${name} { size }`,
};

const READS = [(value) => `see(${value});`, (value) => `see([${value}][0]);`];
const OF_OBJECTS = [(value) => `${value}.size;`, (value) => `{ const { size } = ${value}; }`];
const OF_FUNCTIONS = [(value) => `${value}();`, (value) => `[1].forEach(${value});`];
const USES = {
  object: OF_OBJECTS,
  old: OF_OBJECTS,
  Enum: OF_OBJECTS,
  hoisted: OF_FUNCTIONS,
  arrow: OF_FUNCTIONS,
  Class: [(value) => `new ${value}();`, (value) => `{ class Child extends ${value} {} }`],
};

const IN_PLACE = [
  (code) => code,
  (code) => code,
  (code) => `(() => { ${code} })();`,
  (code) => `[1].map(function () { ${code} });`,
];
const AT_LOAD = [
  ...IN_PLACE,
  (code, id) => `function ${id}() { ${code} }\n${id}();`,
  (code, id) => `const ${id} = async () => { ${code} await 0; };\n${id}().catch(fail);`,
  (code, id) => `class ${id} { field = (() => { ${code} })(); }\nnew ${id}();`,
  (code, id) => `class ${id} { static { ${code} } }`,
];
const NOT_AT_LOAD = [
  (code, id) => `export const ${id} = () => { ${code} };`,
  (code, id) => `function ${id}(flag?: 1) { if (flag) { ${code} } }\n${id}();`,
  (code, id) => `function ${id}(flag?: 1) { if (!flag) return; ${code} }\n${id}();`,
  (code) => `(async () => { await new Promise(() => {}); ${code} })();`,
  (code, id) => `class ${id} { method() { ${code} } }\nnew ${id}();`,
  (code, id) => `function* ${id}() { ${code} }\n${id}();`,
];
const DECORATED = [
  (value, id) => `class ${id} { @mark(() => ${value}) field?: ${value}; }`,
  (value, id) => `@mark() class ${id} { constructor(@mark(() => ${value}) first: ${value}) {} }`,
  (value, id) => `class ${id} { @mark(see(${value})) field?: number; }`,
];

const GLOBALS = `declare function see(value: unknown): void;
declare function fail(error: unknown): void;
declare function mark(...values: unknown[]): (...targets: any[]) => void;
declare const console: { log(...values: unknown[]): void };`;

/** The sources of a TypeScript program. With `alias`, some imports start with `@/`. */
export function loadingProject(random, { alias = false, extension = '.js' } = {}) {
  const { below, pick, oneIn } = random;
  const numbers = [...Array(3 + below(4)).keys()];
  const kinds = Object.keys(DEFINITIONS);
  const namesOf = (number) => kinds.map((kind) => kind + number);
  const from = (name) => `'${alias && oneIn(2) ? '@' : '.'}/${name}${extension}'`;
  const reexport = (number) =>
    pick([
      `export * from ${from(`m${number}`)};`,
      `export * from ${from(`m${number}`)};`,
      `export { ${namesOf(number)}, type Type${number} } from ${from(`m${number}`)};`,
    ]);
  const inner = numbers.filter(() => oneIn(2));
  const outer = numbers.filter((number) => !inner.includes(number)).map(reexport);
  const files = {
    'globals.d.ts': GLOBALS,
    'inner.ts': `${shuffled(inner, random).map(reexport).join('\n')}\nexport {};`,
    'index.ts': shuffled([...outer, `export * from ${from('inner')};`], random).join('\n'),
  };
  for (const own of numbers) {
    const imports = [];
    const pickUse = () => {
      // A function calls only those of lower files, so that no call recurses.
      const other = (own + 1 + below(numbers.length - 1)) % numbers.length;
      const kind = pick(kinds);
      const local = `local${imports.length}`;
      const source = from(
        pick([`m${other}`, 'index', 'index', inner.includes(other) ? 'inner' : 'index']),
      );
      const isNamespace = oneIn(6);
      const type = oneIn(3) ? `, type Type${other} as T${local}` : '';
      imports.push(
        isNamespace
          ? `import * as ${local} from ${source};`
          : `import { ${kind}${other} as ${local}${type} } from ${source};`,
      );
      if (type && !isNamespace) imports.push(`export type Uses${own}${local} = T${local};`);
      return { kind, other, isNamespace, value: isNamespace ? `${local}.${kind}${other}` : local };
    };
    const statements = Array.from({ length: below(3) }, (_, count) => {
      const { kind, value, isNamespace } = pickUse();
      const id = `made${own}_${count}`;
      if (kind === 'Class' && !isNamespace && oneIn(2)) return pick(DECORATED)(value, id);
      return pick(oneIn(2) ? AT_LOAD : NOT_AT_LOAD)(pick([...READS, ...USES[kind]])(value), id);
    });
    const bodyOf = () => {
      if (!oneIn(5)) return oneIn(3) ? `secret${own}.size;` : '';
      const { kind, other, value } = pickUse();
      return pick(other < own ? USES[kind] : READS)(value);
    };
    const definitions = kinds.map((kind) =>
      DEFINITIONS[kind](kind + own, /^[haC]/.test(kind) ? bodyOf() : ''),
    );
    const isImport = (line) => line.startsWith('import');
    files[`m${own}.ts`] = [
      ...imports.filter(isImport),
      ...imports.filter((line) => !isImport(line)),
      `const secret${own} = { size: 1 };`,
      ...definitions,
      ...statements,
      `export interface Type${own} { size: number }`,
    ].join('\n');
  }
  const shown = pick(numbers);
  files['main.ts'] =
    `import { arrow${shown} } from ${from(pick(['index', `m${shown}`]))};\nconsole.log(arrow${shown}());`;
  return files;
}

const COMMONJS_EXPORTS = [
  (names) => names.map((name) => `exports.${name} = ${name};`),
  (names) => names.map((name) => `module.exports.${name} = ${name};`),
  (names) => [`module.exports = { ${names} };`],
  (names) => [`const api = module.exports = {};`, ...names.map((name) => `api.${name} = ${name};`)],
];

/** A program in hand-written CommonJS, whose exports stand anywhere among its calls of `require`. */
export function commonjsProject(random) {
  const { below, pick } = random;
  const numbers = [...Array(2 + below(4)).keys()];
  const files = {};
  for (const own of numbers) {
    const steps = Array.from({ length: 1 + below(2) }, (_, count) => {
      const required = `require('./m${(own + 1 + below(numbers.length - 1)) % numbers.length}.js')`;
      const [name, uses] = pick([
        ['object', OF_OBJECTS],
        ['hoisted', OF_FUNCTIONS],
        ['Class', USES.Class],
      ]);
      const local = `local${count}`;
      const [declaration, value] = pick([
        [`const ${local} = ${required};`, `${local}.${name}`],
        [`const ${local} = ${required};`, `${local}.${name}`],
        [`const { ${name}: ${local} } = ${required};`, local],
        [`var ${local} = ${required}.${name};`, local],
        ['', `(${required}.${name})`],
      ]);
      // modlex loads a `require` in a named function after the entry point, and this run does not.
      const places = declaration === '' ? [IN_PLACE] : [AT_LOAD, NOT_AT_LOAD];
      const code = pick(pick(places))(pick([...READS, ...uses])(value), `made${count}`);
      return `${declaration}\n${code.replace('export ', '').replace('?: 1', '')}`;
    });
    const lines = [...steps];
    let position = 0;
    for (const line of pick(COMMONJS_EXPORTS)(['object', 'hoisted', 'Class'])) {
      position += below(lines.length + 1 - position);
      lines.splice(position++, 0, line);
    }
    files[`m${own}.js`] = [
      'const object = { size: 1 };',
      'function hoisted() {}',
      'class Class {}',
      ...lines,
    ].join('\n');
  }
  return files;
}
