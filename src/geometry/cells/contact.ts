/** Finds where two separately made meshes touch. */
import {
  cross,
  distance,
  heightAbove,
  lerp,
  nearestFractions,
  subtract,
  unit,
  type Vec3,
} from '../../math/vec3.ts';
import { cornersOf } from '../edges.ts';
import type { Mesh } from '../mesh.ts';
import { areNear, type Ball } from '../shapes/curve.ts';

export interface Facet extends Ball {
  readonly corners: readonly Vec3[];
}

export function facetOf(corners: readonly Vec3[]): Facet {
  const centre = lerp(lerp(corners[0], corners[1], 0.5), corners[2], 1 / 3);
  return { corners, centre, radius: Math.max(...corners.map((corner) => distance(corner, centre))) };
}

const facetsOf = (mesh: Mesh): Facet[] =>
  Array.from({ length: mesh.triangles.length / 3 }, (_, triangle) => facetOf(cornersOf(mesh, triangle)));

/** Whether the side from `p` to `q` comes within `margin` of a facet. */
export function sideTouches(p: Vec3, q: Vec3, { corners }: Facet, margin: number): boolean {
  const normal = unit(cross(subtract(corners[1], corners[0]), subtract(corners[2], corners[0])));
  const [atP, atQ] = [heightAbove(p, corners[0], normal), heightAbove(q, corners[0], normal)];
  const nearPlane = atP * atQ < 0 ? [p, lerp(p, q, atP / (atP - atQ))] : [p];
  const isOnFace = (point: Vec3): boolean =>
    Math.abs(heightAbove(point, corners[0], normal)) <= margin &&
    corners.every((a, i) => heightAbove(point, a, cross(normal, subtract(corners[(i + 1) % 3], a))) >= 0);
  if (nearPlane.some(isOnFace)) return true;

  return corners.some((a, i) => {
    const b = corners[(i + 1) % 3];
    const [s, t] = nearestFractions(p, q, a, b);
    return distance(lerp(p, q, s), lerp(a, b, t)) <= margin;
  });
}

export function facetsTouch(first: Facet, second: Facet, margin: number): boolean {
  const reaches = ({ corners }: Facet, other: Facet): boolean =>
    corners.some((p, i) => sideTouches(p, corners[(i + 1) % 3], other, margin));
  return reaches(first, second) || reaches(second, first);
}

/** A triangle of each mesh, such that the two come within `margin` of each other. */
export function findContact(first: Mesh, second: Mesh, margin: number): [number, number] | undefined {
  const others = facetsOf(second);
  if (others.length === 0) return undefined;
  const { centre } = others[0];
  const radius = Math.max(...others.map((other) => distance(other.centre, centre) + other.radius));
  for (const [index, facet] of facetsOf(first).entries()) {
    if (!areNear(facet, { centre, radius }, margin)) continue;
    const met = others.findIndex(
      (other) => areNear(facet, other, margin) && facetsTouch(facet, other, margin),
    );
    if (met >= 0) return [index, met];
  }
  return undefined;
}
