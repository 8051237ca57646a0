/** The plane that some points lie in, with axes along x, y and z wherever those will do. */
import type { Plane } from '../../design/resolved.ts';
import { bestOf } from '../../math/scalars.ts';
import {
  cross,
  distance,
  dot,
  heightAbove,
  norm,
  perpendicular,
  scale,
  subtract,
  unit,
  type Vec3,
} from '../../math/vec3.ts';
import { IDENTITY, type Affine } from './drawing.ts';

export const NAMED_PLANES: Readonly<Record<'xy' | 'xz' | 'yz', Pick<Plane, 'u' | 'v'>>> = {
  xy: { u: IDENTITY.x, v: IDENTITY.y },
  xz: { u: IDENTITY.x, v: IDENTITY.z },
  yz: { u: IDENTITY.y, v: IDENTITY.z },
};

export function holds({ origin, u, v }: Plane, points: readonly Vec3[], tolerance: number): boolean {
  const normal = cross(u, v);
  return points.every((point) => Math.abs(heightAbove(point, origin, normal)) <= tolerance);
}

/** Its origin is its point nearest to the origin of space. Null if the points are not in one plane. */
export function planeOf(points: readonly Vec3[], tolerance: number): Plane | null {
  const first = bestOf(points, (point) => distance(point, points[0]));
  const along = subtract(
    bestOf(points, (point) => distance(point, first)),
    first,
  );
  const spanWith = (point: Vec3): Vec3 => cross(along, subtract(point, first));
  const span = spanWith(bestOf(points, (point) => norm(spanWith(point))));
  const normal = norm(span) > 0 ? unit(span) : perpendicular(unit(along));
  const upward = scale(normal, Math.sign(normal.findLast((component) => Math.abs(component) > 0.1) ?? 1));
  const tilted = { u: perpendicular(upward), v: cross(upward, perpendicular(upward)) };
  const planes = [...Object.values(NAMED_PLANES), tilted].map(({ u, v }): Plane => {
    const axis = cross(u, v);
    return { origin: scale(axis, dot(first, axis)), u, v };
  });
  return planes.find((plane) => holds(plane, points, tolerance)) ?? null;
}

/** From space to (s, t, 0) in the plane. */
export function flattening({ u, v }: Plane): Affine {
  return { origin: [0, 0, 0], x: [u[0], v[0], 0], y: [u[1], v[1], 0], z: [u[2], v[2], 0] };
}
