/** What editing needs of each kind of part. */
import type { PartDocument } from '../../design/parts/kinds.ts';
import type { Part } from '../../design/resolved.ts';
import type { Expression } from '../../design/schema-parts.ts';
import type { Figure } from '../../geometry/shapes/nearest.ts';
import type { Vec3 } from '../../math/vec3.ts';
import { Transformer } from '../shapes/transform.ts';

/** Points this close, over the size of the design, are one point, as they are to the mesher. */
export const TOUCHING = 1e-6;

/** Sizes that suit the band, in the design's unit. */
export interface PresetSizes {
  readonly wavelength: number;
  /** A share of the wavelength, to two digits. */
  readonly of: (share: number) => number;
  /** Adds a parameter for one of the part's lengths, and gives its name. */
  readonly parameter: (noun: string, value: number) => string;
}

/** A part that the Add menu offers. */
export interface Preset {
  readonly group: 'Sheets' | 'Wires' | 'Bodies';
  readonly label: string;
  readonly make: (sizes: PresetSizes) => PartDocument;
  readonly standsOnGround?: boolean;
  /** Where along it a port comes with it. */
  readonly fedAt?: number;
}

export interface PartKind<Written extends PartDocument = PartDocument, Resolved extends Part = Part> {
  /** By the name that a new one gets, in lower case. */
  readonly presets?: Readonly<Record<string, Preset>>;
  /** It has no rim or end by which to stand on the ground. */
  readonly isClosed?: boolean;
  /** Points whose box is the part's. */
  spanOf(part: Resolved): readonly Vec3[];
  /** Its metal as exact curves. Undefined if it has a fault. */
  figureOf?(part: Resolved): Figure | undefined;
  /** Moved by a vector in the design's unit. Nothing is evaluated, so its fields may have faults. */
  shifted(part: Written, by: readonly number[]): Written;
  /** Moved, turned or mirrored, with its formulas carried through. */
  transformed(part: Written, transformer: Transformer): Written;
  /** For a change of unit: multiplies the lengths that are not expressions. */
  converted?(part: Written, ratio: number): Written;
  /** What must stay the same for other parts to follow it through an edit. */
  structureOf?(part: Written): unknown;
  /** What holds the radius that a handle sets. */
  circleOf?(part: Written): { radius: Expression } | undefined;
}
