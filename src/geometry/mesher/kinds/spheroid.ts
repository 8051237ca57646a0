/** Sizes a spheroid's mesh, and turns it to share the mirror planes of the whole design. */
import { InputError } from '../../../design/errors.ts';
import type { SpheroidPart } from '../../../design/resolved.ts';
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
} from '../../../math/vec3.ts';
import { adviceFor, checkUnknowns, unknownsForArea } from '../../cells/budget.ts';
import type { CellSize, Sizing } from '../../cells/sizing.ts';
import { toMesh, type Surface } from '../../cells/surface.ts';
import { labelled, METAL } from '../../labels.ts';
import { complaint } from '../../messages.ts';
import { isSphere, snapToWalls, type Mirrors } from '../../shapes/mirrors.ts';
import { scaledRadius } from '../../shapes/nearest.ts';
import type { Surroundings } from '../../wires/conductors.ts';
import type { Component } from '../component.ts';
import { geodesicSphere, ringedSpheroid } from '../sphere.ts';
import type { PartKind } from './kind.ts';

/** Flatter or thinner than this, the two sides of a spheroid cannot be told apart. */
const MOST_ASPECT = 1e4;
/** A spheroid's vertices lie outside it by up to this, so that its volume is right. */
const OUTERMOST_VERTEX = 1.1;

/** Thomsen's approximation, good to about 1 %. */
function spheroidArea({ equatorialRadius: a, polarRadius: c }: SpheroidPart): number {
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

function meshSpheroid(part: SpheroidPart, mirrors: Mirrors, sizing: Sizing, tolerance: number): Surface {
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

function spheroidComponent(
  part: SpheroidPart,
  mirrors: Mirrors,
  sizing: Sizing,
  largestAt: CellSize,
  { groundZ, tolerance }: Surroundings,
): Component {
  // Its cells are all alike, so the least that is asked anywhere on it holds everywhere.
  const usual = meshSpheroid(part, mirrors, sizing, tolerance);
  const cell = usual.points.reduce((least, point) => Math.min(least, largestAt(point)), sizing.cell);
  const isRefined = cell < sizing.cell;
  if (isRefined) checkUnknowns(0.8 * unknownsForArea(spheroidArea(part), cell), adviceFor(sizing));
  const mesh = toMesh(isRefined ? meshSpheroid(part, mirrors, { ...sizing, cell }, tolerance) : usual);
  // A facet that subtends an angle δ lies about δ²/6 radii inside, and there are 29/δ² of them.
  const slack = (5 * Math.min(part.equatorialRadius, part.polarRadius)) / (mesh.triangles.length / 3);
  const depth = Math.hypot(
    part.polarRadius * part.axis[2],
    part.equatorialRadius * Math.hypot(part.axis[0], part.axis[1]),
  );
  if (groundZ !== undefined && part.centre[2] - depth < groundZ + slack + tolerance)
    throw complaint(
      part,
      'touches the ground or goes below it. Only sheets and wires can be joined to it: raise it.',
    );
  return { mesh: labelled(mesh, () => [part, METAL]), slack, sites: new Map() };
}

export const spheroid: PartKind<SpheroidPart> = {
  measure: 'area',
  extent({ equatorialRadius: a, polarRadius: c, name, field }) {
    if (Math.min(a, c) * MOST_ASPECT > Math.max(a, c)) return 2 * Math.max(a, c);
    throw new InputError(`The radii of "${name}" must be positive, and within a factor of 10,000.`, field);
  },
  distanceFrom: (part) => (point) => (scaledRadius(part, point) < OUTERMOST_VERTEX ? 0 : Infinity),
  solid: { area: spheroidArea, mesh: spheroidComponent },
};
