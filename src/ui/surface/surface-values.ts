/** A mode's current or charge as one value a vertex, with the range that the colours span. */
import type { Vec3 } from '../../design/resolved.ts';
import type { ModeField } from '../../solver/results.ts';
import type { Body } from './body.ts';
import { chargeColours, currentColours, type ColourMap } from './colour-maps.ts';
import { blend, vectorAt } from './vectors.ts';

export type SurfaceQuantity = 'current' | 'charge';

export interface SurfaceValues {
  /** Place on the colour map at each vertex. It leaves 0…1 where the scale saturates. */
  readonly levels: Float32Array;
  /** The value at level 1, in A/m or C/m². */
  readonly fullScale: number;
  readonly saturates: boolean;
  readonly colours: ColourMap;
}

/**
 * Current and charge are singular at open edges, so the peak would wash out the rest. The scale is set by
 * this share of ∫|value| dA, which, unlike a share of the area, also suits a mode that hugs a slot.
 */
const BULK_SHARE = 0.7;
const HEADROOM = 1.5;
const HISTOGRAM_BINS = 1024;

/** The magnitude below which lies `BULK_SHARE` of the integral. */
function bulkMagnitude(values: Float32Array, areas: Float32Array, peak: number): number {
  const histogram = new Float64Array(HISTOGRAM_BINS + 1);
  let total = 0;
  for (let vertex = 0; vertex < values.length; vertex++) {
    const level = Math.abs(values[vertex]) / peak;
    histogram[Math.ceil(level * HISTOGRAM_BINS)] += level * areas[vertex];
    total += level * areas[vertex];
  }
  let bin = 1;
  for (let below = histogram[0] + histogram[1]; below < BULK_SHARE * total; below += histogram[bin]) bin++;
  return (bin / HISTOGRAM_BINS) * peak;
}

export function surfaceValues(body: Body, field: ModeField, quantity: SurfaceQuantity): SurfaceValues {
  const { current, charge } = field;
  const values = new Float32Array(body.positions.length / 3);
  const areas = new Float32Array(values.length);
  for (let corner = 0; corner < body.triangles.length; corner++) {
    const triangle = Math.floor(corner / 3);
    const value =
      quantity === 'current'
        ? Math.sqrt(current[3 * corner] ** 2 + current[3 * corner + 1] ** 2 + current[3 * corner + 2] ** 2)
        : charge[triangle];
    values[body.triangles[corner]] += body.areas[triangle] * value;
    areas[body.triangles[corner]] += body.areas[triangle];
  }
  let peak = 0;
  for (let vertex = 0; vertex < values.length; vertex++) {
    values[vertex] /= areas[vertex] || 1;
    peak = Math.max(peak, Math.abs(values[vertex]));
  }
  const fullScale = peak > 0 ? Math.min(peak, HEADROOM * bulkMagnitude(values, areas, peak)) : 1;
  return {
    levels: values.map((value) => (quantity === 'current' ? value / fullScale : (1 + value / fullScale) / 2)),
    fullScale,
    saturates: peak > fullScale,
    colours: quantity === 'current' ? currentColours : chargeColours,
  };
}

/** The current at barycentric `weights` of a triangle. */
export function currentAt(field: ModeField, triangle: number, weights: Vec3): Vec3 {
  const corners = [0, 1, 2].map((corner) => vectorAt(field.current, 3 * triangle + corner));
  return blend(corners, weights);
}

/** Arrow length from 0 to 1. The square root keeps weak currents legible; the weakest get no arrow. */
export function arrowLength(magnitude: number, fullScale: number): number {
  const share = Math.min(1, magnitude / fullScale);
  return share < 0.015 ? 0 : 0.25 + 0.75 * Math.sqrt(share);
}
