// What each record of a reference or an asset stands for.

import { RecordKind } from '../../assembly/protocol.js';
import type { AssetKind, ReferenceKind } from '../types/inspect.js';

export interface ReferenceRow {
  kind: ReferenceKind;
  /** Only a type checker needs it. */
  typeOnly: boolean;
}

export const REFERENCE_KINDS: { readonly [Kind in RecordKind]?: ReferenceRow } = {
  [RecordKind.Require]: { kind: 'require', typeOnly: false },
  [RecordKind.RequireResolve]: { kind: 'require-resolve', typeOnly: false },
  [RecordKind.MetaResolve]: { kind: 'meta-resolve', typeOnly: false },
  [RecordKind.MetaGlob]: { kind: 'meta-glob', typeOnly: false },
  [RecordKind.Url]: { kind: 'url', typeOnly: false },
  [RecordKind.Call]: { kind: 'call', typeOnly: false },
  [RecordKind.Key]: { kind: 'key', typeOnly: false },
  [RecordKind.Computed]: { kind: 'computed', typeOnly: false },
  [RecordKind.TypeReference]: { kind: 'type', typeOnly: true },
  [RecordKind.DocReference]: { kind: 'jsdoc', typeOnly: true },
  [RecordKind.ReferencePath]: { kind: 'reference-path', typeOnly: true },
  [RecordKind.ReferenceTypes]: { kind: 'reference-types', typeOnly: true },
};

/** The `callee` of a computed load, by the record that a literal would give. */
export const CALLEES: { readonly [Kind in RecordKind]?: string } = {
  [RecordKind.DynamicImport]: 'import',
  [RecordKind.Require]: 'require',
  [RecordKind.RequireResolve]: 'require.resolve',
  [RecordKind.MetaResolve]: 'import.meta.resolve',
};

export const ASSET_KINDS: { readonly [Kind in RecordKind]?: AssetKind } = {
  [RecordKind.StyleImport]: 'style-import',
  [RecordKind.StyleUrl]: 'style-url',
  [RecordKind.AssetAttribute]: 'attribute',
  [RecordKind.Srcset]: 'attribute',
};
