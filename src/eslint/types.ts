// As much of ESLint's interface as the rules use, so that the plugin needs none of its packages.

export interface Position {
  line: number;
  column: number;
}

export interface Statement {
  readonly type: string;
  readonly range?: readonly [number, number] | undefined;
}

export interface RuleContext {
  readonly cwd: string;
  /** For a block that a processor has cut out of a file, this is a made-up name below the file's. */
  readonly filename: string;
  readonly physicalFilename: string;
  readonly options: readonly unknown[];
  readonly sourceCode: { readonly text: string; getLocFromIndex(index: number): Position };
  report(descriptor: { loc: { start: Position; end: Position }; message: string }): void;
}

export interface Rule {
  meta: { type: 'problem'; docs: { description: string; recommended: boolean }; schema: object[] };
  create(context: RuleContext): { Program(node: { body: readonly Statement[] }): void };
}

export interface Plugin {
  meta: { name: string; version: string };
  rules: { 'no-load-error': Rule; 'no-cycle': Rule };
  configs: {
    recommended: {
      name: string;
      plugins: { modlex: Omit<Plugin, 'configs'> };
      rules: { 'modlex/no-load-error': 'error' };
    };
  };
}
