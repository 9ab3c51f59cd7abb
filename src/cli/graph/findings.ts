// Early reads and load errors as text.

import type { LoadErrorReport, ReadReport } from '../../project/graph/project-graph.js';
import type { CycleStep } from '../../types/graph.js';
import { formatLocation, formatPlace } from '../places.js';
import { counted } from '../progress.js';
import { escapeControls } from '../terminal.js';
import { formatAnnotation } from './annotations.js';

export function formatRead({ record, cause }: ReadReport): string {
  return escapeControls(`${formatLocation(record)} ${cause}`);
}

export function* formatSteps(steps: CycleStep[], indent: string = '  '): Generator<string> {
  for (const step of steps) yield `${indent}${formatPlace(step)}\n`;
}

/** The lines that say what happens, and by which imports and calls it comes about. */
export function explainLoadError(error: LoadErrorReport): string[] {
  const others =
    error.entryCount > 1 ? `, or ${counted(error.entryCount - 1, 'other entry point')},` : '';
  const path = [
    ...error.findSteps().map(formatPlace),
    ...error.calls.map((call) => `${formatLocation(call)} calls a function`),
  ];
  const heading = `It happens when ${error.first}${others} is loaded${path.length > 0 ? ':' : '.'}`;
  return [error.consequence, heading, ...path.map((line) => `  ${line}`)].map(escapeControls);
}

export function annotateLoadError(error: LoadErrorReport): string {
  return formatAnnotation(error.record, 'Load error', [
    `This ${error.cause}.`,
    ...explainLoadError(error),
  ]);
}

export function annotateRead({ record, cause, consequence, first }: ReadReport): string {
  return formatAnnotation(record, 'Early read', [
    `This ${cause}, if ${first} is loaded first.`,
    consequence,
  ]);
}
