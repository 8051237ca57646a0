/** Finds where two separately made meshes touch. */
import type { Vec3 } from '../../design/resolved.ts';
import type { Mesh } from '../mesh.ts';
import type { Ball } from '../shapes/curve.ts';
import {
  clamp,
  cross,
  distance,
  distanceToSegment,
  dot,
  heightAbove,
  lerp,
  step,
  subtract,
  unit,
} from '../shapes/vec3.ts';

interface Facet extends Ball {
  readonly corners: readonly Vec3[];
}

function facetsOf({ vertices, triangles }: Mesh): Facet[] {
  return Array.from({ length: triangles.length / 3 }, (_, t) => {
    const corners = [0, 1, 2].map((k): Vec3 => {
      const at = 3 * triangles[3 * t + k];
      return [vertices[at], vertices[at + 1], vertices[at + 2]];
    });
    const centre = lerp(lerp(corners[0], corners[1], 0.5), corners[2], 1 / 3);
    return { corners, centre, radius: Math.max(...corners.map((corner) => distance(corner, centre))) };
  });
}

/** Whether the side from `p` to `q` comes within `margin` of a facet. */
function sideTouches(p: Vec3, q: Vec3, { corners }: Facet, margin: number): boolean {
  const normal = unit(cross(subtract(corners[1], corners[0]), subtract(corners[2], corners[0])));
  const [atP, atQ] = [heightAbove(p, corners[0], normal), heightAbove(q, corners[0], normal)];
  const nearPlane = atP * atQ < 0 ? [p, lerp(p, q, atP / (atP - atQ))] : [p];
  const isOnFace = (point: Vec3): boolean =>
    Math.abs(heightAbove(point, corners[0], normal)) <= margin &&
    corners.every((a, i) => heightAbove(point, a, cross(normal, subtract(corners[(i + 1) % 3], a))) >= 0);
  if (nearPlane.some(isOnFace)) return true;

  const along = subtract(q, p);
  return corners.some((a, i) => {
    const b = corners[(i + 1) % 3];
    // The two lines are closest where this one pierces the plane of the other and their common normal.
    const facing = cross(subtract(b, a), cross(along, subtract(b, a)));
    const closest = step(p, along, clamp(heightAbove(a, p, facing) / dot(along, facing) || 0, 0, 1));
    return Math.min(distanceToSegment(closest, a, b), distanceToSegment(p, a, b)) <= margin;
  });
}

function touches(first: Facet, second: Facet, margin: number): boolean {
  return first.corners.some((p, i) => sideTouches(p, first.corners[(i + 1) % 3], second, margin));
}

/** The centre of a triangle of the first mesh that comes within `margin` of the second, if any does. */
export function findContact(first: Mesh, second: Mesh, margin: number): Vec3 | undefined {
  const others = facetsOf(second);
  if (others.length === 0) return undefined;
  const { centre } = others[0];
  const radius = others.reduce(
    (most, other) => Math.max(most, distance(other.centre, centre) + other.radius),
    0,
  );
  const areNear = (p: Ball, q: Ball): boolean => distance(p.centre, q.centre) <= p.radius + q.radius + margin;
  return facetsOf(first).find(
    (facet) =>
      areNear(facet, { centre, radius }) &&
      others.some(
        (other) => areNear(facet, other) && (touches(facet, other, margin) || touches(other, facet, margin)),
      ),
  )?.centre;
}
