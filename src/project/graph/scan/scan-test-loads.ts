// What a test loads through its runner. These are no edges of the graph, but a change to one affects it.

import { dependencies } from '../../../api/dependencies.js';
import type { Dependency } from '../../../types/dependencies.js';
import { ACTUAL_CALLS } from './scan-mocks.js';
import { lexSource } from './source.js';

const LOADING_CALLS = [
  ...ACTUAL_CALLS,
  'jest.requireMock',
  'jest.createMockFromModule',
  'vi.importMock',
];
const FILE_SNAPSHOT = /\.toMatchFileSnapshot\(\s*(['"`])([^'"`\n]+)\1/g;
/** A search for these is far quicker than lexing, and rules out nearly every file. */
const SIGNS = ['jest.', 'vi.import', 'FileSnapshot'].map((sign) => Buffer.from(sign));

export interface TestLoads {
  readonly modules: readonly Dependency[];
  /** The paths of its file snapshots, as they are written. */
  readonly snapshots: readonly string[];
}

export function scanTestLoads(source: Buffer, filename: string): TestLoads | undefined {
  if (!SIGNS.some((sign) => source.includes(sign))) return undefined;
  const text = source.toString();
  const hasCalls = LOADING_CALLS.some((call) => text.includes(call));
  const list = hasCalls ? lexSource(dependencies, source, { filename, calls: LOADING_CALLS }) : [];
  return {
    modules: list.filter(({ kind }) => kind === 'call'),
    snapshots: Array.from(text.matchAll(FILE_SNAPSHOT), ([, , path]) => path),
  };
}
