// precinct's options, as far as modlex acts on them.

/** Those for one type of file, under that type's name. */
export interface TypeOptions {
  mixedImports?: boolean;
  skipTypeImports?: boolean;
  skipAsyncImports?: boolean;
  jsx?: boolean;
  url?: boolean;
}

export type Options = Record<string, unknown> & { type?: string; walker?: object };

export type PaperworkOptions = Options & {
  includeCore?: boolean;
  fileSystem?: { readFileSync(path: string, encoding: 'utf8'): string };
};

/** Thrown within the stand-in for what only precinct itself can do. */
export class NeedsTree {
  constructor(readonly reason: string) {}
}

export function leaveIf(isInDoubt: boolean, reason: string): void {
  if (isInDoubt) throw new NeedsTree(reason);
}

const TREE_OPTIONS = ['onFile', 'onAfterFile', 'skipLazyLoaded'];

export function optionsOfType(options: Options, type: string): TypeOptions {
  const own = (options[type] ?? {}) as Record<string, unknown>;
  const treeOption = TREE_OPTIONS.find((name) => own[name]);
  leaveIf(treeOption !== undefined, `the option ${treeOption}`);
  return own;
}
