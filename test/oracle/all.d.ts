export function treeOf(source: string, lang: string, filename?: string): unknown;
export function expectedScan(tree: unknown, source: string): unknown;
export function expectedParse(tree: unknown, source: string, scanned: unknown): unknown;
export function expectedInspect(
  tree: unknown,
  source: string,
  lang: string,
  scanned: unknown,
): unknown;
export function expectedComponent(source: string, format: string): unknown;
export function inBytes(result: unknown, source: string): unknown;
export function flatten(result: unknown, source: string): { typeOnly: boolean }[];
export function expectedStyleAssets(source: string, lang: string): unknown;
