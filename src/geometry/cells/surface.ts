/** A mesh under construction, and the operations that assemble one. */
import { reflect, type Vec3 } from '../../math/vec3.ts';
import { labelled, labelOf } from '../labels.ts';
import type { Mesh } from '../mesh.ts';
import { PointPool } from '../shapes/point-pool.ts';

export type Triangle = readonly [number, number, number];

export interface Surface {
  readonly points: readonly Vec3[];
  readonly triangles: readonly Triangle[];
}

/** One surface from several: coincident points and triangles are kept once, and unused points dropped. */
export function weld(surfaces: readonly Surface[], tolerance: number): Surface {
  const pool = new PointPool(tolerance);
  const triangles = new Map<string, Triangle>();
  for (const surface of surfaces) {
    const indices: number[] = [];
    const indexOf = (point: number): number => (indices[point] ??= pool.add(surface.points[point]));
    for (const [a, b, c] of surface.triangles) {
      const triangle: Triangle = [indexOf(a), indexOf(b), indexOf(c)];
      const key = triangle.toSorted((p, q) => p - q).join();
      if (!triangles.has(key)) triangles.set(key, triangle);
    }
  }
  return { points: pool.points, triangles: [...triangles.values()] };
}

/** Adds the surface's mirror image in each plane in turn. */
export function unfold(sector: Surface, centre: Vec3, normals: readonly Vec3[], tolerance: number): Surface {
  return normals.reduce(
    (surface, normal) => {
      const image: Surface = {
        points: surface.points.map((point) => reflect(point, centre, normal)),
        triangles: surface.triangles.map(([a, b, c]) => [a, c, b]),
      };
      return weld([surface, image], tolerance);
    },
    weld([sector], tolerance),
  );
}

export function toMesh({ points, triangles }: Surface): Mesh {
  return { vertices: Float64Array.from(points.flat()), triangles: Uint32Array.from(triangles.flat()) };
}

/** The meshes side by side, sharing no vertex. */
export function concatenate(meshes: readonly Mesh[]): Mesh {
  const vertices = new Float64Array(meshes.reduce((sum, mesh) => sum + mesh.vertices.length, 0));
  const triangles = new Uint32Array(meshes.reduce((sum, mesh) => sum + mesh.triangles.length, 0));
  let [vertexAt, triangleAt] = [0, 0];
  for (const mesh of meshes) {
    const firstIndex = vertexAt / 3;
    vertices.set(mesh.vertices, vertexAt);
    triangles.set(
      mesh.triangles.map((index) => index + firstIndex),
      triangleAt,
    );
    vertexAt += mesh.vertices.length;
    triangleAt += mesh.triangles.length;
  }
  const labels = meshes.flatMap((mesh) =>
    Array.from({ length: mesh.triangles.length / 3 }, (_, triangle) => labelOf(mesh, triangle)),
  );
  return labelled({ vertices, triangles }, (triangle) => labels[triangle]);
}
