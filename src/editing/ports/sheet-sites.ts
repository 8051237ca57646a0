/** The bridge, strip gap or probe that suits a point in the plane of a sheet. */
import { endsOf } from '../../geometry/shapes/crossings.ts';
import {
  lengthOf,
  liesOn,
  parameterOf,
  pointAt,
  tangentAt,
  type Curve,
} from '../../geometry/shapes/curve.ts';
import { roundDown } from '../../math/round-numbers.ts';
import { clamp } from '../../math/scalars.ts';
import {
  cross,
  distance,
  dot,
  heightAbove,
  lerp,
  scale,
  step,
  subtract,
  UP,
  type Vec3,
} from '../../math/vec3.ts';
import type { Face } from '../contacts/face.ts';
import { isOnGround, type Layout } from '../parts/layout.ts';
import { isOnSheet } from '../parts/sheet.ts';
import type { FoundSite } from './site.ts';

type Found<Kind> = Extract<FoundSite, { kind: Kind }>;

/** How a point is looked round. Lengths are in metres. */
export interface Search {
  /** How far off the point may be. */
  readonly reach: number;
  /** Places along a straight rim fall on multiples of this; 0 for any place. */
  readonly pitch: number;
  /** Default sizes are round numbers of this. */
  readonly unit: number;
}

/** Shares of the design's size. */
const WIDEST_GAP = 0.3;
const WIDEST_FEED = 1 / 30;
const NEAREST_RIMS = 12;
/** The sine of the angle by which a bridge may be off square to its far rim. */
const MOST_SLANT = 0.6;

export const roundLength = (metres: number, { unit }: Search): number => roundDown(metres / unit) * unit;

/** Where along a rim to sit: its middle if that is near, else on the grid, and `margin` clear of its ends. */
function seatOn(curve: Curve, point: Vec3, margin: number, { reach, pitch }: Search): number {
  const [length, share] = [lengthOf(curve), parameterOf(curve, point)];
  if (curve.kind === 'arc')
    return pitch > 0 ? clamp(Math.round(share * 24), curve.sweep > 6.28 ? 0 : 1, 23) / 24 : share;
  if (length <= 2 * margin || (pitch > 0 && Math.abs(share - 0.5) * length < reach / 2)) return 0.5;
  const start = dot(curve.from, tangentAt(curve, 0));
  const along = pitch > 0 ? Math.round((start + share * length) / pitch) * pitch - start : share * length;
  return clamp(along, margin, length - margin) / length;
}

function nearestRims({ curves }: Face, point: Vec3): Curve[] {
  return curves
    .map((curve) => ({ curve, reach: distance(point, pointAt(curve, parameterOf(curve, point))) }))
    .toSorted((a, b) => a.reach - b.reach)
    .slice(0, NEAREST_RIMS)
    .map(({ curve }) => curve);
}

/** The nearest of the ground and the sheets that a ray meets through their faces. */
export function landing(
  { design, sheets, tolerance }: Layout,
  from: Vec3,
  direction: Vec3,
): Vec3 | undefined {
  const pierce = (origin: Vec3, normal: Vec3): Vec3[] => {
    const reach = -heightAbove(from, origin, normal) / dot(direction, normal);
    return Math.abs(dot(direction, normal)) > 0.5 && reach > 20 * tolerance
      ? [step(from, direction, reach)]
      : [];
  };
  return [
    ...(design.groundZ === undefined ? [] : pierce([0, 0, design.groundZ], UP)),
    ...sheets.flatMap((sheet) =>
      pierce(sheet.part.plane.origin, sheet.normal).filter((point) => isOnSheet(sheet, point, tolerance)),
    ),
  ].toSorted((p, q) => distance(from, p) - distance(from, q))[0];
}

/** The line square to a rim that runs from it through the open, or else through the metal, to the next rim. */
function crossing(face: Face, curve: Curve, share: number, isOpen: boolean): [Vec3, Vec3] | null {
  const from = pointAt(curve, share);
  const left = cross(face.normal, tangentAt(curve, share));
  const [onLeft, onRight] = [left, scale(left, -1)].map((way) => face.isMetalPast(from, way));
  if (onLeft === onRight) return null;
  const way = scale(left, onLeft === isOpen ? -1 : 1);
  const stops = [face.rimAlong(from, way), isOpen ? landing(face.layout, from, way) : undefined];
  const [to] = stops
    .flatMap((stop) => (stop ? [stop] : []))
    .toSorted((p, q) => distance(from, p) - distance(from, q));
  if (!to) return null;
  const { tolerance } = face.layout;
  const isGlancing = face.curves.some(
    (rim) =>
      liesOn(rim, to, tolerance) && Math.abs(dot(tangentAt(rim, parameterOf(rim, to)), way)) > MOST_SLANT,
  );
  const isCorner = face.curves.some((rim) => endsOf(rim).some((end) => distance(end, to) <= tolerance));
  // A bridge's side would lie on a rim that it met at a slant, and current would bypass a gap with a joined side.
  return (isOpen ? isGlancing && !isCorner : face.isJoined(from) || face.isJoined(to)) ? null : [from, to];
}

/** The shortest such line that passes within `reach` of the point, and the rim that it starts from. */
function shortestCrossing(
  face: Face,
  point: Vec3,
  isOpen: boolean,
  reach: number,
): { curve: Curve; length: number } | undefined {
  return nearestRims(face, point)
    .flatMap((curve) => {
      const ends = crossing(face, curve, clamp(parameterOf(curve, point), 1e-3, 1 - 1e-3), isOpen);
      if (!ends) return [];
      const length = distance(...ends);
      const share = clamp(heightAbove(point, ends[0], subtract(ends[1], ends[0])) / length ** 2, 0, 1);
      const isNear = distance(point, lerp(ends[0], ends[1], share)) <= reach + 2e-3 * lengthOf(curve);
      return isNear ? [{ curve, length }] : [];
    })
    .toSorted((a, b) => a.length - b.length || lengthOf(a.curve) - lengthOf(b.curve))[0];
}

/** So that positive current runs toward +x, +y or +z, and the gap of a probe is at its foot. */
export function ordered([p, q]: readonly Vec3[]): { from: Vec3; to: Vec3 } {
  return dot(subtract(q, p), [1, 2, 4]) > 0 ? { from: p, to: q } : { from: q, to: p };
}

export function bridgeNear(face: Face, point: Vec3, search: Search): Found<'bridge'> | null {
  const found = shortestCrossing(face, point, true, search.reach);
  const { size } = face.layout;
  if (!found || found.length > WIDEST_GAP * size) return null;
  const width = roundLength(Math.min(found.length, lengthOf(found.curve) / 2, WIDEST_FEED * size), search);
  const ends = crossing(face, found.curve, seatOn(found.curve, point, width, search), true);
  if (!ends || distance(...ends) > 2 * found.length) return null;
  const caption = isOnGround(face.layout, ends[1]) ? 'down to the ground' : 'across the gap';
  return { kind: 'bridge', ...ordered(ends), width, caption };
}

export function stripNear(
  face: Face,
  point: Vec3,
  search: Search,
): (Found<'strip'> & { breadth: number }) | null {
  const found = face.sheetAt(point) && shortestCrossing(face, point, false, face.layout.tolerance);
  if (!found) return null;
  const gap = roundLength(
    Math.min(found.length, lengthOf(found.curve) / 2, WIDEST_FEED * face.layout.size),
    search,
  );
  const share = seatOn(found.curve, point, gap, search);
  const ends = crossing(face, found.curve, share, false);
  if (!ends) return null;
  const middle = lerp(ends[0], ends[1], 0.5);
  const gapEnds = [-0.5, 0.5].map((side) => step(middle, tangentAt(found.curve, share), side * gap));
  const sheet = face.sheetAt(middle);
  if (!sheet || !gapEnds.every((end) => face.sheetAt(end))) return null;
  return {
    kind: 'strip',
    ...ordered(gapEnds),
    part: sheet.index,
    breadth: distance(...ends),
    caption: 'across the strip',
  };
}

export function probeNear(face: Face, point: Vec3, search: Search): Found<'bridge'> | null {
  const { layout, normal } = face;
  const { reach, pitch } = search;
  const [rim] = nearestRims(face, point);
  const { u, v } = face.sheets[0].part.plane;
  const toGrid = (at: Vec3, axis: Vec3): Vec3 =>
    step(at, axis, Math.round(dot(at, axis) / pitch) * pitch - dot(at, axis));
  const widest = roundLength(WIDEST_FEED * layout.size * 0.6, search);
  const isAtRim = distance(point, pointAt(rim, parameterOf(rim, point))) <= Math.max(reach / 2, widest / 2);
  const foot = isAtRim
    ? pointAt(rim, seatOn(rim, point, widest, search))
    : pitch > 0
      ? [u, v].reduce(toGrid, point)
      : point;
  if (!face.sheetAt(foot)) return null;
  const [end] = [normal, scale(normal, -1)]
    .flatMap((way) => [landing(layout, foot, way)].filter((stop) => stop !== undefined))
    .toSorted((p, q) => distance(foot, p) - distance(foot, q));
  // Along a wall, a probe would lie in the wall's metal.
  if (!end || layout.sheets.some((sheet) => isOnSheet(sheet, lerp(foot, end, 0.5), layout.tolerance)))
    return null;
  const width = Math.min(widest, roundLength(distance(foot, end), search));
  const caption = isOnGround(layout, end) ? 'as a probe down to the ground' : 'as a probe between the sheets';
  return { kind: 'bridge', ...ordered([foot, end]), width, caption };
}
