/** The axis of a wire or bridge, as a function of the distance along it. */
import type { WirePath } from '../../design/resolved.ts';
import { TURN } from '../../math/angles.ts';
import { distance, lerp, scale, step, subtract, unit, type Vec3 } from '../../math/vec3.ts';
import { normalOf } from './region.ts';

export interface Path {
  readonly length: number;
  /** A closed path repeats, so any distance along it is valid. */
  readonly isClosed: boolean;
  /** The distances at which a polyline bends, and at which an open path starts and ends. */
  readonly corners: readonly number[];
  /** In radians a metre; zero for a polyline. */
  readonly curvature: number;
  readonly pointAt: (along: number) => Vec3;
  /** The unit vector away from the centre of curvature. */
  readonly outwardAt: (along: number) => Vec3;
}

/** A stretch of a path that is straight, or nearly so. */
export interface Stretch {
  readonly from: number;
  readonly to: number;
}

const STRETCH_TURN = TURN / 24;

export const wrapAlong = ({ length, isClosed }: Pick<Path, 'length' | 'isClosed'>, along: number): number =>
  isClosed ? along - length * Math.floor(along / length) : along;

/** Drops repeated points and, unless they may be joints, those in the middle of a straight run. */
function bendsOf(points: readonly Vec3[], tolerance: number, keepsAll: boolean): Vec3[] {
  const kept: Vec3[] = [];
  for (const point of points) {
    const [before, last] = [kept.at(-2), kept.at(-1)];
    if (last && distance(last, point) <= tolerance) continue;
    if (
      !keepsAll &&
      before &&
      last &&
      distance(unit(subtract(last, before)), unit(subtract(point, last))) < 1e-9
    )
      kept.pop();
    kept.push(point);
  }
  return kept;
}

export function polylinePath(drawn: readonly Vec3[], tolerance: number, keepsAll: boolean = false): Path {
  const points = bendsOf(drawn, tolerance, keepsAll);
  const reached = [0];
  points.slice(1).forEach((point, i) => reached.push(reached[i] + distance(points[i], point)));
  const length = reached[reached.length - 1];
  const isClosed = points.length > 2 && distance(points[0], points[points.length - 1]) <= tolerance;
  const pointAt = (along: number): Vec3 => {
    const wrapped = wrapAlong({ length, isClosed }, along);
    let leg = 0;
    for (let last = points.length - 2; leg < last;) {
      const middle = (leg + last + 1) >> 1;
      if (reached[middle] <= wrapped) leg = middle;
      else last = middle - 1;
    }
    return lerp(points[leg], points[leg + 1], (wrapped - reached[leg]) / (reached[leg + 1] - reached[leg]));
  };
  const corners = isClosed ? reached.slice(0, -1) : reached;
  return { length, isClosed, corners, curvature: 0, pointAt, outwardAt: () => [0, 0, 0] };
}

export function pathOf(drawn: WirePath, tolerance: number, keepsAll: boolean = false): Path {
  if (drawn.kind === 'polyline') return polylinePath(drawn.points, tolerance, keepsAll);
  const { plane, radius, from, rise } = drawn;
  const isClosed =
    Math.abs(rise) <= tolerance && radius * Math.abs(Math.abs(drawn.to - from) - TURN) <= tolerance;
  const sweep = isClosed ? Math.sign(drawn.to - from) * TURN : drawn.to - from;
  const length = Math.hypot(radius * sweep, rise);
  const axis = scale(normalOf(plane), isClosed ? 0 : rise / length);
  const outwardAt = (along: number): Vec3 => {
    const angle = from + (sweep * along) / length;
    return step(scale(plane.u, Math.cos(angle)), plane.v, Math.sin(angle));
  };
  return {
    length,
    isClosed,
    corners: isClosed ? [] : [0, length],
    curvature: radius * (sweep / length) ** 2,
    pointAt: (along) => step(step(plane.origin, axis, along), outwardAt(along), radius),
    outwardAt,
  };
}

export function stretchesOf({ length, corners, curvature, isClosed }: Path): Stretch[] {
  const count = Math.max(1, Math.ceil((curvature * length) / STRETCH_TURN - 1e-6));
  const stops =
    curvature > 0
      ? Array.from({ length: count + 1 }, (_, i) => (length * i) / count)
      : [...corners, ...(isClosed ? [length] : [])];
  return stops.slice(1).map((to, i) => ({ from: stops[i], to }));
}
