/** Boxes along the axes. */
import { lerp, norm, subtract, vertexAt, type Vec3 } from './vec3.ts';

export interface Box {
  readonly low: Vec3;
  readonly high: Vec3;
}

/** Of no points, the origin. */
export function boxOf(points: Iterable<Vec3>): Box {
  const low: [number, number, number] = [Infinity, Infinity, Infinity];
  const high: [number, number, number] = [-Infinity, -Infinity, -Infinity];
  for (const point of points) {
    for (let axis = 0; axis < 3; axis++) {
      low[axis] = Math.min(low[axis], point[axis]);
      high[axis] = Math.max(high[axis], point[axis]);
    }
  }
  return low[0] === Infinity ? { low: [0, 0, 0], high: [0, 0, 0] } : { low, high };
}

/** Of a flat list of x, y and z. */
export function boxOfVertices(vertices: ArrayLike<number>): Box {
  return boxOf(Array.from({ length: vertices.length / 3 }, (_, index) => vertexAt(vertices, index)));
}

export const centreOf = ({ low, high }: Box): Vec3 => lerp(low, high, 0.5);
export const sidesOf = ({ low, high }: Box): Vec3 => subtract(high, low);
export const diagonalOf = (box: Box): number => norm(sidesOf(box));

/** Whether the boxes come within `margin` of each other along the first `axes` axes. */
export function boxesMeet(first: Box, second: Box, margin: number, axes: number = 3): boolean {
  for (let axis = 0; axis < axes; axis++) {
    if (first.low[axis] > second.high[axis] + margin || second.low[axis] > first.high[axis] + margin)
      return false;
  }
  return true;
}
