/**
 * What the 3 × 3 point rule of the fill misses on near pairs of triangles. Only the first two terms of
 * cos(kR)/R = 1/R − k²R/2 + … are rough, and their integrals do not depend on frequency.
 * The inner integral of 1/R over a triangle has a closed form (Wilton and others 1984).
 */
import { imageCorners, type Sector } from '../basis/sector.ts';
import { allocate, doublesAt, integersAt, placeDoubles, withScratch } from '../kernels/heap.ts';
import { kernels } from '../kernels/kernels.ts';
import { SEVEN_POINTS, THREE_POINTS } from './quadrature.ts';

/** For a run of test triangles: each mirror image of each, against the sector triangles from itself on. */
export interface NearCorrections {
  /** The pairs of (test triangle · images + image) run from its start to the next. */
  readonly starts: Int32Array;
  readonly sources: Int32Array;
  /** For each pair, for 1/R and then for R: ∫∫ φᵢ·φⱼ K for the nine corner pairs, then ∫∫ ∇·φ ∇·φ K. */
  readonly values: Float64Array;
}

export const VALUES_PER_PAIR = 20;

/** A generous estimate of how many numbers the corrections hold. */
export const correctionCount = (sector: Sector): number => 100 * VALUES_PER_PAIR * sector.triangleCount;

/** Cuts the test triangles into at least `least` runs [from, to), if there are as many triangles. */
export function correctionRuns({ triangleCount }: Sector, least: number): [number, number][] {
  const runs = Math.min(triangleCount, Math.max(least, Math.ceil(triangleCount / 500)));
  const boundary = (run: number): number => Math.round((triangleCount * run) / runs);
  return Array.from({ length: runs }, (_, run) => [boundary(run), boundary(run + 1)]);
}

export function computeNearCorrections(
  sector: Sector,
  from: number = 0,
  to: number = sector.triangleCount,
): NearCorrections {
  const { triangleCount, imageHalfRwgs } = sector;
  return withScratch(() => {
    const triangles = placeDoubles(sector.corners);
    const spheres = allocate(32 * triangleCount);
    for (let t = 0; t < triangleCount; t++) kernels().boundTriangle(triangles + 72 * t, spheres + 32 * t);
    const rules = [THREE_POINTS, SEVEN_POINTS].map(placeDoubles);
    const [test, nearSources] = [allocate(72), allocate(4 * triangleCount)];
    // Allocated last, so that it can be lengthened in place.
    const values = allocate(0);
    const starts = [0];
    const sources: number[] = [];
    for (let triangle = from; triangle < to; triangle++) {
      for (let image = 0; image < imageHalfRwgs.length; image++) {
        withScratch(() => allocate(8 * VALUES_PER_PAIR * (sources.length + triangleCount)));
        doublesAt(test, 9).set(imageCorners(sector, triangle, image));
        const next = values + 8 * VALUES_PER_PAIR * sources.length;
        const count = kernels().correctNearPairs(
          test,
          triangles,
          spheres,
          triangle,
          triangleCount,
          ...rules,
          nearSources,
          next,
        );
        for (const source of integersAt(nearSources, count)) sources.push(source);
        starts.push(sources.length);
      }
    }
    return {
      starts: Int32Array.from(starts),
      sources: Int32Array.from(sources),
      values: doublesAt(values, VALUES_PER_PAIR * sources.length).slice(),
    };
  });
}
