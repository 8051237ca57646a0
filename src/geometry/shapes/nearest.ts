/** The metal of one part as exact curves, and its nearest point to another. */
import type { Place } from '../../design/circuitry.ts';
import type { Part, SheetPart, SpheroidPart, WirePart } from '../../design/resolved.ts';
import { bestOf } from '../../math/scalars.ts';
import { distance, heightAbove, norm, reject, scale, step, subtract, type Vec3 } from '../../math/vec3.ts';
import { encloses, line, parameterOf, pointAt, type Curve } from './curve.ts';
import { pathOf, stretchesOf } from './path.ts';
import { normalOf, sheetOutline } from './region.ts';

export interface Figure {
  /** The outline of a sheet, or the axis of a wire. */
  readonly curves: readonly Curve[];
  /** Of a sheet, whose inside counts too. */
  readonly normal?: Vec3;
}

function axisOf({ path: drawn }: WirePart, tolerance: number): Curve[] {
  if (drawn.kind === 'arc' && drawn.rise === 0) {
    const { plane, radius, from, to } = drawn;
    const [a, b] = [scale(plane.u, radius), scale(plane.v, radius)];
    return [
      { kind: 'arc', centre: plane.origin, a, b, start: Math.min(from, to), sweep: Math.abs(to - from) },
    ];
  }
  // A helix is the one inexact figure: its chords lie up to 1 % of its radius inside it.
  const path = pathOf(drawn, tolerance);
  return stretchesOf(path).map(({ from, to }) => line(path.pointAt(from), path.pointAt(to)));
}

export function figureOf(part: SheetPart | WirePart, tolerance: number): Figure {
  if (part.kind === 'wire') return { curves: axisOf(part, tolerance) };
  return { curves: sheetOutline(part, tolerance), normal: normalOf(part.plane) };
}

export function nearestOn({ curves, normal }: Figure, point: Vec3): Vec3 {
  const start = pointAt(curves[0], 0);
  if (normal) {
    const foot = step(point, normal, -heightAbove(point, start, normal));
    if (encloses(curves, normal, foot)) return foot;
  }
  const feet = curves.map((curve) => pointAt(curve, parameterOf(curve, point)));
  return bestOf([start, ...feet], (foot) => -distance(foot, point));
}

export const distanceTo = (figure: Figure, point: Vec3): number => distance(point, nearestOn(figure, point));

/** 1 on the surface, and in proportion along each ray from the centre. */
export function scaledRadius(
  { centre, axis, equatorialRadius, polarRadius }: SpheroidPart,
  point: Vec3,
): number {
  const across = norm(reject(subtract(point, centre), axis));
  return Math.hypot(across / equatorialRadius, heightAbove(point, centre, axis) / polarRadius);
}

/** The two ends of a gap, which on a wire are one point. None for a curve of an imported mesh. */
export function endsOfPlace(place: Place, parts: readonly Part[], tolerance: number): Vec3[] {
  if (place.kind === 'strip' || place.kind === 'bridge') return [place.from, place.to];
  const wire = parts.find(({ id }) => id === place.part);
  if (place.kind === 'curve' || wire?.kind !== 'wire') return [];
  const path = pathOf(wire.path, tolerance);
  const point = path.pointAt(place.along * path.length);
  return [point, point];
}
