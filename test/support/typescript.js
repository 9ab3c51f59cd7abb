// What TypeScript's own compiler says of a declaration file.

import { importPackage } from '../../fixtures/packages.js';

const { default: ts } = await importPackage('typescript-5');

export function namesDeclaredIn(path) {
  const options = { noLib: true, types: [], moduleResolution: ts.ModuleResolutionKind.Bundler };
  const program = ts.createProgram([path], options);
  const checker = program.getTypeChecker();
  const module = checker.getSymbolAtLocation(program.getSourceFile(path));
  return checker.getExportsOfModule(module).map((symbol) => symbol.name);
}
