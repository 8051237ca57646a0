/**
 * Moments of a pair of triangles: the means over both of K, r·K, r′·K and (r·r′)K, eight numbers, for the
 * kernel K = 1/R and then for K = R. The point r lies on the first triangle and r′ on the second.
 */
import type { SourceTriangle } from './potentials.ts';
import { GAUSS_KRONROD, SEVEN_POINTS, placeRule } from './quadrature.ts';

export const MOMENT_COUNT = 16;

/** On the gap between two rules, of which the better is used and is far more accurate than this. */
const EDGE_TOLERANCE = 2e-5;
const FACE_TOLERANCE = 1e-6;
const DEEPEST = 14;
/** Below this squared distance two points are one, as in the fill kernel. */
const COINCIDENT = 1e-26;

/** 4 + the degree of each moment's integrand. */
const SCALING_POWERS = [3, 4, 4, 4, 4, 4, 4, 5, 5, 6, 6, 6, 6, 6, 6, 7];

const point = new Float64Array(3);
const trial = new Float64Array(MOMENT_COUNT);
const firstPoints = new Float64Array(SEVEN_POINTS.length);
const secondPoints = new Float64Array(SEVEN_POINTS.length);
const inner = new Float64Array(8);

/** Adds one outer point, given the inner means of K and r′K. `swapped` says the point is on the second triangle. */
function addPoint(
  moments: Float64Array,
  points: Float64Array,
  at: number,
  means: Float64Array,
  weight: number,
  swapped: boolean,
): void {
  const own = swapped ? 4 : 1;
  const other = swapped ? 1 : 4;
  for (let kernel = 0; kernel < 2; kernel++) {
    const to = 8 * kernel;
    const plain = weight * means[4 * kernel];
    moments[to] += plain;
    for (let axis = 0; axis < 3; axis++) {
      const vector = weight * means[4 * kernel + 1 + axis];
      moments[to + own + axis] += points[at + axis] * plain;
      moments[to + other + axis] += vector;
      moments[to + 7] += points[at + axis] * vector;
    }
  }
}

/** Adds `factor` times the moments by the same point rule on both triangles. */
export function addByPoints(
  moments: Float64Array,
  first: Float64Array,
  second: Float64Array,
  rule: Float64Array,
  factor: number,
): void {
  placeRule(rule, first, firstPoints);
  placeRule(rule, second, secondPoints);
  for (let p = 0; p < rule.length; p += 4) {
    for (let i = 0; i < 8; i++) inner[i] = 0;
    for (let q = 0; q < rule.length; q += 4) {
      const x = secondPoints[q];
      const y = secondPoints[q + 1];
      const z = secondPoints[q + 2];
      const squared =
        (firstPoints[p] - x) ** 2 + (firstPoints[p + 1] - y) ** 2 + (firstPoints[p + 2] - z) ** 2;
      if (squared <= COINCIDENT) continue;
      const inverse = secondPoints[q + 3] / Math.sqrt(squared);
      const linear = inverse * squared;
      inner[0] += inverse;
      inner[1] += inverse * x;
      inner[2] += inverse * y;
      inner[3] += inverse * z;
      inner[4] += linear;
      inner[5] += linear * x;
      inner[6] += linear * y;
      inner[7] += linear * z;
    }
    addPoint(moments, firstPoints, p, inner, factor * firstPoints[p + 3], false);
  }
}

interface EdgeTask {
  readonly outer: SourceTriangle;
  readonly source: SourceTriangle;
  readonly edge: number;
  readonly weight: number;
  readonly swapped: boolean;
  /** Crowds the points toward the ends, where a potential that the edge touches goes as x·ln x. */
  readonly crowded: boolean;
}

function addAlongEdge(
  moments: Float64Array,
  task: EdgeTask,
  from: number,
  span: number,
  depth: number,
): void {
  const { outer, source, edge, crowded } = task;
  let coarse = 0;
  trial.fill(0);
  for (let node = 0; node < GAUSS_KRONROD.length; node += 3) {
    const u = from + span * GAUSS_KRONROD[node];
    const along = outer.edges[7 * edge + 6] * (crowded ? u * u * (3 - 2 * u) : u);
    const weight = task.weight * span * (crowded ? 6 * u * (1 - u) : 1);
    for (let axis = 0; axis < 3; axis++)
      point[axis] = outer.corners[3 * edge + axis] + along * outer.edges[7 * edge + axis];
    source.evaluate(point, 0);
    addPoint(trial, point, 0, source.means, weight * GAUSS_KRONROD[node + 1], task.swapped);
    coarse += weight * GAUSS_KRONROD[node + 2] * source.means[0];
  }
  const typical = trial[0] / (task.weight * span);
  if (depth < DEEPEST && Math.abs(coarse - trial[0]) > EDGE_TOLERANCE * typical) {
    addAlongEdge(moments, task, from, span / 2, depth + 1);
    addAlongEdge(moments, task, from + span / 2, span / 2, depth + 1);
  } else {
    for (let i = 0; i < MOMENT_COUNT; i++) moments[i] += trial[i] / SCALING_POWERS[i];
  }
}

function addAroundRim(
  moments: Float64Array,
  outer: SourceTriangle,
  source: SourceTriangle,
  swapped: boolean,
  crowded: boolean,
): void {
  const { corners, edges } = outer;
  for (let edge = 0; edge < 3; edge++) {
    let distance = 0;
    for (let axis = 0; axis < 3; axis++) distance += corners[3 * edge + axis] * edges[7 * edge + 3 + axis];
    const weight = (distance * edges[7 * edge + 6]) / outer.area;
    if (Math.abs(weight) > 1e-10)
      addAlongEdge(moments, { outer, source, edge, weight, swapped, crowded }, 0, 1, 0);
  }
}

/**
 * For triangles whose planes both pass through the origin. Each integrand is homogeneous, so scaling the
 * pair about the origin gives (4 + degree)·integral = Σ (edge's distance from the origin)·(the integral
 * along that edge of the other triangle's potential). One dimension is left, however thin the triangles.
 */
export function addByScaling(
  moments: Float64Array,
  first: SourceTriangle,
  second: SourceTriangle,
  shareAnEdge: boolean,
): void {
  addAroundRim(moments, first, second, false, shareAnEdge);
  addAroundRim(moments, second, first, true, shareAnEdge);
}

function momentsOfPatch(patch: ArrayLike<number>, source: SourceTriangle, share: number): Float64Array {
  const moments = new Float64Array(MOMENT_COUNT);
  placeRule(SEVEN_POINTS, patch, firstPoints);
  for (let p = 0; p < firstPoints.length; p += 4) {
    source.evaluate(firstPoints, p);
    addPoint(moments, firstPoints, p, source.means, share * firstPoints[p + 3], false);
  }
  return moments;
}

function halvesOf(patch: readonly number[]): number[][] {
  const corner = (i: number): number[] => patch.slice(3 * (i % 3), 3 * (i % 3) + 3);
  const lengths = [0, 1, 2].map((i) =>
    corner(i).reduce((sum, x, axis) => sum + (x - patch[(3 * i + 3 + axis) % 9]) ** 2, 0),
  );
  const longest = lengths.indexOf(Math.max(...lengths));
  const middle = corner(longest).map((x, axis) => (x + patch[(3 * longest + 3 + axis) % 9]) / 2);
  return [0, 1].map((end) => corner(longest + end).concat(middle, corner(longest + 2)));
}

/** For any pair: the second's potential in closed form, over ever smaller halves of the first. */
export function addByHalving(moments: Float64Array, first: Float64Array, second: SourceTriangle): void {
  const whole = momentsOfPatch(first, second, 1)[0];
  const refine = (patch: readonly number[], estimate: number, depth: number): void => {
    const halves = halvesOf(patch);
    const parts = halves.map((half) => momentsOfPatch(half, second, 0.5 ** depth));
    if (depth < DEEPEST && Math.abs(parts[0][0] + parts[1][0] - estimate) > FACE_TOLERANCE * whole) {
      halves.forEach((half, i) => refine(half, parts[i][0], depth + 1));
    } else {
      for (let i = 0; i < MOMENT_COUNT; i++) moments[i] += parts[0][i] + parts[1][i];
    }
  };
  refine(Array.from(first), whole, 1);
}
