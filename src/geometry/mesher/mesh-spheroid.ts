/** Sizes a spheroid's mesh, and turns it to share the mirror planes of the whole design. */
import type { SpheroidPart } from '../../design/resolved.ts';
import {
  cross,
  dot,
  heightAbove,
  perpendicular,
  reflect,
  reject,
  step,
  unit,
  type Vec3,
} from '../../math/vec3.ts';
import { isSphere, snapToWalls, type Mirrors } from '../shapes/mirrors.ts';
import type { Sizing } from './sizing.ts';
import { geodesicSphere, ringedSpheroid } from './sphere.ts';
import type { Surface } from './surface.ts';

/** Thomsen's approximation, good to about 1 %. */
export function spheroidArea({ equatorialRadius: a, polarRadius: c }: SpheroidPart): number {
  return 4 * Math.PI * a * ((a ** 1.6 + 2 * c ** 1.6) / 3) ** (1 / 1.6);
}

function shapeOf(part: SpheroidPart, { cell, fineness }: Sizing): Surface {
  const { equatorialRadius, polarRadius } = part;
  if (!isSphere(part)) return ringedSpheroid(equatorialRadius, polarRadius, cell, 0.26 / fineness);
  // The mean side of a geodesic sphere is 1.2 radii over its divisions.
  const divisions = Math.max((1.2 * equatorialRadius) / cell, 3 * fineness, 2);
  return geodesicSphere(equatorialRadius, Math.ceil(divisions - 0.2718));
}

/** Axes for the mesh, the last of them polar, such that each of the given mirrors is a coordinate plane. */
function frameOf(part: SpheroidPart, mirrors: readonly Vec3[]): [Vec3, Vec3, Vec3] {
  const equator = mirrors.find((normal) => Math.abs(dot(normal, part.axis)) > 0.57);
  const axis = equator ?? unit(mirrors.reduce(reject, part.axis));
  const first = mirrors.find((normal) => normal !== equator) ?? perpendicular(axis);
  return [first, cross(axis, first), axis];
}

export function meshSpheroid(
  part: SpheroidPart,
  mirrors: Mirrors,
  sizing: Sizing,
  tolerance: number,
): Surface {
  const heightOf = (wall: Vec3): number => heightAbove(part.centre, mirrors.centre, wall);
  // A spheroid outside the sector is the image of one inside it, and is meshed as that image.
  const behind = mirrors.walls.filter((wall) => heightOf(wall) < -tolerance);
  const through = mirrors.walls.filter((wall) => Math.abs(heightOf(wall)) <= tolerance);
  const turned = (direction: Vec3): Vec3 =>
    behind.reduce((d, wall) => reflect(d, [0, 0, 0], wall), direction);
  // Twins may be drawn with opposite axes, and twin spheres with any.
  const ownAxis = isSphere(part) && mirrors.walls.length > 0 ? mirrors.walls[0] : turned(part.axis);
  const [u, v, w] = frameOf({ ...part, axis: ownAxis }, through).map(turned);
  const centre = snapToWalls(part.centre, mirrors, tolerance);
  const { points, triangles } = shapeOf(part, sizing);
  return { points: points.map(([x, y, z]) => step(step(step(centre, u, x), v, y), w, z)), triangles };
}
