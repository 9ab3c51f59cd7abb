// For the benchmark, which is type-checked and has the oracle check its answers.

import type { Lang, ParseResult, ScanResult } from 'modlex';

export function treeOf(source: string, lang: Lang, filename?: string): object;
export function expectedScan(tree: object, source: string): ScanResult;
export function expectedParse(tree: object, source: string, scanned?: ScanResult): ParseResult;
