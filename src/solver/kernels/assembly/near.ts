// What the 3 × 3 point rule of the fill misses on near pairs of triangles.
import { MOMENT_BYTES, addByHalving, addByPoints, addByScaling } from './moments';
import {
  LENGTH,
  TRIANGLE_BYTES,
  dotVector,
  edgeOf,
  heightAbove,
  prepareTriangle,
  squaredDistance,
} from './potentials';
import { at, offset, put } from './vector';

// A triangle's radius over its distance from the other's bounding sphere. The odd digits keep the pairs of
// a regular mesh off the thresholds, where rounding would pick the rule.
const THREE_POINTS_SERVE_BELOW: f64 = 0.2037;
const SEVEN_POINTS_SERVE_BELOW: f64 = 0.6071;

const FIRST = memory.data(TRIANGLE_BYTES, 16);
const SECOND = memory.data(TRIANGLE_BYTES, 16);
const MOMENTS = memory.data(MOMENT_BYTES, 16);
const TEST_SPHERE = memory.data(4 * 8, 16);

/** Writes the centroid and the radius. */
export function boundTriangle(corners: usize, sphere: usize): void {
  for (let axis = 0; axis < 3; axis++)
    put(sphere, axis, (at(corners, axis) + at(corners, 3 + axis) + at(corners, 6 + axis)) / 3);
  let squared: f64 = 0;
  for (let i = 0; i < 3; i++) squared = max(squared, squaredDistance(offset(corners, 3 * i), sphere));
  put(sphere, 3, sqrt(squared));
}

function placePair(test: usize, source: usize, origin: usize): void {
  for (let i = 0; i < 9; i += 3) {
    for (let axis = 0; axis < 3; axis++) {
      put(FIRST, i + axis, at(test, i + axis) - at(origin, axis));
      put(SECOND, i + axis, at(source, i + axis) - at(origin, axis));
    }
  }
}

function areCoplanar(): bool {
  const tolerance = 1e-7 * (at(edgeOf(FIRST, 0), LENGTH) + at(edgeOf(SECOND, 0), LENGTH));
  for (let i = 0; i < 9; i += 3) if (abs(heightAbove(FIRST, offset(SECOND, i))) > tolerance) return false;
  return true;
}

function addExactly(test: usize, source: usize, sevenPoints: usize): void {
  let shared = 0;
  let origin = test;
  for (let i = 0; i < 9; i += 3) {
    for (let j = 0; j < 9; j += 3) {
      if (squaredDistance(offset(test, i), offset(source, j)) > 0) continue;
      shared++;
      origin = offset(test, i);
    }
  }
  placePair(test, source, origin);
  prepareTriangle(FIRST);
  prepareTriangle(SECOND);
  if (shared > 0 || areCoplanar()) addByScaling(MOMENTS, FIRST, SECOND, shared > 1);
  else addByHalving(MOMENTS, FIRST, SECOND, sevenPoints);
}

/** φ = (r − corner)/2A, so φᵢ·φⱼ is a quarter of (r − vᵢ)·(r′ − vⱼ) in the mean. */
function writeValues(values: usize): void {
  for (let kernel = 0; kernel < 2; kernel++, values += 80) {
    const moments = offset(MOMENTS, 8 * kernel);
    const plain = at(moments, 0);
    for (let j = 0; j < 3; j++) {
      const corner = offset(SECOND, 3 * j);
      const common = at(moments, 7) - dotVector(corner, at(moments, 1), at(moments, 2), at(moments, 3));
      const x = at(corner, 0) * plain - at(moments, 4);
      const y = at(corner, 1) * plain - at(moments, 5);
      const z = at(corner, 2) * plain - at(moments, 6);
      for (let i = 0; i < 3; i++)
        put(values, 3 * i + j, 0.25 * (common + dotVector(offset(FIRST, 3 * i), x, y, z)));
    }
    put(values, 9, plain);
  }
}

/** Lists the near sources among triangles `from` up to `to`, with 20 values each, and returns their number. */
export function correctNearPairs(
  test: usize,
  triangles: usize,
  spheres: usize,
  from: i32,
  to: i32,
  threePoints: usize,
  sevenPoints: usize,
  sources: usize,
  values: usize,
): i32 {
  let count = 0;
  boundTriangle(test, TEST_SPHERE);
  const radius = at(TEST_SPHERE, 3);
  for (let source = from; source < to; source++) {
    const sphere = offset(spheres, 4 * source);
    const squared = squaredDistance(TEST_SPHERE, sphere);
    const larger = select(radius, at(sphere, 3), radius > at(sphere, 3));
    const smaller = radius + at(sphere, 3) - larger;
    const far = larger * (1 / THREE_POINTS_SERVE_BELOW) + smaller;
    if (squared > far * far) continue;
    const corners = offset(triangles, 9 * source);
    memory.fill(MOMENTS, 0, MOMENT_BYTES);
    if (sqrt(squared) > larger / SEVEN_POINTS_SERVE_BELOW + smaller) {
      placePair(test, corners, test);
      addByPoints(MOMENTS, FIRST, SECOND, sevenPoints, 7, 1);
    } else {
      addExactly(test, corners, sevenPoints);
    }
    addByPoints(MOMENTS, FIRST, SECOND, threePoints, 3, -1);
    writeValues(offset(values, 20 * count));
    store<i32>(sources + ((<usize>count) << 2), source);
    count++;
  }
  return count;
}
