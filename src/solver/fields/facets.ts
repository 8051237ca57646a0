/** A mesh as the sketches of mode names see it: triangles with a place in the body's box. */
import { cornersOf } from '../../geometry/edges.ts';
import type { Mesh } from '../../geometry/mesh.ts';
import { boxOf, centreOf, diagonalOf, sidesOf, type Box } from '../../math/box.ts';
import { add, cross, norm, scale, subtract, unit, vertexAt, type Vec3 } from '../../math/vec3.ts';

export interface Facet {
  readonly centre: Vec3;
  readonly normal: Vec3;
  readonly area: number;
}

/** A side shorter than this fraction of the diagonal is rounding error. */
const FLAT = 1e-6;

export function facetsOf(mesh: Mesh): Facet[] {
  return Array.from({ length: mesh.triangles.length / 3 }, (_, triangle) => {
    const [a, b, c] = cornersOf(mesh, triangle);
    const twiceArea = cross(subtract(b, a), subtract(c, a));
    return { centre: scale(add(a, add(b, c)), 1 / 3), normal: unit(twiceArea), area: norm(twiceArea) / 2 };
  });
}

export function eachAxis(value: (axis: number) => number): Vec3 {
  return [value(0), value(1), value(2)];
}

/** Over a ground it holds the image too. */
export function boxWithImage({ vertices, triangles, groundZ }: Mesh): Box {
  const { low, high } = boxOf(Array.from(triangles, (vertex) => vertexAt(vertices, vertex)));
  return { low: groundZ === undefined ? low : [low[0], low[1], 2 * groundZ - high[2]], high };
}

/** Each coordinate runs from −1 to 1 across the box, and is 0 where the box is flat. */
export function placeIn(box: Box, point: Vec3): Vec3 {
  const [offset, sides, least] = [subtract(point, centreOf(box)), sidesOf(box), FLAT * diagonalOf(box)];
  return eachAxis((axis) => (sides[axis] > least ? (2 * offset[axis]) / sides[axis] : 0));
}

export function pointAt({ low, high }: Box, place: Vec3): Vec3 {
  return eachAxis((axis) => (low[axis] + high[axis]) / 2 + (place[axis] * (high[axis] - low[axis])) / 2);
}
