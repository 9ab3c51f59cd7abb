// The rule `no-load-error`: reports each read that goes wrong while an entry point loads.

import { openLintedFile, report, reportUnread, warnOnce } from './linted-file.js';
import type { Rule } from './types.js';

export const noLoadError: Rule = {
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow reads that an import cycle breaks while an entry point loads',
      recommended: true,
    },
    schema: [],
  },
  create: (context) => ({
    Program() {
      const file = openLintedFile(context);
      if (!file) return;
      for (const { error, ...span } of file.questions.findLoadErrors()) {
        const located = file.locate(span);
        const others =
          error.entryCount > 1 ? ` (one of ${error.entryCount} entry points that fail)` : '';
        if (located)
          report(
            context,
            located,
            `When ${error.first} is loaded${others}, this ${error.cause}. ${error.consequence}`,
          );
      }
      if (file.graph.countEntryPoints({}) === 0)
        warnOnce(
          'no-load-error has found no entry point, so it checks nothing; list them under "modlex": { "entries": [] } in package.json',
        );
      reportUnread(context, file, 'a load error');
    },
  }),
};
