// Closed-form potentials of a triangle (Wilton et al., IEEE Trans. Antennas Propag. 32, 1984).
// A triangle record holds 9 corner coordinates, the unit normal, the area, and then for the edge from each
// corner to the next its direction, its outward normal in the plane and its length.
import { at, offset, put } from './vector';

export const TRIANGLE_BYTES: i32 = 34 * 8;
const NORMAL: i32 = 9;
export const AREA: i32 = 12;
export const OUTWARD: i32 = 3;
export const LENGTH: i32 = 6;

/** After `evaluatePotentials`: the means over the triangle of 1/R, r′/R, R and r′R. */
export const MEANS = memory.data(8 * 8, 16);
const DISTANCES = memory.data(4 * 8, 16);

export function edgeOf(triangle: usize, edge: i32): usize {
  return offset(triangle, 13 + 7 * edge);
}

export function putVector(target: usize, x: f64, y: f64, z: f64): void {
  put(target, 0, x);
  put(target, 1, y);
  put(target, 2, z);
}

export function dotVector(vector: usize, x: f64, y: f64, z: f64): f64 {
  return at(vector, 0) * x + at(vector, 1) * y + at(vector, 2) * z;
}

export function squaredDistance(a: usize, b: usize): f64 {
  const x = at(a, 0) - at(b, 0);
  const y = at(a, 1) - at(b, 1);
  const z = at(a, 2) - at(b, 2);
  return x * x + y * y + z * z;
}

function putCross(target: usize, a: usize, b: usize): void {
  put(target, 0, at(a, 1) * at(b, 2) - at(a, 2) * at(b, 1));
  put(target, 1, at(a, 2) * at(b, 0) - at(a, 0) * at(b, 2));
  put(target, 2, at(a, 0) * at(b, 1) - at(a, 1) * at(b, 0));
}

/** Fills in the record from its corners. */
export function prepareTriangle(triangle: usize): void {
  for (let i = 0; i < 3; i++) {
    const from = offset(triangle, 3 * i);
    const to = offset(triangle, 3 * ((i + 1) % 3));
    const length = sqrt(squaredDistance(from, to));
    for (let axis = 0; axis < 3; axis++)
      put(edgeOf(triangle, i), axis, (at(to, axis) - at(from, axis)) / length);
    put(edgeOf(triangle, i), LENGTH, length);
  }
  const normal = offset(triangle, NORMAL);
  putCross(normal, edgeOf(triangle, 0), edgeOf(triangle, 1));
  const sine = sqrt(dotVector(normal, at(normal, 0), at(normal, 1), at(normal, 2)));
  putVector(normal, at(normal, 0) / sine, at(normal, 1) / sine, at(normal, 2) / sine);
  put(triangle, AREA, 0.5 * sine * at(edgeOf(triangle, 0), LENGTH) * at(edgeOf(triangle, 1), LENGTH));
  for (let i = 0; i < 3; i++) putCross(offset(edgeOf(triangle, i), OUTWARD), edgeOf(triangle, i), normal);
}

/** Signed distance of a point from the triangle's plane. */
export function heightAbove(triangle: usize, point: usize): f64 {
  const x = at(point, 0) - at(triangle, 0);
  return dotVector(
    offset(triangle, NORMAL),
    x,
    at(point, 1) - at(triangle, 1),
    at(point, 2) - at(triangle, 2),
  );
}

/** Van Oosterom and Strackee's formula, with the dot products from the law of cosines. */
function solidAngle(triangle: usize, height: f64): f64 {
  let denominator = at(DISTANCES, 0) * at(DISTANCES, 1) * at(DISTANCES, 2);
  for (let i = 0; i < 3; i++) {
    const near = at(DISTANCES, i);
    const far = at(DISTANCES, i + 1);
    const side = at(edgeOf(triangle, i), LENGTH);
    denominator += 0.5 * (near * near + far * far - side * side) * at(DISTANCES, (i + 2) % 3);
  }
  return 2 * Math.atan2(2 * at(triangle, AREA) * height, denominator);
}

export function evaluatePotentials(triangle: usize, point: usize): void {
  const height = heightAbove(triangle, point);
  for (let i = 0; i < 3; i++) put(DISTANCES, i, sqrt(squaredDistance(offset(triangle, 3 * i), point)));
  put(DISTANCES, 3, at(DISTANCES, 0));
  let inverse: f64 = 0;
  let linear: f64 = 0;
  // Lane 0 gathers the in-plane moment of 1/R, and lane 1 that of R.
  let alongX = f64x2.splat(0);
  let alongY = alongX;
  let alongZ = alongX;
  for (let i = 0; i < 3; i++) {
    const edge = edgeOf(triangle, i);
    const x = at(triangle, 3 * i) - at(point, 0);
    const y = at(triangle, 3 * i + 1) - at(point, 1);
    const z = at(triangle, 3 * i + 2) - at(point, 2);
    const inset = dotVector(offset(edge, OUTWARD), x, y, z);
    const start = dotVector(edge, x, y, z);
    const end = start + at(edge, LENGTH);
    const near = at(DISTANCES, i);
    const far = at(DISTANCES, i + 1);
    const offLine = inset * inset + height * height;
    // Integrals of 1/R, R and R³ along the edge. On the edge itself the first has a zero factor.
    const detour = near + far - at(edge, LENGTH);
    const ofInverse = detour > 0 ? Math.log((near + far + at(edge, LENGTH)) / detour) : 0;
    const ofLinear = 0.5 * (end * far - start * near + offLine * ofInverse);
    const ofCube = 0.25 * (end * far * far * far - start * near * near * near + 3 * offLine * ofLinear);
    inverse += inset * ofInverse;
    linear += inset * ofLinear;
    const both = f64x2(ofLinear, ofCube * (1.0 / 3.0));
    alongX = f64x2.add(alongX, f64x2.mul(both, v128.load64_splat(offset(edge, OUTWARD))));
    alongY = f64x2.add(alongY, f64x2.mul(both, v128.load64_splat(offset(edge, OUTWARD + 1))));
    alongZ = f64x2.add(alongZ, f64x2.mul(both, v128.load64_splat(offset(edge, OUTWARD + 2))));
  }
  if (abs(height) > 1e-12 * at(DISTANCES, 0)) inverse -= abs(height) * solidAngle(triangle, abs(height));
  linear = (height * height * inverse + linear) * (1.0 / 3.0);
  const perArea = 1 / at(triangle, AREA);
  put(MEANS, 0, inverse * perArea);
  put(MEANS, 4, linear * perArea);
  for (let axis = 0; axis < 3; axis++) {
    const foot = at(point, axis) - height * at(triangle, NORMAL + axis);
    const inPlane = axis == 0 ? alongX : axis == 1 ? alongY : alongZ;
    put(MEANS, 1 + axis, (f64x2.extract_lane(inPlane, 0) + foot * inverse) * perArea);
    put(MEANS, 5 + axis, (f64x2.extract_lane(inPlane, 1) + foot * linear) * perArea);
  }
}
