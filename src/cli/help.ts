// The text of `--help`.

import { LANGUAGES } from '../api/inspect-language.js';

export const LANGUAGE_NAMES = Object.keys(LANGUAGES).join(', ');

export const HELP = `Usage: modlex [options] [file | folder | -]...

Lists what each file imports, exports and refers to. It reads JavaScript, CommonJS,
TypeScript, JSX, Flow, HTML, Vue, Svelte, Astro, MDX, CSS, SCSS, Sass and Less.
Folders are searched recursively, without node_modules and dot folders.
With -, or with no path and no --git, it reads standard input.

A project's graph (with no path, that of the current folder):
  --load-errors        list what an import cycle breaks while the project's programs
                       and tests load, and fail if there is anything
  --fix                rewrite imports to bypass barrel files, where that ends a
                       load error or a cycle
  --dry-run            with --fix, print a diff and write nothing
  --circular           list the files that load each other, say which groups fail,
                       and fail if there is a group
  --early-reads        list the reads that would fail if some file were loaded
                       first, and fail if there is one
  --cuts               list the imports to change so that no cycle is left
  --why <file>         show a cycle through this file, or how each entry reaches it
  --graph              list the project's files that each file depends on
  --affected <file>    list this file and all that a change to it affects; may be
                       repeated, and - takes the names from standard input
  --since <ref>        the same, for all that has changed since this ref of git
  --orphans            list the files that nothing depends on, or no entry reaches
  --missing            list the imports that lead to no file, and fail if some do
  --entry <glob>       the files at which programs start, in place of those that
                       modlex finds; may be repeated
  --all-edges          count every edge in cycles, even types and import()
  --skip-types         leave out the imports that a compiler erases
  --skip-computed      for affected files, ignore computed imports such as
                       require(path)
  --baseline <file>    accept the cycles, early reads and load errors in this file
  --update-baseline    with --load-errors or --circular, write that file
  --format <name>      dot or mermaid draws --graph, --circular or --cuts; github
                       prints the findings of a check as annotations
  --collapse <depth>   draw folders this deep, in place of files
  --alias <name=path>  a bundler's alias, such as @=src; may be repeated
  --condition <name>   a condition of exports, such as browser; may be repeated

Packages:
  --packages           list the packages that the files use
  --uses <package>     list each place that uses this package
  --check              fail if a package is not declared, and say where
  --ignore <glob>      leave these packages out; may be repeated

Options:
  --git                in a folder (default: the current one), read the files that
                       git tracks or would track
  --exclude <glob>     leave these paths out; may be repeated
  --call <name>        take the first argument of this function, such as jest.mock,
                       for a dependency; may be repeated
  --lang <name>        the language of every input (default: by extension), one of
                       ${LANGUAGE_NAMES}
  --json               print one line of JSON for each file, package, use or group
  -h, --help           print this help
  -v, --version        print the version

Exit code: 0 if all went well, 1 if a file could not be read or written or a check
failed, 2 for wrong usage or a check that has no file or entry point to read.
`;
