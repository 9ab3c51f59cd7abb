// The modules that a test replaces with a factory, so that the runner never loads them.

import { dependencies } from '../../../api/dependencies.js';
import type { Dependency } from '../../../types/dependencies.js';
import { withoutQueryMarks } from '../../files/paths.js';

const MOCK_CALLS = ['jest.mock', 'vi.mock', 'jest.unstable_mockModule'];
/** These load their argument, whether or not it is mocked. */
export const ACTUAL_CALLS = ['jest.requireActual', 'vi.importActual'];

/** What follows the specifier of a mock whose factory takes no `importOriginal`. */
const PLAIN_FACTORY =
  /^['"`]\s*\)?\s*,\s*(?:async\s*)?(?:(?:function[\s\w]*)?\(\s*\)|[\w$.]+\s*[,)])/;
const BEFORE_IMPORTED_MOCK = /\bvi\.mock\(\s*import\(\s*.$/;
const CONTEXT_LENGTH = 200;

export function scanMocks(source: Buffer, filename: string): Dependency[] {
  if (!source.includes('.mock') && !source.includes('_mockModule')) return [];
  const calls = [...MOCK_CALLS, ...ACTUAL_CALLS];
  const list = dependencies(source, { filename: withoutQueryMarks(filename), calls });
  const actual = list.filter(({ callee = '' }) => ACTUAL_CALLS.includes(callee));
  const textAt = (start: number): string =>
    source.toString('latin1', Math.max(start, 0), start + CONTEXT_LENGTH);
  return list.filter(({ kind, callee = '', specifier, start, end }) => {
    const isMock =
      MOCK_CALLS.includes(callee) ||
      (kind === 'dynamic' && BEFORE_IMPORTED_MOCK.test(textAt(start - CONTEXT_LENGTH)));
    return (
      isMock &&
      PLAIN_FACTORY.test(textAt(end)) &&
      !actual.some((one) => one.specifier === specifier)
    );
  });
}
