/** The checks on triangles that are taken as they are, from a file or from a document. */
import { cross, diameterOf, norm, subtract, vertexAt } from '../math/vec3.ts';

export type TriangleFault =
  | { readonly kind: 'flat'; readonly triangle: number }
  | { readonly kind: 'repeated'; readonly triangle: number; readonly earlier: number };

/** Height over longest side, below which the area is rounding error. */
const LEAST_ASPECT = 1e-10;

function isFlat(vertices: Float64Array, corners: Uint32Array): boolean {
  const [a, b, c] = Array.from(corners, (vertex) => vertexAt(vertices, vertex));
  const twiceArea = norm(cross(subtract(b, a), subtract(c, a)));
  return !(twiceArea > LEAST_ASPECT * diameterOf([a, b, c]) ** 2);
}

/** As a fraction of the body's size, the distance within which two points are one. */
const SAME_POINT = 1e-9;

/** A key for each vertex, equal for those in the same place. */
function placesOf(vertices: Float64Array): string[] {
  const offsets = vertices.map((coordinate, index) => coordinate - vertices[index % 3]);
  const step = SAME_POINT * offsets.reduce((size, offset) => Math.max(size, Math.abs(offset)), 0);
  const cells = offsets.map((offset) => Math.round(offset / step));
  return Array.from({ length: cells.length / 3 }, (_, vertex) =>
    cells.subarray(3 * vertex, 3 * vertex + 3).join(),
  );
}

/** The first triangle that would make the moment matrix singular: one with no area, or in another's place. */
export function findTriangleFault(vertices: Float64Array, triangles: Uint32Array): TriangleFault | null {
  const places = placesOf(vertices);
  const seen = new Map<string, number>();
  for (let triangle = 0; 3 * triangle < triangles.length; triangle++) {
    const corners = triangles.subarray(3 * triangle, 3 * triangle + 3);
    if (isFlat(vertices, corners)) return { kind: 'flat', triangle };
    const key = Array.from(corners, (vertex) => places[vertex])
      .sort()
      .join(' ');
    const earlier = seen.get(key);
    if (earlier !== undefined) return { kind: 'repeated', triangle, earlier };
    seen.set(key, triangle);
  }
  return null;
}
