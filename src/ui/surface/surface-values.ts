/** A current or charge as one value a vertex, with the range that the colours span. */
import { largest } from '../../math/scalars.ts';
import type { ModeField } from '../../solver/results.ts';
import type { Body } from './body.ts';
import { chargeColours, currentColours, type ColourMap } from './colour-maps.ts';
import { magnitudes } from './phasors.ts';

export type SurfaceQuantity = 'current' | 'charge';

/** At one instant. */
export type SurfaceField = Pick<ModeField, 'current' | 'charge'>;

export interface SurfaceValues {
  /** Place on the colour map at each vertex. It leaves 0…1 where the scale saturates. */
  readonly levels: Float32Array;
  /** The value at level 1, in A/m or C/m²; in A or C/m on a body of wires alone. */
  readonly fullScale: number;
  /** The surface current, in A/m, that gets the longest arrow. */
  readonly arrowScale: number;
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

/** Area-weighted means of `samples`, which hold one value for each corner or each triangle. */
function atVertices(body: Body, samples: Float32Array): { values: Float32Array; areas: Float32Array } {
  const { triangles } = body;
  const values = new Float32Array(body.positions.length / 3);
  const areas = new Float32Array(values.length);
  const isByCorner = samples.length === triangles.length;
  for (let corner = 0; corner < triangles.length; corner++) {
    const triangle = (corner / 3) | 0;
    values[triangles[corner]] += body.areas[triangle] * samples[isByCorner ? corner : triangle];
    areas[triangles[corner]] += body.areas[triangle];
  }
  for (let vertex = 0; vertex < values.length; vertex++) values[vertex] /= areas[vertex] || 1;
  return { values, areas };
}

export function isAllWire(body: Body): boolean {
  return body.sheetTriangles.length === 0;
}

/** Turns a density on a wire's strip into the wire's own current, or its charge a metre. */
function acrossWires({ wires, triangles, metresPerUnit }: Body, densities: Float32Array): Float32Array {
  const values = new Float32Array(densities.length);
  for (const { triangle, width } of wires) {
    for (let corner = 3 * triangle; corner < 3 * triangle + 3; corner++) {
      values[triangles[corner]] = densities[triangles[corner]] * width * metresPerUnit;
    }
  }
  return values;
}

function samplesOf(field: SurfaceField, quantity: SurfaceQuantity): Float32Array {
  return quantity === 'current' ? magnitudes(field.current) : field.charge;
}

function levelsOf(values: Float32Array, quantity: SurfaceQuantity, fullScale: number): Float32Array {
  const [zero, slope] = quantity === 'current' ? [0, 1 / fullScale] : [0.5, 0.5 / fullScale];
  const levels = new Float32Array(values.length);
  for (let vertex = 0; vertex < values.length; vertex++) levels[vertex] = zero + slope * values[vertex];
  return levels;
}

/** @param samples |J| at each corner, or the charge of each triangle. */
export function scaledValues(body: Body, samples: Float32Array, quantity: SurfaceQuantity): SurfaceValues {
  const { values: densities, areas } = atVertices(body, samples);
  const values = isAllWire(body) ? acrossWires(body, densities) : densities;
  const peak = largest(values);
  const bulk = (): number => Math.min(peak, HEADROOM * bulkMagnitude(values, areas, peak));
  // A wire's current has no singular edges, though its charge has singular ends.
  const fullScale = peak === 0 ? 1 : isAllWire(body) && quantity === 'current' ? peak : bulk();
  return {
    levels: levelsOf(values, quantity, fullScale),
    fullScale,
    arrowScale: isAllWire(body) ? largest(densities) || 1 : fullScale,
    saturates: peak > fullScale,
    colours: quantity === 'current' ? currentColours : chargeColours,
  };
}

export function surfaceValues(body: Body, field: SurfaceField, quantity: SurfaceQuantity): SurfaceValues {
  return scaledValues(body, samplesOf(field, quantity), quantity);
}

/** Another field on the same scale, so that the colour bar stands still in an animation. */
export function onScale(
  scale: SurfaceValues,
  body: Body,
  field: SurfaceField,
  quantity: SurfaceQuantity,
): SurfaceValues {
  const { values } = atVertices(body, samplesOf(field, quantity));
  const levels = levelsOf(isAllWire(body) ? acrossWires(body, values) : values, quantity, scale.fullScale);
  return { ...scale, levels };
}

/** Arrow length from 0 to 1. The square root keeps weak currents legible; the weakest get no arrow. */
export function arrowLength(magnitude: number, fullScale: number): number {
  const share = Math.min(1, magnitude / fullScale);
  return share < 0.015 ? 0 : 0.25 + 0.75 * Math.sqrt(share);
}
