/** Where curves of one plane cross or touch. */
import { TURN } from '../../math/angles.ts';
import { rootBetween } from '../../math/scalars.ts';
import { cross, dot, heightAbove, lerp, type Vec3 } from '../../math/vec3.ts';
import {
  areNear,
  boundingBall,
  circleCoordinates,
  isClosed,
  liesOn,
  pointAt,
  pointAtAngle,
  tangentAt,
  type Arc,
  type Curve,
} from './curve.ts';

export function endsOf(curve: Curve): Vec3[] {
  return isClosed(curve) ? [] : [pointAt(curve, 0), pointAt(curve, 1)];
}

/** Where a curve crosses or grazes the plane through `origin` with the given unit normal. */
export function planeCrossings(curve: Curve, origin: Vec3, normal: Vec3, tolerance: number): Vec3[] {
  if (curve.kind === 'line') {
    const [from, to] = [heightAbove(curve.from, origin, normal), heightAbove(curve.to, origin, normal)];
    const crosses = from * to < 0 && Math.min(Math.abs(from), Math.abs(to)) > tolerance;
    return crosses ? [pointAt(curve, from / (from - to))] : [];
  }
  // The height is offset + amplitude·cos(θ − phase).
  const offset = heightAbove(curve.centre, origin, normal);
  const amplitude = Math.hypot(dot(curve.a, normal), dot(curve.b, normal));
  const phase = Math.atan2(dot(curve.b, normal), dot(curve.a, normal));
  const depth = amplitude - Math.abs(offset);
  if (depth < -tolerance) return [];
  const spread = Math.acos(-offset / amplitude);
  const angles =
    depth <= tolerance ? [offset > 0 ? phase + Math.PI : phase] : [phase - spread, phase + spread];
  return angles.map((angle) => pointAtAngle(curve, angle)).filter((point) => liesOn(curve, point, tolerance));
}

/** Points of the first arc's whole ellipse that lie on the second's. */
function ellipseCrossings(first: Arc, second: Arc, tolerance: number): Vec3[] {
  const whole: Arc = { ...second, sweep: TURN };
  const onSecond = (angle: number): boolean => liesOn(whole, pointAtAngle(first, angle), tolerance);
  if ([0, 1, 2, 3, 4, 5].every(onSecond)) return [];

  // The level is a trigonometric polynomial of degree two: at most four extremes, one root between neighbours.
  const level = (angle: number): number => {
    const [x, y] = circleCoordinates(second, pointAtAngle(first, angle));
    return x * x + y * y - 1;
  };
  // This blend of two central differences is the exact derivative of such a polynomial.
  const rise = (angle: number, span: number): number => level(angle + span) - level(angle - span);
  const slope = (angle: number): number =>
    rise(angle, TURN / 8) + ((1 - Math.SQRT2) / 2) * rise(angle, TURN / 4);
  const intervals = 64;
  const angleOf = (i: number): number => 0.01 + (TURN * i) / intervals;
  const falling = Array.from({ length: intervals }, (_, i) => slope(angleOf(i)) < 0);
  const extremes = falling.flatMap((falls, i) =>
    falls === falling[(i + 1) % intervals] ? [] : [rootBetween(slope, angleOf(i), angleOf(i + 1))],
  );
  const angles = extremes.flatMap((angle, i) => {
    const next = extremes[i + 1] ?? extremes[0] + TURN;
    if (onSecond(angle)) return [angle];
    return !onSecond(next) && level(angle) * level(next) < 0 ? [rootBetween(level, angle, next)] : [];
  });
  return angles.map((angle) => pointAtAngle(first, angle));
}

function pairCrossings(first: Curve, second: Curve, normal: Vec3, tolerance: number): Vec3[] {
  let candidates: Vec3[];
  if (first.kind === 'line') {
    candidates = planeCrossings(second, first.from, cross(normal, tangentAt(first, 0)), tolerance);
  } else if (second.kind === 'line') {
    return pairCrossings(second, first, normal, tolerance);
  } else {
    candidates = ellipseCrossings(first, second, tolerance);
  }
  if (candidates.length === 0) return [];
  const onBoth = (point: Vec3): boolean =>
    liesOn(first, point, tolerance) && liesOn(second, point, tolerance);
  // Curves that leave a shared end almost together, as at a fillet, have met once, not twice.
  const sharedEnds = [...endsOf(first), ...endsOf(second)].filter(onBoth);
  return candidates.filter(
    (point) => onBoth(point) && !sharedEnds.some((end) => onBoth(lerp(end, point, 0.5))),
  );
}

/** Every meeting of two of the curves that is not at an end of either. */
export function crossingsOf(curves: readonly Curve[], normal: Vec3, tolerance: number): Vec3[] {
  const balls = curves.map(boundingBall);
  const points: Vec3[] = [];
  for (let i = 0; i < curves.length; i++) {
    for (let j = 0; j < i; j++) {
      if (!areNear(balls[i], balls[j], tolerance)) continue;
      points.push(...pairCrossings(curves[j], curves[i], normal, tolerance));
    }
  }
  return points;
}
