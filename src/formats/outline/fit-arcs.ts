/** Curves → few sides, each straight or a circular arc. Points are (s, t, 0) in the plane of their sheet. */
import { liesOn } from '../../geometry/shapes/curve.ts';
import { TURN } from '../../math/angles.ts';
import {
  angleAbout,
  distance,
  distanceToSegment,
  dot,
  norm,
  subtract,
  UP,
  type Vec3,
} from '../../math/vec3.ts';
import { bulgedSide, pointOn, type Segment } from './drawing.ts';

/** Over the diagonal of its own outline, how far a fitted side may stray from the curve. */
export const FIT_TOLERANCE = 3e-4;
const MOST_HALVINGS = 24;

export interface Side {
  readonly from: Vec3;
  readonly to: Vec3;
  /** tan(θ/4), positive anticlockwise. */
  readonly bulge: number;
}

/** One side through the first, middle and last points, if all the points lie that close to it. */
export function sideThrough(points: readonly Vec3[], tolerance: number): Side | null {
  const [from, middle, to] = [points[0], points[points.length >> 1], points[points.length - 1]];
  if (points.every((point) => distanceToSegment(point, from, to) <= tolerance / 8))
    return { from, to, bulge: 0 };
  // The chords through any point of an arc turn by half of what the arc does.
  const bulge = Math.tan(angleAbout(UP, subtract(middle, from), subtract(to, middle)) / 2);
  if (!(Math.abs(bulge) < 2.5) || distance(from, to) <= tolerance) return null;
  const arc = bulgedSide(from, to, bulge);
  return points.every((point) => liesOn(arc, point, tolerance)) ? { from, to, bulge } : null;
}

/** By halving, which gives mirrored curves mirrored sides, so that a symmetric shape stays so. */
function* fitted(
  segment: Segment,
  start: number,
  end: number,
  tolerance: number,
  depth: number,
): Generator<Side> {
  const spans = segment.kind === 'free' ? segment.spans : 2;
  const count = 8 * Math.max(2, Math.ceil(spans * (end - start)));
  const points = Array.from({ length: count + 1 }, (_, i) =>
    pointOn(segment, start + ((end - start) * i) / count),
  );
  const side = sideThrough(points, tolerance);
  if (side || depth === MOST_HALVINGS) {
    yield side ?? { from: points[0], to: points[count], bulge: 0 };
    return;
  }
  yield* fitted(segment, start, (start + end) / 2, tolerance, depth + 1);
  yield* fitted(segment, (start + end) / 2, end, tolerance, depth + 1);
}

/** Lines and circular arcs stay exact. Lazily, so that the caller can stop at its limit. */
export function* sidesOf(segment: Segment, tolerance: number): Generator<Side> {
  if (segment.kind === 'line') {
    yield { from: segment.from, to: segment.to, bulge: 0 };
    return;
  }
  const radius = segment.kind === 'arc' ? norm(segment.a) : 0;
  const isCircular =
    segment.kind === 'arc' &&
    Math.abs(norm(segment.b) - radius) <= 1e-9 * radius &&
    Math.abs(dot(segment.a, segment.b)) <= 1e-9 * radius ** 2;
  if (!isCircular) {
    yield* fitted(segment, 0, 1, tolerance, 0);
    return;
  }
  // The bulge of a whole turn is infinite.
  const count = segment.sweep > 0.95 * TURN ? 2 : 1;
  const bulge = Math.sign(angleAbout(UP, segment.a, segment.b)) * Math.tan(segment.sweep / count / 4);
  for (let i = 0; i < count; i++)
    yield { from: pointOn(segment, i / count), to: pointOn(segment, (i + 1) / count), bulge };
}
