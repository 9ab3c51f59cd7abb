// The names that es-module-lexer 3 has for the values of `ImportType`.

export type StaticImportType = 1;
export type DynamicImportType = 2;
export type ImportMetaType = 3;
export type StaticSourcePhaseType = 4;
export type DynamicSourcePhaseType = 5;
export type StaticDeferPhaseType = 6;
export type DynamicDeferPhaseType = 7;
/** No record has this value. */
export type StaticReexportStarType = 8;
