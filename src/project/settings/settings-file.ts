// Reads a config, a manifest or a list of workspaces as data, and reports its faults with their
// positions.

import type { ParseError } from 'jsonc-parser';
import stripJsonComments from 'strip-json-comments';
import type { File } from '../files/disk.js';
import { decodeFile } from '../files/encoding.js';
import { asFileProblem, FileProblem } from '../files/file-problem.js';
import { jsonWithComments, yaml } from '../libraries.js';

const WORKSPACE_LISTS = /^(?:rush|lerna|deno)\.jsonc?$/;

export type Fields = Record<string, unknown>;
export type Role = 'config' | 'manifest' | 'workspaces' | 'absent';

export interface SettingsFault {
  file: File;
  role: Role;
  problem: FileProblem;
  /** The parser's own error message. */
  detail?: string;
  /** This is true if the file cannot be parsed, and false if only one of its fields is invalid. */
  isBroken: boolean;
}

export type OnFault = (fault: SettingsFault) => void;

export function isObject(value: unknown): value is Fields {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function isString(value: unknown): value is string {
  return typeof value === 'string';
}

export function isStringList(value: unknown): value is string[] {
  return Array.isArray(value) && value.every(isString);
}

/** Many configs have comments and few have faults, so most runs need not load jsonc-parser. */
function parseSoundConfig(text: string): unknown {
  try {
    return JSON.parse(stripJsonComments(text, { trailingCommas: true }));
  } catch {
    return undefined;
  }
}

function jsonOffset(text: string, keys: (string | number)[]): number | undefined {
  const { findNodeAtLocation, parseTree } = jsonWithComments();
  const tree = parseTree(text);
  return (tree && findNodeAtLocation(tree, keys))?.offset;
}

/** js-yaml gives no positions, but a top-level key can be found at the start of a line. */
function yamlKeyOffset(text: string, key: string | number): number | undefined {
  return new RegExp(`^['"]?${key}['"]?\\s*:`, 'm').exec(text)?.index;
}

export class SettingsFile {
  /** The fields that could be parsed. */
  readonly fields: Fields = {};
  private text: string | undefined;

  constructor(
    readonly file: File,
    private readonly role: Role,
    private readonly onFault: OnFault,
  ) {
    if (role === 'absent') return;
    try {
      this.text = decodeFile(file.folder.disk.readSetting(file));
      const data = role === 'workspaces' ? this.parseYaml(this.text) : this.parseJson(this.text);
      if (isObject(data)) this.fields = data;
      else if (data !== undefined) this.reportDamage('it holds no object', this.text.search(/\S/));
    } catch (error) {
      onFault({ file, role, problem: asFileProblem(error), isBroken: true });
    }
  }

  /** `keys` lead to the field, from the top of the file. */
  reportField(keys: (string | number)[], cause: string): void {
    const { file, role, text = '' } = this;
    const offset = file.name.endsWith('.yaml')
      ? yamlKeyOffset(text, keys[0])
      : jsonOffset(text, keys);
    const problem = new FileProblem(cause, offset === undefined ? undefined : text, offset);
    this.onFault({ file, role, problem, isBroken: false });
  }

  /**
   * Returns a field's value if it is valid. `null` is kept, since it may reset an inherited value.
   */
  field<Type>(keys: string[], isValid: (value: unknown) => value is Type): Type | null | undefined {
    let value: unknown = this.fields;
    for (const key of keys) value = isObject(value) ? value[key] : undefined;
    if (value === undefined || value === null || isValid(value)) return value;
    this.reportField(keys, `"${keys.at(-1)}" is not valid`);
    return undefined;
  }

  private reportDamage(cause: string, offset: number, detail?: string): void {
    const problem = new FileProblem(cause, this.text, offset);
    this.onFault({ file: this.file, role: this.role, problem, detail, isBroken: true });
  }

  /**
   * As in TypeScript, a config may have comments, and the part of it that can be parsed still
   * applies.
   */
  private parseJson(text: string): unknown {
    try {
      return JSON.parse(text);
    } catch {
      const isConfig = this.role === 'config';
      const sound = isConfig ? parseSoundConfig(text) : undefined;
      if (sound !== undefined) return sound;
      const { parse, printParseErrorCode } = jsonWithComments();
      const errors: ParseError[] = [];
      const data = parse(text, errors, {
        disallowComments: !isConfig,
        allowTrailingComma: isConfig,
        allowEmptyContent: isConfig,
      });
      const [first] = errors;
      // TypeScript takes an empty config for `{}`, but an empty list of workspaces is a mistake.
      if (!first && data === undefined && WORKSPACE_LISTS.test(this.file.name))
        this.reportField([], 'it is empty, so the workspaces that it should list are not known');
      if (first || !isConfig)
        this.reportDamage(
          'bad JSON',
          first?.offset ?? 0,
          first && printParseErrorCode(first.error),
        );
      return isConfig && (!first || isObject(data)) ? data : undefined;
    }
  }

  private parseYaml(text: string): unknown {
    const { loadAll, YAMLException } = yaml();
    try {
      return loadAll(text)[0] ?? undefined;
    } catch (error) {
      if (!(error instanceof YAMLException)) throw error;
      return this.reportDamage('bad YAML', error.mark?.position ?? 0, error.reason);
    }
  }
}
