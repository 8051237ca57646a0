/** Grids, outlines and evenly spread places on the explorers' surfaces. */
import { TURN } from '../../../math/angles.ts';
import { integers, steps } from '../../../math/scalars.ts';
import type { Vec2, Vec3 } from '../../../math/vec3.ts';

/** The middles of equal cells about `spacing` wide. */
export function cellMiddles(from: number, to: number, spacing: number): number[] {
  const count = Math.max(1, Math.round((to - from) / spacing));
  return integers(1, count).map((index) => from + ((to - from) * (index - 0.5)) / count);
}

export function circle(radius: number, z: number): Vec3[] {
  return steps(0, TURN, 96).map((phi) => [radius * Math.cos(phi), radius * Math.sin(phi), z]);
}

/** Angles about `spacing` apart on a circle, in a multiple of four so that mirror symmetry shows. */
export function aroundRing(radius: number, spacing: number): number[] {
  const count = 4 * Math.max(1, Math.round((TURN * radius) / spacing / 4));
  return steps(0, TURN, count).slice(1);
}

/** Values of θ about `spacing` apart along the ellipse (sin θ, aspect·cos θ), from 0 to π/2. */
export function alongQuarterEllipse(aspect: number, spacing: number): number[] {
  const angles = steps(0, Math.PI / 2, 400);
  let travelled = 0;
  const arcs = angles.map(
    (theta) => (travelled += Math.hypot(Math.cos(theta), aspect * Math.sin(theta)) * angles[1]),
  );
  return cellMiddles(0, travelled, spacing).map((arc) => angles[arcs.findIndex((each) => each >= arc)]);
}

/** θ and φ of rings of places on the upper half of a spheroid of unit equatorial radius. */
export function upperRings(aspect: number, spacing: number): Vec2[] {
  return alongQuarterEllipse(aspect, spacing).flatMap((theta) =>
    aroundRing(Math.sin(theta), spacing).map((phi): Vec2 => [theta, phi]),
  );
}

export function allRings(aspect: number, spacing: number): Vec2[] {
  return upperRings(aspect, spacing).flatMap(([theta, phi]): Vec2[] => [
    [theta, phi],
    [Math.PI - theta, phi],
  ]);
}
