/** Stands a finished mesh on the ground. */
import { vertexAt, type Vec3 } from '../math/vec3.ts';
import { partOf } from './labels.ts';
import type { Mesh } from './mesh.ts';
import { complaint, placeName, type Culprit } from './messages.ts';

export const belowGround = (culprit: Culprit, at: Vec3): Error =>
  complaint(culprit, `goes below the ground, at ${placeName(at)}. Raise it, or lower the ground.`);

export const inGround = (culprit: Culprit, at: Vec3): Error =>
  complaint(
    culprit,
    `lies in the ground near ${placeName(at)}. The ground is metal already: raise it, or remove it.`,
  );

/** Gives the vertices that touch the ground exactly its height, and refuses metal in or below it. */
export function standOnGround(mesh: Mesh, groundZ: number | undefined, tolerance: number): Mesh {
  if (groundZ === undefined) return mesh;
  const vertices = mesh.vertices.map((x, i) =>
    i % 3 === 2 && Math.abs(x - groundZ) <= tolerance ? groundZ : x,
  );
  for (let triangle = 0; triangle < mesh.triangles.length / 3; triangle++) {
    const corners = [0, 1, 2].map((corner) => vertexAt(vertices, mesh.triangles[3 * triangle + corner]));
    const sunk = corners.find((corner) => corner[2] < groundZ);
    if (sunk) throw belowGround(partOf(mesh, triangle), sunk);
    if (corners.every((corner) => corner[2] === groundZ)) throw inGround(partOf(mesh, triangle), corners[0]);
  }
  return { ...mesh, vertices, groundZ };
}
