import { clamp } from './scalars.ts';

export type Vec2 = readonly [number, number];
export type Vec3 = readonly [number, number, number];

export const add = (p: Vec3, q: Vec3): Vec3 => [p[0] + q[0], p[1] + q[1], p[2] + q[2]];
export const subtract = (p: Vec3, q: Vec3): Vec3 => [p[0] - q[0], p[1] - q[1], p[2] - q[2]];
export const scale = (p: Vec3, factor: number): Vec3 => [p[0] * factor, p[1] * factor, p[2] * factor];
export const dot = (p: Vec3, q: Vec3): number => p[0] * q[0] + p[1] * q[1] + p[2] * q[2];
export const norm = (p: Vec3): number => Math.sqrt(dot(p, p));
export const unit = (p: Vec3): Vec3 => scale(p, 1 / norm(p));
export const unitOrZero = (p: Vec3): Vec3 => scale(p, 1 / (norm(p) || 1));

export function cross(p: Vec3, q: Vec3): Vec3 {
  return [p[1] * q[2] - p[2] * q[1], p[2] * q[0] - p[0] * q[2], p[0] * q[1] - p[1] * q[0]];
}

export function distance(p: Vec3, q: Vec3): number {
  return Math.sqrt((p[0] - q[0]) ** 2 + (p[1] - q[1]) ** 2 + (p[2] - q[2]) ** 2);
}

/** p + factor·direction */
export function step(p: Vec3, direction: Vec3, factor: number): Vec3 {
  return [p[0] + factor * direction[0], p[1] + factor * direction[1], p[2] + factor * direction[2]];
}

export function lerp(p: Vec3, q: Vec3, t: number): Vec3 {
  return [p[0] + t * (q[0] - p[0]), p[1] + t * (q[1] - p[1]), p[2] + t * (q[2] - p[2])];
}

/** The sum of three vectors, each times its weight: a point of a triangle, from its barycentric coordinates. */
export function blend([a, b, c]: readonly Vec3[], [wa, wb, wc]: Vec3): Vec3 {
  return [
    wa * a[0] + wb * b[0] + wc * c[0],
    wa * a[1] + wb * b[1] + wc * c[1],
    wa * a[2] + wb * b[2] + wc * c[2],
  ];
}

/** (p − origin)·direction: for a unit normal, the signed distance from a plane. */
export function heightAbove(p: Vec3, origin: Vec3, direction: Vec3): number {
  return (
    (p[0] - origin[0]) * direction[0] + (p[1] - origin[1]) * direction[1] + (p[2] - origin[2]) * direction[2]
  );
}

export function reflect(p: Vec3, origin: Vec3, normal: Vec3): Vec3 {
  return step(p, normal, -2 * heightAbove(p, origin, normal));
}

/** The part of `p` at right angles to a unit vector. */
export function reject(p: Vec3, direction: Vec3): Vec3 {
  return step(p, direction, -dot(p, direction));
}

/** A unit vector at right angles to a unit vector, along a coordinate axis where one will do. */
export function perpendicular(direction: Vec3): Vec3 {
  return unit(reject(Math.abs(direction[0]) < 0.8 ? [1, 0, 0] : [0, 1, 0], direction));
}

/** The angle from `p` to `q` about a unit normal, from −π to π. */
export function angleAbout(normal: Vec3, p: Vec3, q: Vec3): number {
  return Math.atan2(dot(normal, cross(p, q)), dot(p, q));
}

/** The fraction of the way along a segment at which it is nearest to `p`. */
export function nearestFraction(p: Vec3, from: Vec3, to: Vec3): number {
  const along = subtract(to, from);
  return clamp(heightAbove(p, from, along) / dot(along, along) || 0, 0, 1);
}

export function distanceToSegment(p: Vec3, from: Vec3, to: Vec3): number {
  return distance(p, lerp(from, to, nearestFraction(p, from, to)));
}

/** The greatest distance between two of the points. */
export function diameterOf(points: readonly Vec3[]): number {
  let greatest = 0;
  for (let i = 0; i < points.length; i++) {
    for (let j = 0; j < i; j++) greatest = Math.max(greatest, distance(points[i], points[j]));
  }
  return greatest;
}

/** The fractions of the way along two segments at which they are nearest to each other. */
export function nearestFractions(p: Vec3, q: Vec3, a: Vec3, b: Vec3): [number, number] {
  const [along, other] = [subtract(q, p), subtract(b, a)];
  // The two lines are closest where the first pierces the plane of the second and their common normal.
  const facing = cross(other, cross(along, other));
  const first = clamp(heightAbove(a, p, facing) / dot(along, facing) || 0, 0, 1);
  const second = nearestFraction(lerp(p, q, first), a, b);
  return [nearestFraction(lerp(a, b, second), p, q), second];
}

/** From a flat list of x, y and z. */
export function vertexAt(vertices: ArrayLike<number>, index: number): Vec3 {
  return [vertices[3 * index], vertices[3 * index + 1], vertices[3 * index + 2]];
}

export const UP: Vec3 = [0, 0, 1];
