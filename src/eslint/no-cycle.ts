// The rule `no-cycle`: reports each import that is part of a cycle at run time.

import type { Span } from '../project/graph/project-graph.js';
import { openLintedFile, report, reportUnread } from './linted-file.js';
import type { Rule, Statement } from './types.js';

const FLAG = { type: 'boolean' };

/** These are the options of `import/no-cycle`, so that a config can switch over unchanged. */
const SCHEMA = {
  type: 'object',
  properties: {
    maxDepth: {
      anyOf: [
        { type: 'integer', minimum: 1 },
        { type: 'string', enum: ['∞'] },
        { type: 'number', minimum: 1 },
      ],
    },
    ignore: { type: 'array', items: { type: 'string' } },
    ignoreExternal: FLAG,
    allowUnsafeDynamicCyclicDependency: FLAG,
    disableScc: FLAG,
    commonjs: FLAG,
    amd: FLAG,
    esmodule: FLAG,
  },
  additionalProperties: false,
};

/** An import is reported from its first line, where a comment such as `eslint-disable-next-line` applies. */
function statementAround(span: Span, body: readonly Statement[]): Span {
  const statement = body.find(
    ({ range }) => range && range[0] <= span.start && span.end <= range[1],
  );
  const isImport = statement && /Import|ExportAll/.test(statement.type);
  const isReexport = statement && 'source' in statement && statement.source;
  return statement?.range && (isImport || isReexport)
    ? { start: statement.range[0], end: statement.range[1] }
    : span;
}

export const noCycle: Rule = {
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow imports that are part of a cycle at run time',
      recommended: false,
    },
    schema: [SCHEMA],
  },
  create: (context) => ({
    Program({ body }) {
      const file = openLintedFile(context);
      if (!file) return;
      const { maxDepth } = (context.options[0] ?? {}) as { maxDepth?: number | string };
      for (const { pathBack, ...span } of file.questions.findCyclicImports()) {
        const located = file.locate(span);
        if (!located || (typeof maxDepth === 'number' && pathBack.length - 1 > maxDepth)) continue;
        const message =
          pathBack.length === 1
            ? 'The file imports itself.'
            : `Import cycle: ${[pathBack.at(-1), ...pathBack].join(' → ')}`;
        report(context, statementAround(located, body), message);
      }
      reportUnread(context, file, 'a cycle');
    },
  }),
};
