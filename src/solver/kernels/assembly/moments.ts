// Moments of a pair of triangles: the means over both of K, r·K, r′·K and (r·r′)K, eight numbers, for the
// kernel K = 1/R and then for K = R. The point r lies on the first triangle and r′ on the second.
// A triangle rule holds three barycentric coordinates and a weight for each point.
import {
  AREA,
  LENGTH,
  MEANS,
  OUTWARD,
  dotVector,
  edgeOf,
  evaluatePotentials,
  squaredDistance,
} from './potentials';
import { addScaled, at, offset, plusProduct, put, sumOfLanes } from './vector';

export const MOMENT_BYTES: i32 = 16 * 8;

// On the gap between two rules, of which the better is used and is far more accurate than this.
const EDGE_TOLERANCE: f64 = 2e-5;
const FACE_TOLERANCE: f64 = 1e-6;
const DEEPEST: i32 = 14;
/** Below this squared distance two points are one, as in the fill. */
const COINCIDENT: f64 = 1e-26;

/** 4 + the degree of each moment's integrand. */
const SCALING_POWERS = memory.data<f64>([3, 4, 4, 4, 4, 4, 4, 5, 5, 6, 6, 6, 6, 6, 6, 7]);
/** Node, 15-point Kronrod weight and 7-point Gauss weight, on half of [−1, 1]. */
const KRONROD = memory.data<f64>([
  0.991455371120813, 0.022935322010529, 0, 0.949107912342759, 0.063092092629979, 0.12948496616887,
  0.864864423359769, 0.10479001032225, 0, 0.741531185599394, 0.140653259715525, 0.279705391489277,
  0.586087235467691, 0.169004726639267, 0, 0.405845151377397, 0.190350578064785, 0.381830050505119,
  0.207784955007898, 0.204432940075298, 0, 0, 0.209482141084728, 0.417959183673469,
]);

const POINT = memory.data(3 * 8, 16);
const TRIAL = memory.data(MOMENT_BYTES, 16);
/** x, y, z and weight, each for up to eight points. */
const SOURCE_POINTS = memory.data(4 * 64, 16);
/** Two halves for each depth: 9 coordinates, then the moments. */
const PATCH_BYTES: i32 = 80 + MOMENT_BYTES;
const PATCHES = memory.data(2 * (DEEPEST + 1) * PATCH_BYTES, 16);

function clear(moments: usize): void {
  for (let i = 0; i < 16; i += 2) v128.store(offset(moments, i), f64x2.splat(0));
}

function coordinateOf(rulePoint: usize, corners: usize, axis: i32): f64 {
  return dotVector(rulePoint, at(corners, axis), at(corners, 3 + axis), at(corners, 6 + axis));
}

/** Adds POINT, with its inner MEANS. `swapped` says that it lies on the second triangle. */
function addPoint(moments: usize, weight: f64, swapped: bool): void {
  for (let kernel = 0; kernel < 2; kernel++, moments += 64) {
    const own = offset(moments, swapped ? 4 : 1);
    const other = offset(moments, swapped ? 1 : 4);
    const plain = weight * at(MEANS, 4 * kernel);
    let both = at(moments, 7);
    put(moments, 0, at(moments, 0) + plain);
    for (let axis = 0; axis < 3; axis++) {
      const vector = weight * at(MEANS, 4 * kernel + 1 + axis);
      put(own, axis, at(own, axis) + at(POINT, axis) * plain);
      put(other, axis, at(other, axis) + vector);
      both += at(POINT, axis) * vector;
    }
    put(moments, 7, both);
  }
}

/** Adds `factor` times the moments by the same rule, of an odd number of points, on both triangles. */
export function addByPoints(
  moments: usize,
  first: usize,
  second: usize,
  rule: usize,
  points: i32,
  factor: f64,
): void {
  for (let q = 0; q < points; q++) {
    for (let axis = 0; axis < 3; axis++)
      put(SOURCE_POINTS, 8 * axis + q, coordinateOf(offset(rule, 4 * q), second, axis));
    put(SOURCE_POINTS, 24 + q, at(rule, 4 * q + 3));
  }
  put(SOURCE_POINTS, 24 + points, 0);
  for (let p = 0; p < points; p++) {
    for (let axis = 0; axis < 3; axis++) put(POINT, axis, coordinateOf(offset(rule, 4 * p), first, axis));
    let inverse = f64x2.splat(0);
    let inverseX = inverse;
    let inverseY = inverse;
    let inverseZ = inverse;
    let linear = inverse;
    let linearX = inverse;
    let linearY = inverse;
    let linearZ = inverse;
    for (let q = 0; q < points; q += 2) {
      const x = v128.load(offset(SOURCE_POINTS, q));
      const y = v128.load(offset(SOURCE_POINTS, q), 64);
      const z = v128.load(offset(SOURCE_POINTS, q), 128);
      const dx = f64x2.sub(x, v128.load64_splat(POINT));
      const dy = f64x2.sub(y, v128.load64_splat(POINT, 8));
      const dz = f64x2.sub(z, v128.load64_splat(POINT, 16));
      const squared = plusProduct(plusProduct(f64x2.mul(dx, dx), dy, dy), dz, dz);
      const quotient = f64x2.div(v128.load(offset(SOURCE_POINTS, q), 192), f64x2.sqrt(squared));
      const ofInverse = v128.and(quotient, f64x2.gt(squared, f64x2.splat(COINCIDENT)));
      const ofLinear = f64x2.mul(ofInverse, squared);
      inverse = f64x2.add(inverse, ofInverse);
      inverseX = plusProduct(inverseX, ofInverse, x);
      inverseY = plusProduct(inverseY, ofInverse, y);
      inverseZ = plusProduct(inverseZ, ofInverse, z);
      linear = f64x2.add(linear, ofLinear);
      linearX = plusProduct(linearX, ofLinear, x);
      linearY = plusProduct(linearY, ofLinear, y);
      linearZ = plusProduct(linearZ, ofLinear, z);
    }
    put(MEANS, 0, sumOfLanes(inverse));
    put(MEANS, 1, sumOfLanes(inverseX));
    put(MEANS, 2, sumOfLanes(inverseY));
    put(MEANS, 3, sumOfLanes(inverseZ));
    put(MEANS, 4, sumOfLanes(linear));
    put(MEANS, 5, sumOfLanes(linearX));
    put(MEANS, 6, sumOfLanes(linearY));
    put(MEANS, 7, sumOfLanes(linearZ));
    addPoint(moments, factor * at(rule, 4 * p + 3), false);
  }
}

/** `crowded` draws the points toward the ends, where a potential that the edge touches goes as x·ln x. */
function addAlongEdge(
  moments: usize,
  start: usize,
  edge: usize,
  source: usize,
  edgeWeight: f64,
  swapped: bool,
  crowded: bool,
  from: f64,
  depth: i32,
): void {
  const span = 1 / <f64>(1 << depth);
  let coarse: f64 = 0;
  clear(TRIAL);
  for (let node = 0; node < 15; node++) {
    const rule = offset(KRONROD, 3 * (node >> 1));
    const u = from + 0.5 * span * (1 + (node & 1 ? at(rule, 0) : -at(rule, 0)));
    const along = at(edge, LENGTH) * (crowded ? u * u * (3 - 2 * u) : u);
    const weight = 0.5 * span * edgeWeight * (crowded ? 6 * u * (1 - u) : 1);
    for (let axis = 0; axis < 3; axis++) put(POINT, axis, at(start, axis) + along * at(edge, axis));
    evaluatePotentials(source, POINT);
    addPoint(TRIAL, weight * at(rule, 1), swapped);
    coarse += weight * at(rule, 2) * at(MEANS, 0);
  }
  const typical = at(TRIAL, 0) / (edgeWeight * span);
  if (depth < DEEPEST && abs(coarse - at(TRIAL, 0)) > EDGE_TOLERANCE * typical) {
    addAlongEdge(moments, start, edge, source, edgeWeight, swapped, crowded, from, depth + 1);
    addAlongEdge(moments, start, edge, source, edgeWeight, swapped, crowded, from + span / 2, depth + 1);
  } else {
    for (let i = 0; i < 16; i++) put(moments, i, at(moments, i) + at(TRIAL, i) / at(SCALING_POWERS, i));
  }
}

/**
 * For prepared triangles whose planes both pass through the origin. Each integrand is homogeneous, so scaling
 * the pair about the origin gives (4 + degree)·integral = Σ (edge's distance from the origin)·(the integral
 * along that edge of the other triangle's potential). One dimension is left, however thin the triangles.
 */
export function addByScaling(moments: usize, first: usize, second: usize, shareAnEdge: bool): void {
  for (let side = 0; side < 6; side++) {
    const swapped = side >= 3;
    const outer = swapped ? second : first;
    const start = offset(outer, 3 * (side % 3));
    const edge = edgeOf(outer, side % 3);
    const distance = dotVector(offset(edge, OUTWARD), at(start, 0), at(start, 1), at(start, 2));
    const weight = (distance * at(edge, LENGTH)) / at(outer, AREA);
    if (abs(weight) > 1e-10)
      addAlongEdge(moments, start, edge, swapped ? first : second, weight, swapped, shareAnEdge, 0, 0);
  }
}

/** Writes a patch's moments after its corners, and returns the first. */
function integratePatch(patch: usize, source: usize, sevenPoints: usize, depth: i32): f64 {
  clear(patch + 80);
  for (let p = 0; p < 7; p++) {
    for (let axis = 0; axis < 3; axis++)
      put(POINT, axis, coordinateOf(offset(sevenPoints, 4 * p), patch, axis));
    evaluatePotentials(source, POINT);
    addPoint(patch + 80, at(sevenPoints, 4 * p + 3) / <f64>(1 << depth), false);
  }
  return at(patch + 80, 0);
}

function addHalves(
  moments: usize,
  patch: usize,
  source: usize,
  sevenPoints: usize,
  allowed: f64,
  depth: i32,
): void {
  let longest = 0;
  let greatest: f64 = 0;
  for (let i = 0; i < 3; i++) {
    const squared = squaredDistance(offset(patch, 3 * i), offset(patch, 3 * ((i + 1) % 3)));
    if (squared > greatest) {
      greatest = squared;
      longest = i;
    }
  }
  const halves = PATCHES + <usize>(2 * depth * PATCH_BYTES);
  let change = -at(patch + 80, 0);
  for (let end = 0; end < 2; end++) {
    const half = halves + <usize>(end * PATCH_BYTES);
    for (let axis = 0; axis < 3; axis++) {
      put(half, axis, at(patch, 3 * ((longest + end) % 3) + axis));
      put(half, 3 + axis, 0.5 * (at(patch, 3 * longest + axis) + at(patch, 3 * ((longest + 1) % 3) + axis)));
      put(half, 6 + axis, at(patch, 3 * ((longest + 2) % 3) + axis));
    }
    change += integratePatch(half, source, sevenPoints, depth);
  }
  for (let end = 0; end < 2; end++) {
    const half = halves + <usize>(end * PATCH_BYTES);
    if (depth < DEEPEST && abs(change) > allowed)
      addHalves(moments, half, source, sevenPoints, allowed, depth + 1);
    else addScaled(moments, half + 80, 1, 16);
  }
}

/** For any pair: the prepared second triangle's potential in closed form, over ever smaller halves of the first. */
export function addByHalving(moments: usize, first: usize, second: usize, sevenPoints: usize): void {
  memory.copy(PATCHES, first, 72);
  addHalves(
    moments,
    PATCHES,
    second,
    sevenPoints,
    FACE_TOLERANCE * integratePatch(PATCHES, second, sevenPoints, 0),
    1,
  );
}
