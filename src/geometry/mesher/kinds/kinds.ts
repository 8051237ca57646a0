import type { Part } from '../../../design/resolved.ts';
import { imported } from './imported.ts';
import type { PartKind } from './kind.ts';
import { sheet } from './sheet.ts';
import { spheroid } from './spheroid.ts';
import { wire } from './wire.ts';

const KINDS: { readonly [P in Part as P['kind']]: PartKind<P> } = { sheet, wire, spheroid, mesh: imported };

export const kindOf = (part: Part): PartKind<Part> => KINDS[part.kind];
