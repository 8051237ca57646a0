/** A mesh as the sketches of mode names see it: triangles with a place in the body's box. */
import type { Mesh } from '../../geometry/mesh.ts';
import { add, cross, norm, scale, subtract, unit, vertexAt, type Vec3 } from '../../math/vec3.ts';

export interface Facet {
  readonly centre: Vec3;
  readonly normal: Vec3;
  readonly area: number;
}

export interface Box {
  readonly centre: Vec3;
  readonly halfSize: Vec3;
}

/** A side shorter than this fraction of the diagonal is rounding error. */
const FLAT = 1e-6;

export function facetsOf({ vertices, triangles }: Mesh): Facet[] {
  return Array.from({ length: triangles.length / 3 }, (_, triangle) => {
    const [a, b, c] = [0, 1, 2].map((corner) => vertexAt(vertices, triangles[3 * triangle + corner]));
    const twiceArea = cross(subtract(b, a), subtract(c, a));
    return { centre: scale(add(a, add(b, c)), 1 / 3), normal: unit(twiceArea), area: norm(twiceArea) / 2 };
  });
}

export function eachAxis(value: (axis: number) => number): Vec3 {
  return [value(0), value(1), value(2)];
}

/** Over a ground it holds the image too. */
export function boxOf({ vertices, triangles, groundZ }: Mesh): Box {
  const bound = (pick: (a: number, b: number) => number): Vec3 =>
    eachAxis((axis) =>
      triangles.reduce((far, v) => pick(far, vertices[3 * v + axis]), vertices[3 * triangles[0] + axis]),
    );
  const [[x, y, z], high] = [bound(Math.min), bound(Math.max)];
  const low: Vec3 = [x, y, groundZ === undefined ? z : 2 * groundZ - high[2]];
  return { centre: scale(add(low, high), 0.5), halfSize: scale(subtract(high, low), 0.5) };
}

export function placeIn({ centre, halfSize }: Box, point: Vec3): Vec3 {
  const least = FLAT * norm(halfSize);
  return eachAxis((axis) => (halfSize[axis] > least ? (point[axis] - centre[axis]) / halfSize[axis] : 0));
}

export function pointAt({ centre, halfSize }: Box, place: Vec3): Vec3 {
  return eachAxis((axis) => centre[axis] + place[axis] * halfSize[axis]);
}
