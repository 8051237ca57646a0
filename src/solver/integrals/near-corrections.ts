/**
 * What the 3 × 3 point rule of the fill misses on near pairs of triangles. Only the first two terms of
 * cos(kR)/R = 1/R − k²R/2 + … are rough, and their integrals do not depend on frequency.
 */
import { type Model, imageCorners } from '../model/model.ts';
import { MOMENT_COUNT, addByHalving, addByPoints, addByScaling } from './pair-moments.ts';
import { SourceTriangle } from './potentials.ts';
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

// A triangle's radius over its distance from the other's bounding sphere. The odd digits keep the pairs of
// a regular mesh off the thresholds, where rounding would pick the rule.
const THREE_POINTS_SERVE_BELOW = 0.2037;
const SEVEN_POINTS_SERVE_BELOW = 0.6071;

const first = new SourceTriangle();
const second = new SourceTriangle();
const moments = new Float64Array(MOMENT_COUNT);

/** Centroid and radius. */
function boundingSphere(corners: Float64Array): number[] {
  const centre = [0, 1, 2].map((axis) => (corners[axis] + corners[3 + axis] + corners[6 + axis]) / 3);
  const reach = (i: number): number =>
    (corners[i] - centre[0]) ** 2 + (corners[i + 1] - centre[1]) ** 2 + (corners[i + 2] - centre[2]) ** 2;
  return [...centre, Math.sqrt(Math.max(reach(0), reach(3), reach(6)))];
}

function placePair(test: Float64Array, source: Float64Array, origin: Float64Array, at: number): void {
  for (let i = 0; i < 9; i++) {
    first.corners[i] = test[i] - origin[at + (i % 3)];
    second.corners[i] = source[i] - origin[at + (i % 3)];
  }
}

function areCoplanar(): boolean {
  const c = second.corners;
  const tolerance = 1e-7 * (first.edges[6] + second.edges[6]);
  return [0, 3, 6].every((i) => Math.abs(first.heightOf(c[i], c[i + 1], c[i + 2])) < tolerance);
}

function addExactly(test: Float64Array, source: Float64Array): void {
  let shared = 0;
  let origin = 0;
  for (let i = 0; i < 9; i += 3) {
    for (let j = 0; j < 9; j += 3) {
      if (test[i] !== source[j] || test[i + 1] !== source[j + 1] || test[i + 2] !== source[j + 2]) continue;
      shared++;
      origin = i;
    }
  }
  placePair(test, source, test, origin);
  first.prepare();
  second.prepare();
  if (shared > 0 || areCoplanar()) addByScaling(moments, first, second, shared > 1);
  else addByHalving(moments, first.corners, second);
}

/** φ = (r − corner)/2A, so φᵢ·φⱼ is a quarter of (r − vᵢ)·(r′ − vⱼ) in the mean. */
function writeValues(values: Float64Array, at: number): void {
  const v = first.corners;
  const w = second.corners;
  for (let m = 0; m < MOMENT_COUNT; m += 8) {
    for (let i = 0; i < 9; i += 3) {
      for (let j = 0; j < 9; j += 3) {
        let sum = moments[m + 7];
        for (let axis = 0; axis < 3; axis++) {
          sum +=
            v[i + axis] * (w[j + axis] * moments[m] - moments[m + 4 + axis]) -
            w[j + axis] * moments[m + 1 + axis];
        }
        values[at++] = sum / 4;
      }
    }
    values[at++] = moments[m];
  }
}

/** For the test triangles from `from` up to `to`. */
export function computeNearCorrections(model: Model, from: number, to: number): NearCorrections {
  const triangles = Array.from({ length: model.triangleCount }, (_, t) =>
    model.corners.subarray(9 * t, 9 * t + 9),
  );
  const spheres = Float64Array.from(triangles.flatMap(boundingSphere));
  const starts = [0];
  const sources: number[] = [];
  let values = new Float64Array(VALUES_PER_PAIR * 64 * (to - from + 1));
  for (let triangle = from; triangle < to; triangle++) {
    for (let image = 0; image < model.imageSlots.length; image++) {
      const test = imageCorners(model, triangle, image);
      const [x, y, z, radius] = boundingSphere(test);
      for (let source = triangle; source < model.triangleCount; source++) {
        const at = 4 * source;
        const squared = (spheres[at] - x) ** 2 + (spheres[at + 1] - y) ** 2 + (spheres[at + 2] - z) ** 2;
        const larger = Math.max(radius, spheres[at + 3]);
        const smaller = Math.min(radius, spheres[at + 3]);
        if (squared > (larger / THREE_POINTS_SERVE_BELOW + smaller) ** 2) continue;
        moments.fill(0);
        if (squared > (larger / SEVEN_POINTS_SERVE_BELOW + smaller) ** 2) {
          placePair(test, triangles[source], test, 0);
          addByPoints(moments, first.corners, second.corners, SEVEN_POINTS, 1);
        } else {
          addExactly(test, triangles[source]);
        }
        addByPoints(moments, first.corners, second.corners, THREE_POINTS, -1);
        if (VALUES_PER_PAIR * sources.length === values.length) {
          const full = values;
          values = new Float64Array(2 * full.length);
          values.set(full);
        }
        writeValues(values, VALUES_PER_PAIR * sources.length);
        sources.push(source);
      }
      starts.push(sources.length);
    }
  }
  return {
    starts: Int32Array.from(starts),
    sources: Int32Array.from(sources),
    values: values.slice(0, VALUES_PER_PAIR * sources.length),
  };
}
