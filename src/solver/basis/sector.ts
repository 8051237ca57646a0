/** One triangle from each set of mirror images. Only the basis and the operators read these triangles. */
import { edgesByHalfRwg, triangleOf } from '../../geometry/edges.ts';
import type { Mesh } from '../../geometry/mesh.ts';
import { add, cross, diameterOf, dot, norm, scale, subtract, vertexAt, type Vec3 } from '../../math/vec3.ts';

export interface Sector {
  /** The frame axes that the mirrors in use reverse. Image g applies mirror i where g has bit i. */
  readonly mirrors: readonly number[];
  readonly triangleCount: number;
  /** x, y, z of the three corners of each triangle, in the model's frame. */
  readonly corners: Float64Array;
  /** For each image, the mesh's half RWG that each of the sector's becomes. */
  readonly imageHalfRwgs: readonly Int32Array[];
}

/**
 * One triangle from each set of images, breadth first from a far end (Cuthill–McKee). Neighbours then have
 * close numbers, which keeps the fill triangular and the charge Laplacian banded.
 */
function chooseSector(edges: readonly (readonly number[])[], images: readonly Int32Array[]): number[] {
  const byHalfRwg = edgesByHalfRwg(edges);
  const orbits = Int32Array.from({ length: byHalfRwg.length / 3 }, (_, triangle) =>
    Math.min(...images.map((halfRwgs) => triangleOf(halfRwgs[3 * triangle]))),
  );
  const spread = (start: number, seen: Set<number>): number[] => {
    const queue = [start];
    seen.add(orbits[start]);
    for (const triangle of queue) {
      for (let half = 3 * triangle; half < 3 * triangle + 3; half++) {
        for (const next of byHalfRwg[half].map(triangleOf)) {
          if (!seen.has(orbits[next])) queue.push(next);
          seen.add(orbits[next]);
        }
      }
    }
    return queue;
  };
  const seen = new Set<number>();
  return [...orbits].flatMap((orbit, triangle) =>
    seen.has(orbit) ? [] : spread(spread(triangle, new Set()).at(-1) ?? triangle, seen),
  );
}

/** @param images For each image, the half RWG that each of the mesh's becomes. */
export function buildSector(
  { vertices, triangles }: Mesh,
  edges: readonly (readonly number[])[],
  mirrors: readonly number[],
  images: readonly Int32Array[],
): Sector {
  const halves = chooseSector(edges, images).flatMap((t) => [3 * t, 3 * t + 1, 3 * t + 2]);
  const corners = new Float64Array(halves.flatMap((half) => vertexAt(vertices, triangles[half])));
  const imageHalfRwgs = images.map((image) => new Int32Array(halves.map((half) => image[half])));
  return { mirrors, triangleCount: halves.length / 3, corners, imageHalfRwgs };
}

/** The corners of a mirror image of a sector triangle. */
export function imageCorners(sector: Sector, triangle: number, image: number): Float64Array {
  const corners = sector.corners.slice(9 * triangle, 9 * triangle + 9);
  sector.mirrors.forEach((axis, bit) => {
    if (image & (1 << bit)) for (let i = axis; i < 9; i += 3) corners[i] = -corners[i];
  });
  return corners;
}

const cornersOf = ({ corners }: Sector, triangle: number): Vec3[] =>
  [0, 1, 2].map((corner) => vertexAt(corners, 3 * triangle + corner));

/** The least and the greatest of the triangles' longest sides. */
export function sideRange(sector: Sector): [number, number] {
  const sides = Array.from({ length: sector.triangleCount }, (_, t) => diameterOf(cornersOf(sector, t)));
  return [Math.min(...sides), Math.max(...sides)];
}

/** ∫ φᵢ·φⱼ dA = (dᵢ·dⱼ + Σ|d|²/12)/4A for a triangle's nine pairs of half RWGs, with d = centroid − corner. */
export function halfRwgProducts(sector: Sector, triangle: number): number[] {
  const [a, b, c] = cornersOf(sector, triangle);
  const centroid = scale(add(add(a, b), c), 1 / 3);
  const arms = [a, b, c].map((corner) => subtract(centroid, corner));
  const spread = arms.reduce((sum, arm) => sum + dot(arm, arm), 0) / 12;
  const twiceArea = norm(cross(subtract(b, a), subtract(c, a)));
  return arms.flatMap((first) => arms.map((second) => (dot(first, second) + spread) / (2 * twiceArea)));
}
