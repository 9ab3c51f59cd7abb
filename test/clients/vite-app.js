// A small app that needs the lexer for each thing that Vite does with it.

const dependency = (name, type, source) => ({
  [`node_modules/${name}/package.json`]: JSON.stringify({ name, version: '1.0.0', type }),
  [`node_modules/${name}/index.js`]: source,
});

export const viteApp = {
  'package.json': '{ "name": "app", "type": "module" }',
  'index.html': '<script type="module" src="/main.js"></script>',
  'main.js': `import { half } from 'esm-dependency';
import legacy, { twice } from 'cjs-dependency';
export * from './shared.js';
export const pages = import.meta.glob('./pages/*.js');
export const load = (name) => import(\`./pages/\${name}.js\`);
import('./pages/home.js').then(({ title }) => console.log(title, half(twice(2)) / 2, legacy));
if (import.meta.hot) import.meta.hot.accept('./shared.js', () => {});
console.log(pages, load, import.meta.env.MODE);
`,
  'shared.js': 'export const shared = /import("no")/, other = 1;',
  'pages/home.js': `export const title = 'Home';`,
  'pages/about.js': `export default 'About';`,
  'view.js': 'export const view = <p>Hello</p>;',
  ...dependency('esm-dependency', 'module', 'export const half = (n) => n / 2;'),
  ...dependency('cjs-dependency', 'commonjs', 'exports.twice = (n) => n * 2;'),
};
