// The field `"modlex"` of a `package.json`.

import { dependencies } from '../../api/dependencies.js';
import { isObject, isString, isStringList, type SettingsFile } from './settings-file.js';

const FIELD = 'modlex';
const LISTS = ['conditions', 'calls', 'exclude', 'entries'] as const;

export type OwnField = { alias?: Record<string, string>; format?: 'esm' | 'commonjs' } & {
  [Name in (typeof LISTS)[number]]?: string[];
};

function areCalls(calls: string[], source: SettingsFile): boolean {
  try {
    dependencies('', { calls });
    return true;
  } catch (error) {
    source.reportField([FIELD, 'calls'], (error as Error).message);
    return false;
  }
}

function aliasesOf(value: unknown, source: SettingsFile): Record<string, string> {
  if (!isObject(value))
    source.reportField([FIELD, 'alias'], '"alias" must be an object, such as { "@": "src" }');
  const entries = Object.entries(isObject(value) ? value : {}).filter(([name, path]) => {
    const isValid = name !== '' && isString(path) && path !== '';
    if (!isValid)
      source.reportField([FIELD, 'alias', name], `the alias "${name}" must be a name with a path`);
    return isValid;
  });
  return Object.fromEntries(entries) as Record<string, string>;
}

/** An invalid entry is reported, and the valid ones still apply. */
export function readOwnField(source: SettingsFile): OwnField {
  const written = source.fields[FIELD] ?? {};
  const field: OwnField = {};
  if (!isObject(written)) source.reportField([FIELD], `"${FIELD}" must be an object`);
  for (const [key, value] of Object.entries(isObject(written) ? written : {})) {
    const list = LISTS.find((name) => name === key);
    if (key === 'alias') field.alias = aliasesOf(value, source);
    else if (key === 'format' && (value === 'esm' || value === 'commonjs')) field.format = value;
    else if (key === 'format')
      source.reportField([FIELD, key], '"format" must be "esm" or "commonjs"');
    else if (!list)
      source.reportField(
        [FIELD, key],
        `"${key}" is unknown; "${FIELD}" takes alias, ${LISTS.join(', ')}, format`,
      );
    else if (!isStringList(value))
      source.reportField([FIELD, key], `"${key}" must be a list of strings`);
    else if (list !== 'calls' || areCalls(value, source)) field[list] = value;
  }
  return field;
}
