/** Straight lines and elliptical arcs in space. They stay exact until nodes are placed on them. */
import { TURN } from '../../math/angles.ts';
import { clamp } from '../../math/scalars.ts';
import {
  add,
  angleAbout,
  cross,
  distance,
  dot,
  heightAbove,
  lerp,
  nearestFraction,
  norm,
  scale,
  step,
  subtract,
  unit,
  type Vec3,
} from '../../math/vec3.ts';

export interface Line {
  readonly kind: 'line';
  readonly from: Vec3;
  readonly to: Vec3;
}

/** centre + a·cos θ + b·sin θ for θ from `start` to `start + sweep`, with a ⟂ b and sweep > 0. */
export interface Arc {
  readonly kind: 'arc';
  readonly centre: Vec3;
  readonly a: Vec3;
  readonly b: Vec3;
  readonly start: number;
  readonly sweep: number;
}

export type Curve = Line | Arc;

export interface Ball {
  readonly centre: Vec3;
  readonly radius: number;
}

export const areNear = (p: Ball, q: Ball, margin: number): boolean =>
  distance(p.centre, q.centre) <= p.radius + q.radius + margin;

export const line = (from: Vec3, to: Vec3): Line => ({ kind: 'line', from, to });
export const isClosed = (curve: Curve): boolean => curve.kind === 'arc' && curve.sweep > TURN - 1e-12;
export const wrapAngle = (angle: number): number => angle - TURN * Math.floor(angle / TURN);

export function pointAtAngle(arc: Arc, angle: number): Vec3 {
  return step(step(arc.centre, arc.a, Math.cos(angle)), arc.b, Math.sin(angle));
}

/** The point at parameter t, which runs from 0 to 1. */
export function pointAt(curve: Curve, t: number): Vec3 {
  return curve.kind === 'line'
    ? lerp(curve.from, curve.to, t)
    : pointAtAngle(curve, curve.start + t * curve.sweep);
}

function derivativeAtAngle(arc: Arc, angle: number): Vec3 {
  return step(scale(arc.a, -Math.sin(angle)), arc.b, Math.cos(angle));
}

export function velocityAt(curve: Curve, t: number): Vec3 {
  if (curve.kind === 'line') return subtract(curve.to, curve.from);
  return scale(derivativeAtAngle(curve, curve.start + t * curve.sweep), curve.sweep);
}

export const tangentAt = (curve: Curve, t: number): Vec3 => unit(velocityAt(curve, t));

export function reversed(curve: Curve): Curve {
  if (curve.kind === 'line') return line(curve.to, curve.from);
  return { ...curve, b: scale(curve.b, -1), start: -curve.start - curve.sweep };
}

/** Points along a curve, ends included, at most `angleStep` apart on an arc. */
export function samplesOf(curve: Curve, angleStep: number = TURN / 48): Vec3[] {
  const count = curve.kind === 'line' ? 1 : Math.max(2, Math.ceil(curve.sweep / angleStep - 1e-6));
  return Array.from({ length: count + 1 }, (_, i) => pointAt(curve, i / count));
}

/** Within 0.1 % for an arc. */
export function lengthOf(curve: Curve): number {
  const points = samplesOf(curve);
  return points.reduce((sum, point, i) => sum + (i > 0 ? distance(points[i - 1], point) : 0), 0);
}

export function lowestPointOf(curve: Curve): Vec3 {
  const points = [pointAt(curve, 0), pointAt(curve, 1)];
  if (curve.kind === 'arc') {
    const angle = Math.atan2(-curve.b[2], -curve.a[2]);
    if (wrapAngle(angle - curve.start) <= curve.sweep) points.push(pointAtAngle(curve, angle));
  }
  return points.reduce((lowest, point) => (point[2] < lowest[2] ? point : lowest));
}

export function boundingBall(curve: Curve): Ball {
  if (curve.kind === 'line')
    return { centre: pointAt(curve, 0.5), radius: distance(curve.from, curve.to) / 2 };
  const radius = Math.max(norm(curve.a), norm(curve.b));
  if (curve.sweep > 2) return { centre: curve.centre, radius };
  return { centre: pointAt(curve, 0.5), radius: (radius * curve.sweep) / 2 };
}

/** Coordinates in which the arc's ellipse is the unit circle. */
export function circleCoordinates(arc: Arc, point: Vec3): [number, number] {
  return [
    heightAbove(point, arc.centre, arc.a) / dot(arc.a, arc.a),
    heightAbove(point, arc.centre, arc.b) / dot(arc.b, arc.b),
  ];
}

/** The parameter of the nearest point. On an ellipse it is exact only for a point close to the curve. */
export function parameterOf(curve: Curve, point: Vec3): number {
  if (curve.kind === 'line') return nearestFraction(point, curve.from, curve.to);
  const [x, y] = circleCoordinates(curve, point);
  let angle = Math.atan2(y, x);
  for (let pass = 0; pass < 2; pass++) {
    const slope = derivativeAtAngle(curve, angle);
    angle += clamp(heightAbove(point, pointAtAngle(curve, angle), slope) / dot(slope, slope), -0.1, 0.1);
  }
  const past = wrapAngle(angle - curve.start);
  if (past <= curve.sweep) return past / curve.sweep;
  return past - curve.sweep < TURN - past ? 1 : 0;
}

export const distanceToCurve = (curve: Curve, point: Vec3): number =>
  distance(point, pointAt(curve, parameterOf(curve, point)));

export const liesOn = (curve: Curve, point: Vec3, tolerance: number): boolean =>
  distanceToCurve(curve, point) <= tolerance;

function angleSubtended(curve: Curve, normal: Vec3, point: Vec3): number {
  const between = (t0: number, t1: number): number =>
    angleAbout(normal, subtract(pointAt(curve, t0), point), subtract(pointAt(curve, t1), point));
  if (curve.kind === 'line' || Math.hypot(...circleCoordinates(curve, point)) >= 1) return between(0, 1);
  // Seen from inside its ellipse an arc only ever turns one way.
  const sense = Math.sign(dot(normal, cross(curve.a, curve.b)));
  return sense * (wrapAngle(sense * between(0, 0.5)) + wrapAngle(sense * between(0.5, 1)));
}

/** Whether closed loops of curves wind round a point of their plane. */
export function encloses(loops: readonly Curve[], normal: Vec3, point: Vec3): boolean {
  let angle = 0;
  for (const curve of loops) angle += angleSubtended(curve, normal, point);
  return Math.abs(angle) > Math.PI;
}

/** The signed area swept by a ray from `origin` along the curve, and its first moment about `origin`. */
export function sweptArea(curve: Curve, normal: Vec3, origin: Vec3): { area: number; moment: Vec3 } {
  const from = subtract(pointAt(curve, 0), origin);
  const to = subtract(pointAt(curve, 1), origin);
  const area = dot(normal, cross(from, to)) / 2;
  const moment = scale(add(from, to), area / 3);
  if (curve.kind === 'line') return { area, moment };
  // The segment of the unit circle has area (φ − sin φ)/2 and moment (2/3)·sin³(φ/2) about the centre.
  const stretch = dot(normal, cross(curve.a, curve.b));
  const segment = (stretch * (curve.sweep - Math.sin(curve.sweep))) / 2;
  const lever = ((2 * stretch) / 3) * Math.sin(curve.sweep / 2) ** 3;
  const outward = subtract(pointAt(curve, 0.5), curve.centre);
  return {
    area: area + segment,
    moment: step(step(moment, subtract(curve.centre, origin), segment), outward, lever),
  };
}
