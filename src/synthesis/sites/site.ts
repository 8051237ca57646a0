/**
 * A place for a feed or a load. Each is a cut through the metal with a voltage across it, so by reciprocity a
 * mode's excitation JₙᵀV is the mode's current through the cut, weighted by that voltage.
 */
import type { Coupler } from '../../editing/ports/couplers.ts';
import { rounded, roundedTo } from '../../math/format.ts';
import type { Vec3 } from '../../math/vec3.ts';

/** An inductive feed stands in the way of current, and a capacitive one gathers charge. */
export type Coupling = 'inductive' | 'capacitive';

export type Cut =
  /** A straight line on a sheet. Current counts along `across`, with a weight that varies evenly between the ends. */
  | {
      readonly kind: 'sheet';
      readonly from: Vec3;
      readonly to: Vec3;
      readonly across: Vec3;
      readonly weights: readonly [number, number];
    }
  | { readonly kind: 'wire'; readonly at: Vec3; readonly across: Vec3; readonly reach: number }
  /** Weights on the mesh's half RWGs, as a port has. */
  | { readonly kind: 'halfRwgs'; readonly halfRwgs: ArrayLike<number>; readonly weights: ArrayLike<number> };

/** How to build a site, or which load stands there already. */
export type Recipe = Coupler | { readonly form: 'load'; readonly index: number };

/** What the screen needs of a site. */
export interface SiteMark {
  /** The same from one solve of a body to the next. */
  readonly key: string;
  readonly form: Recipe['form'];
  /** Such as `Gap in Loop at 90°`. */
  readonly description: string;
  readonly at: Vec3;
  /** Of positive current through its gap. */
  readonly direction: Vec3;
}

export interface FeedSite extends SiteMark {
  readonly recipe: Recipe;
  readonly cuts: readonly Cut[];
  /** A ball that no other site's may enter. */
  readonly room: { readonly centre: Vec3; readonly radius: number };
}

/** What sizes the couplers, in metres. */
export interface Scale {
  readonly wavelength: number;
  /** Across the whole body. */
  readonly size: number;
  readonly tolerance: number;
  /** The document's unit of length. */
  readonly unit: number;
  readonly unitName: string;
}

export function markOf({ key, form, description, at, direction }: FeedSite): SiteMark {
  return { key, form, description, at, direction };
}

/** Two digits in the document's unit. */
export function neatLength(metres: number, { unit }: Scale): number {
  return rounded(metres / unit, 2) * unit;
}

export function pointName(point: Vec3, { unit, unitName, size }: Scale): string {
  const decimals = Math.max(0, Math.ceil(2.3 - Math.log10(size / unit)));
  const parts = point.map((x) => String(roundedTo(x / unit, decimals)).replace('-', '−'));
  return `(${parts.join(', ')}) ${unitName}`;
}

/** An even number of steps, so that the middle of a symmetric side is among the samples. */
export function stepsAlong(length: number, spacing: number, isClosed: boolean): number {
  const multiple = isClosed ? 24 : 2;
  return multiple * Math.max(1, Math.round(length / spacing / multiple));
}
