// What each dependency stands for.

import { test } from 'uvu';
import * as assert from 'uvu/assert';
import { answersOf, empty, graphIn, graphOf, importsOf, makeProject } from './support/graphs.js';
import { PROJECTS } from './support/projects.js';

for (const [name, project] of Object.entries(PROJECTS)) {
  test(name, async () => {
    const { from, answers, write, files, links, options, warnings = 0 } = project;
    const specifiers = Object.keys(answers);
    const source = write ? specifiers.map(write).join('\n') : importsOf(specifiers);
    const folder = makeProject({ ...files, ...empty(...project.empty), [from]: source }, links);
    const graph = await graphIn(folder, ['.'], options);
    assert.equal(answersOf(graph, from), answers);
    assert.equal(
      graph.problems.map(({ severity }) => severity),
      Array(warnings).fill('warning'),
    );
  });
}

test('a ! pattern counts for its own call of import.meta.glob', async () => {
  const graph = await graphOf({
    'a.js': `import.meta.glob(['./**/*.{js,md}', '!**/draft.md', '!./docs/b.md']);
      import.meta.glob('/docs/*.md'); import.meta.glob('./*.none')`,
    ...empty(
      'package.json',
      'c.js',
      'docs/b.md',
      'docs/draft.md',
      'docs/e.md',
      'node_modules/f/g.js',
    ),
  });
  assert.equal(answersOf(graph, 'a.js'), {
    './**/*.{js,md}': 'c.js docs/e.md',
    '!**/draft.md': 'file',
    '!./docs/b.md': 'file',
    '/docs/*.md': 'docs/b.md docs/draft.md docs/e.md',
    './*.none': 'missing',
  });
});

test('a file behind a link resolves from where it really is', async () => {
  const files = { 'common/a.js': `import '../top.js'`, ...empty('top.js', 'client/top.js') };
  const graph = await graphIn(makeProject(files, { 'client/a.js': '../common/a.js' }), ['client']);
  assert.equal([...graph.files.keys()], ['client/top.js', 'common/a.js', 'top.js']);
});

test.run();
